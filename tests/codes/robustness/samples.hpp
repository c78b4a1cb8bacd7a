// Codes, sources and plain string checks for the tests of robustness.
#pragma once

#include <algorithm>
#include <random>
#include <string>
#include <vector>

#include <codomata/codes/code.hpp>
#include <codomata/codes/weights.hpp>

namespace codomata::robust_samples {

using Words = std::vector<std::string>;

inline Code inline_code(std::string_view words) { return Code::from_table(parse_inline_table(words)); }

inline Code code_of(const Words& words) {
  Table table;
  for (const std::string& word : words) table.push_back({word, word});
  return Code::from_table(table);
}

inline Words words_in(const Table& table) {
  Words words;
  for (const TableRow& row : table) words.push_back(row.codeword);
  return words;
}

inline std::string concatenated(const Words& words, std::string_view between = "") {
  std::string text;
  for (const std::string& word : words) text += (text.empty() ? "" : std::string(between)) + word;
  return text;
}

inline Words binary_strings(std::size_t length) {
  Words strings;
  for (unsigned bits = 0; bits < 1U << length; ++bits) {
    std::string& text = strings.emplace_back();
    for (std::size_t at = length; at-- > 0;) text += (bits >> at & 1) != 0 ? '1' : '0';
  }
  return strings;
}

// A complete code of `size` words, less `dropped` of them.
inline Words random_prefix_code(std::mt19937& random, std::size_t size, std::size_t dropped = 0) {
  Words words{"0", "1"};
  while (words.size() < size) {
    const std::size_t at = std::min(random() % words.size(), random() % words.size());
    words.push_back(words[at] + '1');
    words[at] += '0';
    std::ranges::stable_sort(words, {}, &std::string::size);
  }
  for (; dropped > 0; --dropped)
    words.erase(words.begin() + static_cast<std::ptrdiff_t>(random() % words.size()));
  return words;
}

inline Words random_message(std::mt19937& random, const Words& words, std::size_t size) {
  Words message;
  while (message.size() < size) message.push_back(words[random() % words.size()]);
  return message;
}

inline bool are_bifix(const Words& words) {
  for (const std::string& part : words) {
    for (const std::string& whole : words) {
      if (&part != &whole && (whole.starts_with(part) || whole.ends_with(part))) return false;
    }
  }
  return true;
}

inline std::size_t differences(std::string_view first, std::string_view second) {
  std::size_t count = 0;
  for (std::size_t at = 0; at < std::min(first.size(), second.size()); ++at)
    count += first[at] != second[at] ? 1U : 0U;
  return count;
}

// The text of every message of each length up to `longest`, once for each of its parses.
inline std::vector<Words> messages_by_length(const Words& words, std::size_t longest) {
  std::vector<Words> messages(longest + 1);
  messages[0] = {""};
  for (std::size_t length = 1; length <= longest; ++length) {
    for (const std::string& word : words) {
      if (word.size() > length) continue;
      for (const std::string& start : messages[length - word.size()])
        messages[length].push_back(start + word);
    }
  }
  return messages;
}

// Table 2 of Fraenkel and Klein, after Heaps.
inline Weights heaps_english() {
  return {Alphabet::of_characters("ETAOINSRHLDUCFMWYGPBVKXJQZ"),
          {1265, 978, 789, 776, 707, 706, 631, 595, 574, 394, 389, 280, 268,
           256,  244, 214, 202, 187, 186, 156, 102, 60,  16,  10,  9,   6}};
}

}  // namespace codomata::robust_samples
