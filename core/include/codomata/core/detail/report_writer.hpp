// What a write_report() writes to.
#pragma once

#include <map>
#include <span>
#include <vector>

#include <codomata/core/budget.hpp>
#include <codomata/core/limits.hpp>
#include <codomata/core/report.hpp>

namespace codomata {

// A JSON value, kept as its text.
class Json {
 public:
  Json() = default;
  Json(std::nullopt_t /*none*/) {}
  Json(bool value) : text_(value ? "true" : "false") {}
  template <std::integral T>
  Json(T value) : text_(std::to_string(value)) {}
  Json(double value);  // null unless it is finite
  Json(std::string_view value);
  Json(const std::string& value) : Json(std::string_view(value)) {}
  Json(const char* value) : Json(std::string_view(value)) {}
  template <class T>
  Json(const std::optional<T>& value) : Json(value ? Json(*value) : Json()) {}
  template <class T>
  Json(const std::vector<T>& values) : Json(array({values.begin(), values.end()})) {}

  [[nodiscard]] static Json array(const std::vector<Json>& values);
  [[nodiscard]] static Json object(const std::vector<std::pair<std::string, Json>>& members);

  [[nodiscard]] const std::string& text() const { return text_; }

 private:
  std::string text_ = "null";
};

/// Collects both forms of a report, until render() chooses.
class ReportWriter {
 public:
  using Keys = std::vector<std::string>;

  explicit ReportWriter(OptionSpelling spelling) : spelling_(std::move(spelling)) {}

  /// A member of the JSON object.
  void put(std::string key, Json value) { members_.emplace_back(std::move(key), std::move(value)); }
  void put_nulls(const Keys& keys);
  /// A line for people. Labels are aligned, and so are further lines of `text`.
  void row(std::string label, std::string text) { lines_.push_back({std::move(label), std::move(text)}); }
  /// Both a member and its row.
  void figure(std::string key, std::string label, Json value, std::string text);
  /// The same for "yes" or "no", with the reason if there is one.
  void verdict(std::string key, std::string label, bool value, std::string_view reason = "");
  /// Text for people, on lines of its own after an empty one.
  void paragraph(const std::string& text) { lines_.push_back({std::nullopt, text}); }

  /// Calls `write`, and keeps its members but not its lines.
  void members_only(const auto& write) {
    const std::size_t lines = lines_.size();
    write();
    lines_.resize(lines);
  }
  /// A message of the library, with its options in the front's words. Rows and paragraphs stay as they are.
  [[nodiscard]] std::string spelled(std::string_view message) const {
    return spell_options(message, spelling_);
  }

  /// Calls `write` on the value, which puts `keys` and ends with a row. Without a value they are null, and
  /// the reason, if there is one, stands in a row and under `unanswered`.
  template <class Value>
  void answer(const std::string& label, const Keys& keys, const Answer<Value>& answer, const auto& write) {
    if (!answer.value) return leave_open(label, keys, answer.reason);
    write(*answer.value);
    mark_as_of(answer.part, keys);
  }
  /// Unless `part` is empty, says in the last row and under `partial` that the keys are only of that part.
  void mark_as_of(const std::string& part, const Keys& keys);
  /// Adds `notes`, `unanswered` and `partial`.
  void close_with(const std::vector<std::string>& notes);

  [[nodiscard]] std::string text(ReportFormat format) const;

 private:
  struct Line {
    std::optional<std::string> label;
    std::string text;
    std::optional<bool> verdict{};
  };

  void leave_open(const std::string& label, const Keys& keys, const std::string& reason);

  OptionSpelling spelling_;
  std::vector<std::pair<std::string, Json>> members_;
  std::vector<Line> lines_;
  std::vector<std::pair<std::string, Json>> unanswered_;
  std::vector<std::pair<std::string, Json>> partial_;
  std::map<std::string, std::string> first_label_of_;  // each reason
};

/// The part of a family that is not regular which its graph has.
inline constexpr const char* before_the_cut = "the words before the cut";
/// Why a question on such a family stays open.
inline constexpr const char* only_of_the_cut =
    "not known: the graph is cut off, and the whole family may differ";

/// The message, and the option that raises the limit.
[[nodiscard]] std::string with_remedy(const LimitError& error);

/// What `find` returns, or the reason that it does not apply or ended at a limit or its budget.
template <std::invocable Find>
[[nodiscard]] Answer<std::invoke_result_t<Find>> try_to_answer(const Find& find, std::string part = "") {
  using Value = std::invoke_result_t<Find>;
  try {
    return {std::optional<Value>(std::in_place, find()), "", std::move(part)};
  } catch (const BudgetError& error) {
    return {.reason = "not known: " + std::string(error.what()) + " (`budget` allows more)"};
  } catch (const LimitError& error) {
    return {.reason = "not known: " + with_remedy(error)};
  } catch (const PropertyError& error) {
    return {.reason = "does not apply: " + std::string(error.what())};
  }
}

/// `text`, with its middle left out if it is too long for a line, and control characters escaped.
[[nodiscard]] std::string abridged(std::string_view text);
/// The same, but ε for the empty word.
[[nodiscard]] inline std::string abridged_word(std::string_view word) {
  return word.empty() ? "ε" : abridged(word);
}
/// And for words with spaces between them.
[[nodiscard]] std::string abridged_words(std::span<const std::string> words);

}  // namespace codomata
