#include <algorithm>
#include <set>

#include <codomata/codes/decodability.hpp>

namespace codomata {
namespace {

using Suffixes = std::set<std::string>;

// Adds what is left of each codeword after `word`, as long as the sorted codewords begin with it.
void add_rests_of_codewords(std::span<const std::string> codewords, const std::string& word,
                            Suffixes& rests) {
  for (const std::string& codeword : codewords) {
    if (!codeword.starts_with(word)) return;
    rests.insert(codeword.substr(word.size()));
  }
}

Suffixes next_round(const std::vector<std::string>& codewords, const Suffixes& previous) {
  Suffixes rests;
  for (const std::string& word : previous) {
    add_rests_of_codewords({std::ranges::lower_bound(codewords, word), codewords.end()}, word, rests);
    for (std::size_t length = 1; length < word.size(); ++length) {
      if (std::ranges::binary_search(codewords, std::string_view(word).substr(0, length), std::less{})) {
        rests.insert(word.substr(length));
      }
    }
  }
  return rests;
}

}  // namespace

std::vector<std::vector<std::string>> sardinas_patterson_sets(const Code& code, const Limits& limits) {
  std::vector<std::string> codewords;
  for (TableRow& row : code.table()) codewords.push_back(std::move(row.codeword));
  std::ranges::sort(codewords);

  Suffixes round;
  for (std::size_t at = 0; at < codewords.size(); ++at) {
    add_rests_of_codewords(std::span(codewords).subspan(at + 1), codewords[at], round);
  }
  std::vector<std::vector<std::string>> rounds;
  Suffixes seen;
  std::uint64_t bytes = 0;
  for (;; round = next_round(codewords, round)) {
    for (const std::string& word : round) bytes += 2 * (word.size() + sizeof(std::string));
    limits.check(Limit::memory, bytes, "the list of Sardinas-Patterson sets");
    rounds.emplace_back(round.begin(), round.end());
    if (round.contains("") || std::ranges::includes(seen, round)) return rounds;
    seen.insert(round.begin(), round.end());
  }
}

}  // namespace codomata
