#include "support/picture.hpp"

#include <map>

#include <fmt/core.h>

#include <codomata/core/detail/strings.hpp>

namespace codomata::testing {
namespace {

std::string_view text_between(std::string_view text, std::string_view before, std::string_view after) {
  text.remove_prefix(text.find(before) + before.size());
  return text.substr(0, text.find(after));
}

std::string with_replacements(std::string_view text,
                              const std::map<std::string_view, std::string_view>& replacements) {
  std::string result;
  while (!text.empty()) {
    std::pair step{text.substr(0, 1), text.substr(0, 1)};
    for (const auto& replacement : replacements) {
      if (text.starts_with(replacement.first)) step = replacement;
    }
    text.remove_prefix(step.first.size());
    result += step.second;
  }
  return std::string(without_outer_spaces(result));
}

}  // namespace

Texts arrows_in(std::string_view dot) {
  std::map<std::string_view, std::string> names;
  Texts arrows;
  for (const std::string_view line : split(dot, '\n')) {
    if (line.find("[label=") == std::string_view::npos) continue;
    const auto words = split_at_spaces(line);
    const std::string label = with_replacements(text_between(line, "label=\"", "\""), {{" \\n ", ";"}});
    if (words[1] != "->") {
      names[words[0]] = label;
      continue;
    }
    const char shaft = line.find("penwidth") == std::string_view::npos ? '-' : '=';
    arrows.insert(fmt::format("{0} {1}({2}){1}> {3}", names.at(words[0]), shaft, label, names.at(words[2])));
  }
  return arrows;
}

Texts texts_in_svg(std::string_view svg) {
  Texts texts;
  for (const std::string_view line : split(svg, '\n')) {
    if (!line.starts_with("<text")) continue;
    texts.insert(with_replacements(text_between(line, ">", "</text>"), {{"&amp;", "&"},
                                                                        {"&lt;", "<"},
                                                                        {"&gt;", ">"},
                                                                        {"&quot;", "\""},
                                                                        {"&#39;", "'"},
                                                                        {"&#45;", "-"},
                                                                        {"&#160;", " "}}));
  }
  return texts;
}

}  // namespace codomata::testing
