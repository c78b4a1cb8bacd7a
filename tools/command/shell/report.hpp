// Reports, for people or as JSON.
#pragma once

#include <concepts>
#include <optional>
#include <string>
#include <vector>

#include "shell/command.hpp"

namespace codomata::cli {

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

// Holds both forms until print() chooses.
class Report {
 public:
  // A member of the JSON object.
  void put(std::string key, Json value) { members_.emplace_back(std::move(key), std::move(value)); }
  // A line for people. Labels are aligned, and so are further lines of `text`.
  void row(std::string label, std::string text) { lines_.push_back({std::move(label), std::move(text)}); }
  // Both: "yes" or "no", and the reason if there is one.
  void verdict(std::string key, std::string label, bool value, std::string_view reason = "");
  // Text for people, on lines of its own after an empty one.
  void paragraph(const std::string& text) { lines_.push_back({std::nullopt, text}); }

  // Makes the keys null, and gives the reason in a row and under `unanswered`.
  void leave_open(const std::string& label, const std::vector<std::string>& keys, const std::string& reason);
  // Says in the last row, and under `partial`, that the keys are of `part` and not of the whole code.
  void mark_as_of(const std::string& part, const std::vector<std::string>& keys);
  // Adds `notes`, `unanswered` and `partial`.
  void close_with(const std::vector<std::string>& notes);

  // Prints JSON if `arguments` has json_option().
  void print(const Arguments& arguments) const;
  [[nodiscard]] std::string text(const Arguments& arguments, bool has_colour = false) const;

 private:
  struct Line {
    std::optional<std::string> label;
    std::string text;
    std::optional<bool> verdict{};
  };

  std::vector<std::pair<std::string, Json>> members_;
  std::vector<Line> lines_;
  std::vector<std::pair<std::string, Json>> unanswered_;
  std::vector<std::pair<std::string, Json>> partial_;
  std::map<std::string, std::string> first_label_of_;  // each reason
};

// The part of a family that is not regular which its graph has.
inline const std::string before_the_cut = "the words before the cut";
// Why a question on such a family stays open.
inline const std::string only_of_the_cut = "not known: the graph is cut off, and the whole family may differ";

[[nodiscard]] Parameter json_option();

// `text`, with its middle left out if it is too long for a line, and control characters escaped.
[[nodiscard]] std::string abridged(std::string_view text);

}  // namespace codomata::cli
