// Runs encoders on strings, and judges their output without any graph.
#pragma once

#include <random>
#include <sstream>

#include <codomata/codes/stream.hpp>
#include <codomata/constrained/encoder_codec.hpp>
#include <codomata/core/detail/strings.hpp>

namespace codomata::testing {

inline constexpr StreamOptions bytes_as_text{.symbols = SymbolForm::bytes};

// As text, without the line end.
inline std::string sent_by(const Codec& codec, const std::string& message,
                           const StreamOptions& options = bytes_as_text) {
  std::istringstream in(message);
  std::ostringstream out;
  encode_stream(codec, in, out, options);
  return options.form == CodedForm::text ? std::string(without_outer_spaces(out.str())) : out.str();
}

struct Received {
  std::string message;
  Damage damage;
};

inline Received received_by(const Codec& codec, const std::string& coded,
                            const StreamOptions& options = bytes_as_text) {
  std::istringstream in(coded);
  std::ostringstream out;
  const Damage damage = decode_stream(codec, in, out, options).damage;
  return {out.str(), damage};
}

inline std::string file_of(const AnyEncoder& encoder) {
  std::ostringstream out;
  write_encoder(out, encoder);
  return out.str();
}

inline std::string seeded_bytes(std::size_t count, unsigned seed) {
  std::mt19937 random(seed);
  std::string bytes(count, '\0');
  for (char& byte : bytes) byte = static_cast<char>(random());
  return bytes;
}

// The stretches that a (d, k) constraint forbids.
inline std::vector<std::string> forbidden_runs(std::size_t d, std::size_t k) {
  std::vector<std::string> words{std::string(k + 1, '0')};
  for (std::size_t zeros = 0; zeros < d; ++zeros) words.push_back("1" + std::string(zeros, '0') + "1");
  return words;
}

inline bool holds_none_of(std::string_view letters, const std::vector<std::string>& forbidden) {
  return std::ranges::none_of(
      forbidden, [&](const std::string& word) { return letters.find(word) != std::string_view::npos; });
}

}  // namespace codomata::testing
