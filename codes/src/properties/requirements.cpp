#include "requirements.hpp"

#include <fmt/core.h>

#include <codomata/codes/decodability.hpp>
#include <codomata/core/detail/strings.hpp>

namespace codomata {
namespace {

void refuse_nesting(const std::optional<NestedWords>& pair, std::string_view purpose, std::string_view kind,
                    std::string_view verb) {
  if (!pair) return;
  const std::string rest =
      pair->part == pair->whole ? "is a codeword twice" : fmt::format("{} {}", verb, in_quotes(pair->whole));
  throw PropertyError(
      fmt::format("{} needs a {} code, but {} {}", purpose, kind, in_quotes(pair->part), rest));
}

}  // namespace

void require_table(const Code& code, std::string_view purpose) {
  if (code.is_table()) return;
  throw PropertyError(fmt::format("{} needs a finite table with one codeword for each symbol", purpose));
}

void require_root(const Code& code, std::string_view purpose) {
  if (code.root()) return;
  throw PropertyError(fmt::format("{} needs one set of codewords, but this code has state", purpose));
}

void require_prefix(const Code& code, std::string_view purpose, const Limits& limits) {
  refuse_nesting(find_prefix_pair(code, limits), purpose, "prefix", "begins");
}

void require_suffix(const Code& code, std::string_view purpose, const Limits& limits) {
  refuse_nesting(find_suffix_pair(code, limits), purpose, "suffix", "ends");
}

void require_one_parse(const Code& code, const Limits& limits) {
  if (const auto witness = find_ambiguity(code, limits))
    throw PropertyError("the code is not uniquely decodable: " + describe(*witness));
}

std::uint64_t require_bounded_delay(const Code& code, std::string_view refusal, const Limits& limits) {
  const auto delay = deciphering_delay(code, limits);
  if (delay) return *delay;
  const auto& [start, loop] = delay.witness();
  throw PropertyError(fmt::format("{}: the first codeword of '{}({})*' stays open", refusal, start, loop));
}

void require_letters(const Code& code, WordView letters) {
  for (std::size_t at = 0; at < letters.size(); ++at) {
    if (letters[at] >= code.channel().size()) throw DataError("letter", at, "the channel has no such letter");
  }
}

std::vector<StateId> boundary_states(const Code& code) {
  if (const auto root = code.root()) return {*root};
  return {code.graph().states().begin(), code.graph().states().end()};
}

std::vector<Word> codewords_of(const Code& code) {
  const Transducer& graph = code.graph();
  std::vector<Word> words(code.symbols().size());
  for (const EdgeId edge : graph.edges()) words[graph.output(edge)[0]] = to_word(graph.input(edge));
  return words;
}

}  // namespace codomata
