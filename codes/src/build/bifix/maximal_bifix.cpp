#include <algorithm>
#include <set>

#include <fmt/core.h>

#include <codomata/automata/detail/lazy_search.hpp>
#include <codomata/codes/robust/bifix.hpp>

#include "build/symbols.hpp"

namespace codomata {
namespace {

using Codewords = std::vector<std::string>;

// A code as a node of the search: each of its words, and then a 0.
Word as_node(const Codewords& code) {
  Word node;
  for (const std::string& word : code) node.insert(node.end(), word.c_str(), word.c_str() + word.size() + 1);
  return node;
}

Codewords code_at(WordView node) {
  Codewords code;
  for (auto start = node.begin(); start != node.end(); start += std::ssize(code.back()) + 1)
    code.emplace_back(start, std::find(start, node.end(), 0));
  return code;
}

Codewords uniform_code(std::size_t length, std::size_t radix, const Limits& limits) {
  constexpr std::uint64_t bytes_for_a_word = 6 * sizeof(std::string);  // with its prefix and its copies
  check_radix(radix);
  const std::uint64_t count = std::min(capped_power(radix, length), UINT64_MAX / bytes_for_a_word);
  limits.check(Limit::memory, count * bytes_for_a_word, "a maximal bifix code");
  Codewords words;
  while (words.size() < count) words.push_back(digits_of(words.size(), length, radix));
  return words;
}

// Makes `middle` a codeword: the words G middle and middle D give way to G middle D. That needs some of
// each, and none that is both.
std::optional<Codewords> internal_transformation(const Codewords& code, const std::string& middle) {
  Codewords kept{middle};
  Codewords ending;
  Codewords beginning;
  for (const std::string& word : code) {
    if (word.starts_with(middle) && word.ends_with(middle)) return std::nullopt;
    (word.ends_with(middle) ? ending : word.starts_with(middle) ? beginning : kept).push_back(word);
  }
  if (ending.empty() || beginning.empty()) return std::nullopt;
  for (const std::string& head : ending) {
    for (const std::string& tail : beginning) kept.push_back(head + tail.substr(middle.size()));
  }
  sort_by_length(kept);
  return kept;
}

std::set<std::string> proper_prefixes(const Codewords& code) {
  std::set<std::string> prefixes;
  for (const std::string& word : code) {
    std::size_t length = word.size() - 1;
    while (length > 0 && prefixes.insert(word.substr(0, length)).second) --length;
  }
  return prefixes;
}

}  // namespace

std::vector<Codewords> maximal_bifix_codes(std::size_t degree, std::size_t radix, Budget budget,
                                           const Limits& limits) {
  constexpr std::uint64_t steps_for_a_word = 2;
  if (degree == 0) throw InputError("the degree must be at least 1");
  LazySearch<WordView> found(no_limits, "the list of codes");
  found.start(as_node(uniform_code(degree, radix, limits)));
  std::vector<Codewords> codes;
  std::uint64_t bytes = 0;
  while (found.next()) {
    const Codewords& code = codes.emplace_back(code_at(found.node()));
    for (const std::string& middle : proper_prefixes(code)) {
      if (!budget.spend(code.size() * steps_for_a_word))
        throw BudgetError(fmt::format("there are at least {} such codes", found.size()));
      const auto next = internal_transformation(code, middle);
      if (!next || !found.reach(as_node(*next)).is_new) continue;
      bytes += next->size() * sizeof(std::string);
      if (bytes + found.bytes() > limits.memory)
        limits.check(Limit::memory, bytes + found.bytes(),
                     fmt::format("the list of at least {} codes", found.size()));
    }
  }
  std::ranges::sort(codes);
  std::ranges::stable_sort(codes, {}, &Codewords::size);
  return codes;
}

}  // namespace codomata
