#include <algorithm>
#include <set>

#include <fmt/core.h>

#include <codomata/codes/robust/bifix.hpp>

namespace codomata {
namespace {

using WordList = std::vector<std::string>;

void sort_by_length(WordList& words) {
  std::ranges::sort(words, {},
                    [](const std::string& word) { return std::pair(word.size(), std::string_view(word)); });
}

WordList uniform_code(std::size_t length, const Alphabet& digits, const Limits& limits) {
  constexpr std::uint64_t bytes_for_a_word = 6 * sizeof(std::string);  // with its prefix and its copies
  for (std::uint64_t at = 0, count = 1; at < length; ++at) {
    count = std::min(count, UINT64_MAX >> 16) * digits.size();
    limits.check(Limit::memory, count * bytes_for_a_word, "a maximal bifix code");
  }
  WordList words{""};
  for (std::size_t at = 0; at < length; ++at) {
    WordList longer;
    for (const std::string& word : words) {
      for (const std::string& digit : digits.names()) longer.push_back(word + digit);
    }
    words = std::move(longer);
  }
  return words;
}

// Makes `middle` a codeword: the words G middle and middle D give way to G middle D. That needs some of
// each, and none that is both.
std::optional<WordList> internal_transformation(const WordList& code, const std::string& middle) {
  WordList kept{middle};
  WordList ending;
  WordList beginning;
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

std::set<std::string> proper_prefixes(const WordList& code) {
  std::set<std::string> prefixes;
  for (const std::string& word : code) {
    std::size_t length = word.size() - 1;
    while (length > 0 && prefixes.insert(word.substr(0, length)).second) --length;
  }
  return prefixes;
}

}  // namespace

std::vector<WordList> maximal_bifix_codes(std::size_t degree, std::size_t radix, Budget budget,
                                          const Limits& limits) {
  constexpr std::uint64_t steps_for_a_word = 2;
  if (degree == 0) throw InputError("the degree must be at least 1");
  std::set<WordList> found{uniform_code(degree, Alphabet::digits(radix), limits)};
  std::uint64_t bytes = 0;
  for (std::vector pending{found.begin()}; !pending.empty();) {
    const WordList& code = *pending.back();
    pending.pop_back();
    for (const std::string& middle : proper_prefixes(code)) {
      if (!budget.spend(code.size() * steps_for_a_word))
        throw BudgetError(fmt::format("there are at least {} such codes", found.size()));
      auto next = internal_transformation(code, middle);
      if (!next) continue;
      const auto [place, is_new] = found.insert(std::move(*next));
      if (!is_new) continue;
      pending.push_back(place);
      bytes += place->size() * sizeof(std::string);
      if (bytes > limits.memory)
        limits.check(Limit::memory, bytes, fmt::format("the list of at least {} codes", found.size()));
    }
  }
  std::vector<WordList> codes;
  while (!found.empty()) codes.push_back(std::move(found.extract(found.begin()).value()));
  std::ranges::stable_sort(codes, {}, &WordList::size);
  return codes;
}

}  // namespace codomata
