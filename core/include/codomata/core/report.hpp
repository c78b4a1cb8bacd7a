// Reports are values with typed members. This is the one place that turns them into text or JSON.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

namespace codomata {

/// A member of a report that may stay open, or hold for only a part of the code.
template <class Value>
struct Answer {
  std::optional<Value> value{};
  std::string reason{};  ///< why there is no value: it does not apply, or is not known
  std::string part{};    ///< what the value is of, if not the whole code

  [[nodiscard]] bool is_known() const { return value.has_value(); }
  /// Both throw std::bad_optional_access unless is_known().
  const Value& operator*() const { return value.value(); }
  const Value* operator->() const { return &value.value(); }
};

/// A front's words for an option that a message names, such as "--symbols bytes". The value may be empty.
using OptionSpelling = std::function<std::string(std::string_view name, std::string_view value)>;

/// `message` with each `name` or `name=value` in backticks as `spelling` has it, if there is one. Linear.
[[nodiscard]] std::string spell_options(std::string_view message, const OptionSpelling& spelling);

enum class ReportFormat {
  text,           ///< aligned rows for people
  coloured_text,  ///< the same, with a terminal's colours on yes and no
  json,           ///< one object on one line
};

class ReportWriter;

/// A value for which there is a write_report().
template <class Value>
concept Reportable = requires(ReportWriter& writer, const Value& value) { write_report(writer, value); };

[[nodiscard]] std::string render(const std::function<void(ReportWriter&)>& write, ReportFormat format,
                                 const OptionSpelling& spelling);

/// What the command prints for the report. Each ends in a line feed.
[[nodiscard]] std::string render(const Reportable auto& report, ReportFormat format,
                                 const OptionSpelling& spelling = {}) {
  return render([&](ReportWriter& writer) { write_report(writer, report); }, format, spelling);
}
[[nodiscard]] std::string to_text(const Reportable auto& report) {
  return render(report, ReportFormat::text);
}
[[nodiscard]] std::string to_json(const Reportable auto& report) {
  return render(report, ReportFormat::json);
}

}  // namespace codomata
