#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include <codomata/core/detail/report_writer.hpp>
#include <codomata/core/detail/strings.hpp>

namespace codomata {

std::string spell_options(std::string_view message, const OptionSpelling& spelling) {
  const std::vector<std::string_view> pieces = split(message, '`');
  std::string text(pieces[0]);
  for (std::size_t at = 1; at < pieces.size(); ++at) {
    const std::string_view name = pieces[at].substr(0, pieces[at].find('='));
    const bool is_option = spelling && at + 1 < pieces.size() && !name.empty() &&
                           name.find_first_not_of("abcdefghijklmnopqrstuvwxyz-") == std::string_view::npos;
    text += is_option ? spelling(name, pieces[at].substr(std::min(name.size() + 1, pieces[at].size()))) : "`";
    text += pieces[is_option ? ++at : at];
  }
  return text;
}

std::string with_remedy(const LimitError& error) {
  return fmt::format("{} (`max-{}` raises it)", error.what(), name_of(error.limit()));
}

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

void ReportWriter::put_nulls(const Keys& keys) {
  for (const std::string& key : keys) put(key, {});
}

void ReportWriter::figure(std::string key, std::string label, Json value, std::string text) {
  put(std::move(key), std::move(value));
  row(std::move(label), std::move(text));
}

void ReportWriter::verdict(std::string key, std::string label, bool value, std::string_view reason) {
  figure(std::move(key), std::move(label), value, reason.empty() ? "" : fmt::format(": {}", reason));
  lines_.back().verdict = value;
}

void ReportWriter::leave_open(const std::string& label, const Keys& keys, const std::string& reason) {
  put_nulls(keys);
  if (reason.empty()) return;
  for (const std::string& key : keys) unanswered_.emplace_back(key, spelled(reason));
  const auto [first, is_new] = first_label_of_.try_emplace(reason, label);
  row(label, is_new ? spelled(reason) : reason.substr(0, reason.find(':')) + ", as for " + first->second);
}

void ReportWriter::mark_as_of(const std::string& part, const Keys& keys) {
  if (part.empty()) return;
  for (const std::string& key : keys) partial_.emplace_back(key, "of " + part);
  std::string& text = lines_.back().text;
  text.insert(std::min(text.find('\n'), text.size()), fmt::format("  (of {})", part));
}

void ReportWriter::close_with(const std::vector<std::string>& notes) {
  std::vector<Json> sentences;
  for (const std::string& note : notes) {
    sentences.emplace_back(spelled(note));
    paragraph("Note: " + spelled(note));
  }
  put("notes", sentences);
  put("unanswered", Json::object(unanswered_));
  put("partial", Json::object(partial_));
}

std::string ReportWriter::text(ReportFormat format) const {
  if (format == ReportFormat::json) return Json::object(members_).text() + '\n';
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
      text += format == ReportFormat::coloured_text
                  ? fmt::format("\x1b[{}m{}\x1b[0m", *line.verdict ? 32 : 31, answer)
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

std::string render(const std::function<void(ReportWriter&)>& write, ReportFormat format,
                   const OptionSpelling& spelling) {
  ReportWriter writer(spelling);
  write(writer);
  return writer.text(format);
}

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

std::string abridged_words(std::span<const std::string> words) {
  return abridged_word(fmt::format("{}", fmt::join(words, " ")));
}

}  // namespace codomata
