#include "shell/report.hpp"

#include <cmath>
#include <cstdlib>
#include <ostream>

#include <fmt/core.h>

#include <codomata/core/files.hpp>

#include "core/src/strings.hpp"

namespace codomata::cli {
namespace {

bool is_colour_welcome() {
  const auto setting = [](const char* name) {
    const char* value = std::getenv(name);
    return std::string_view(value == nullptr ? "" : value);
  };
  return setting("NO_COLOR").empty() && setting("TERM") != "dumb";
}

}  // namespace

Json::Json(double value) : text_(std::isfinite(value) ? fmt::format("{}", value) : "null") {}
Json::Json(std::string_view value) : text_(json_string(value)) {}

Json Json::array(const std::vector<Json>& values) {
  Json json;
  json.text_ = "[";
  for (const Json& value : values) json.text_ += (json.text_.size() > 1 ? ", " : "") + value.text_;
  json.text_ += ']';
  return json;
}

Json Json::object(const std::vector<std::pair<std::string, Json>>& members) {
  Json json;
  json.text_ = "{";
  for (const auto& [key, value] : members) {
    json.text_ += fmt::format("{}{}: {}", json.text_.size() > 1 ? ", " : "", json_string(key), value.text_);
  }
  json.text_ += '}';
  return json;
}

void Report::verdict(std::string key, std::string label, bool value, std::string_view reason) {
  put(std::move(key), value);
  lines_.push_back({std::move(label), reason.empty() ? "" : fmt::format(": {}", reason), value});
}

void Report::leave_open(const std::string& label, const std::vector<std::string>& keys,
                        const std::string& reason) {
  for (const std::string& key : keys) {
    put(key, {});
    unanswered_.emplace_back(key, reason);
  }
  const auto [first, is_new] = first_label_of_.try_emplace(reason, label);
  row(label, is_new ? reason : reason.substr(0, reason.find(':')) + ", as for " + first->second);
}

void Report::mark_as_of(const std::string& part, const std::vector<std::string>& keys) {
  for (const std::string& key : keys) partial_.emplace_back(key, "of " + part);
  std::string& text = lines_.back().text;
  text.insert(std::min(text.find('\n'), text.size()), fmt::format("  (of {})", part));
}

void Report::close_with(const std::vector<std::string>& notes) {
  put("notes", notes);
  for (const std::string& note : notes) paragraph("Note: " + note);
  put("unanswered", Json::object(unanswered_));
  put("partial", Json::object(partial_));
}

std::string Report::text(const Arguments& arguments, bool has_colour) const {
  if (arguments.has(json_option().name)) return Json::object(members_).text() + '\n';
  std::size_t width = 0;
  for (const Line& line : lines_) width = std::max(width, line.label.value_or("").size() + 2);
  std::string text;
  bool is_after_paragraph = false;
  for (const Line& line : lines_) {
    if (!text.empty() && (is_after_paragraph || !line.label)) text += '\n';
    is_after_paragraph = !line.label;
    if (line.label) text += fmt::format("{:<{}}", *line.label, width);
    if (line.verdict) {
      const std::string_view answer = *line.verdict ? "yes" : "no";
      text += has_colour ? fmt::format("\x1b[{}m{}\x1b[0m", *line.verdict ? 32 : 31, answer)
                         : std::string(answer);
    }
    for (const char character : line.text) {
      text += character;
      if (character == '\n' && line.label) text.append(width, ' ');
    }
    if (!text.ends_with('\n')) text += '\n';
  }
  return text;
}

void Report::print(const Arguments& arguments) const {
  OutputFile out("-");
  out.stream() << text(arguments, out.is_terminal() && is_colour_welcome());
  out.commit();
}

Parameter json_option() { return {"--json", "", "Print one JSON object"}; }

std::string abridged(std::string_view text) {
  constexpr std::size_t kept = 48;  // bytes at either end
  const auto escaped = [](std::string_view part) {
    const std::string quoted = in_quotes(part);
    return quoted.substr(1, quoted.size() - 2);
  };
  if (text.size() <= 2 * kept + 8) return escaped(text);
  const auto start_of_character = [&](std::size_t at) {
    while (at > 0 && (text[at] & 0xc0) == 0x80) --at;
    return at;
  };
  return escaped(text.substr(0, start_of_character(kept))) + "…" +
         escaped(text.substr(start_of_character(text.size() - kept)));
}

}  // namespace codomata::cli
