#include <sdsl/coder_elias_delta.hpp>
#include <sdsl/coder_elias_gamma.hpp>
#include <sdsl/coder_fibonacci.hpp>

#include "peers.hpp"

namespace codomata::peers {
namespace {

void with_sdsl_coder(std::string_view name, const auto& use) {
  if (name == "gamma") return use(sdsl::coder::elias_gamma());
  if (name == "delta") return use(sdsl::coder::elias_delta());
  use(sdsl::coder::fibonacci());
}

}  // namespace

void sdsl_encode(std::string_view name, std::span<const std::uint64_t> values,
                 std::span<std::uint64_t> words) {
  with_sdsl_coder(name, [&]<class Coder>(Coder) {
    std::uint64_t* word = words.data();
    std::uint8_t offset = 0;
    for (const std::uint64_t value : values) Coder::encode(value, word, offset);
  });
}

void sdsl_decode(std::string_view name, std::span<const std::uint64_t> words,
                 std::span<std::uint64_t> values) {
  with_sdsl_coder(name, [&]<class Coder>(Coder) {
    Coder::template decode<false, true>(words.data(), 0, values.size(), values.data());
  });
}

}  // namespace codomata::peers
