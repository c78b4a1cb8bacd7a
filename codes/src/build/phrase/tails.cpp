#include <random>
#include <unordered_map>
#include <unordered_set>

#include <codomata/codes/optimal/phrase_code.hpp>
#include <codomata/core/detail/random.hpp>

#include "build/symbols.hpp"

namespace codomata {
namespace {

// The proper prefixes of some sequences, without the empty one: the shortest first, and then in
// dictionary order.
template <class Sequence>
std::vector<Sequence> proper_prefixes(const std::vector<PhraseRow>& rows, Sequence PhraseRow::*member,
                                      const Limits& limits) {
  auto sorted = mapped(rows, [&](const PhraseRow& row) { return &(row.*member); });
  std::ranges::sort(sorted, [](const Sequence* left, const Sequence* right) { return *left < *right; });
  std::vector<Sequence> prefixes;
  std::uint64_t bytes = 0;
  for (std::size_t at = 0; at < sorted.size(); ++at) {
    const Sequence& whole = *sorted[at];
    auto end = at == 0 ? whole.begin() : std::ranges::mismatch(whole, *sorted[at - 1]).in1;
    while (whole.end() - end > 1) {
      bytes += prefixes.emplace_back(whole.begin(), ++end).size() * sizeof(Letter);
      limits.check(Limit::memory, bytes, "the list of tails");
    }
  }
  std::ranges::stable_sort(prefixes, {}, [](const Sequence& prefix) { return prefix.size(); });
  return prefixes;
}

// A raw stream ends in up to 7 letters of padding. This looks up the words that they can complete,
// to see whether they make a second message with as many symbols as the first.
class PaddingCheck {
 public:
  explicit PaddingCheck(const std::vector<PhraseRow>& rows) {
    for (const PhraseRow& row : rows) phrase_lengths_[row.codeword] = row.phrase.size();
  }

  [[nodiscard]] bool is_codeword(const std::string& word) const { return phrase_lengths_.contains(word); }
  void set_tail(const std::string& word, std::size_t symbols) { tail_lengths_[word] = symbols; }

  // Whether padding after `word` can be read in a way that adds no symbol.
  [[nodiscard]] bool clashes_ahead(std::string word, char digit) const {
    const std::size_t symbols = tail_length(word);
    std::size_t read = 0;
    for (std::size_t step = 0; step < most_padding && read < symbols; ++step) {
      word += digit;
      if (const auto phrase = phrase_lengths_.find(word); phrase != phrase_lengths_.end()) {
        read += phrase->second;
        word.clear();
      }
      if (read + tail_length(word) == symbols) return true;
    }
    return false;
  }

  // The same, or whether `word` is itself such a reading of a shorter tail.
  [[nodiscard]] bool clashes(std::string word, char digit) const {
    if (clashes_ahead(word, digit)) return true;
    const std::size_t symbols = tail_length(word);
    for (std::size_t step = 0; step < most_padding && symbols > 0 && word.ends_with(digit); ++step) {
      word.pop_back();
      if (tail_length(word) == symbols) return true;
    }
    return false;
  }

 private:
  static constexpr std::size_t most_padding = 7;

  [[nodiscard]] std::size_t tail_length(const std::string& word) const {
    const auto tail = tail_lengths_.find(word);
    return tail == tail_lengths_.end() ? 0 : tail->second;
  }

  std::unordered_map<std::string, std::size_t> phrase_lengths_;
  std::unordered_map<std::string, std::size_t> tail_lengths_;
};

// A shortest word that neither begins a codeword nor begins with one.
std::optional<std::string> spare_word(const PaddingCheck& padding, std::vector<std::string> branches,
                                      std::size_t radix) {
  const std::unordered_set<std::string> is_branch(branches.begin(), branches.end());
  branches.insert(branches.begin(), "");
  for (const std::string& branch : branches) {
    for (const char digit : digit_characters.substr(0, radix)) {
      if (!is_branch.contains(branch + digit) && !padding.is_codeword(branch + digit)) return branch + digit;
    }
  }
  return std::nullopt;
}

// Exchanges phrases between the words of `slots`, some of which have none, until no padding with one of
// `digits` clashes. False if it gives up.
bool resolve_clashes(std::vector<PhraseRow>& slots, PaddingCheck& padding, std::string_view digits) {
  constexpr int passes = 12;
  constexpr int tries = 48;
  const auto clashes = [&](const PhraseRow& slot) {
    return std::ranges::any_of(digits, [&](char digit) { return padding.clashes(slot.codeword, digit); });
  };
  const auto exchange = [&](PhraseRow& first, PhraseRow& second) {
    first.phrase.swap(second.phrase);
    padding.set_tail(first.codeword, first.phrase.size());
    padding.set_tail(second.codeword, second.phrase.size());
  };
  Random<std::minstd_rand> random;
  for (int pass = 0; pass < passes; ++pass) {
    for (PhraseRow& slot : slots) {
      for (int tried = 0; tried < tries && clashes(slot); ++tried) {
        PhraseRow& other = slots[random.below(slots.size())];
        exchange(slot, other);
        // The last try stands in any case, which leads out of dead ends.
        if (tried + 1 < tries && clashes(other)) exchange(slot, other);
      }
    }
    if (std::ranges::none_of(slots, clashes)) return true;
  }
  return false;
}

}  // namespace

PhraseCode with_tails(PhraseCode code, std::size_t radix, const Limits& limits) {
  check_radix(radix);
  std::vector<Word> phrases = proper_prefixes(code.rows, &PhraseRow::phrase, limits);
  const std::vector<std::string> branches = proper_prefixes(code.rows, &PhraseRow::codeword, limits);
  PaddingCheck padding(code.rows);
  code.tails.clear();
  if (const auto spare = spare_word(padding, branches, radix)) {
    const std::size_t length = phrases.size() > 1 ? length_for(phrases.size(), radix) : 0;
    for (Word& phrase : phrases)
      code.tails.push_back({std::move(phrase), *spare + digits_of(code.tails.size(), length, radix)});
    return code;
  }
  if (branches.size() < phrases.size()) throw InputError("the code has too few words left for its tails");
  phrases.resize(branches.size());
  for (std::size_t at = 0; at < branches.size(); ++at) {
    padding.set_tail(branches[at], phrases[at].size());
    code.tails.push_back({std::move(phrases[at]), branches[at]});
  }
  if (!resolve_clashes(code.tails, padding, std::string{'0', digit_characters[radix - 1]}))
    resolve_clashes(code.tails, padding, "0");
  std::erase_if(code.tails, [](const PhraseRow& tail) { return tail.phrase.empty(); });
  std::ranges::sort(code.tails, {}, &PhraseRow::phrase);
  return code;
}

bool is_safe_padding(const PhraseCode& code, char digit) {
  PaddingCheck padding(code.rows);
  for (const PhraseRow& tail : code.tails) padding.set_tail(tail.codeword, tail.phrase.size());
  return std::ranges::none_of(
      code.tails, [&](const PhraseRow& tail) { return padding.clashes_ahead(tail.codeword, digit); });
}

}  // namespace codomata
