#include <fmt/core.h>

#include <codomata/core/detail/strings.hpp>

#include "table_files.hpp"

namespace codomata {

std::optional<Directive> find_directive(const Text& text, std::string_view key) {
  const std::string_view content = text.content;
  const std::string label = fmt::format("{}:", key);
  std::optional<Directive> found;
  for (std::size_t at = content.find(label); at != std::string_view::npos; at = content.find(label, at + 1)) {
    const std::size_t before = at == 0 ? std::string_view::npos : content.find_last_not_of("\"# \t", at - 1);
    if (before != std::string_view::npos && content[before] != '\n') continue;
    if (content.substr(before + 1, at - before - 1).find('#') == std::string_view::npos) continue;
    const auto line = static_cast<std::size_t>(std::ranges::count(content.substr(0, at), '\n')) + 1;
    if (found)
      throw error_at(text, line, fmt::format("'{}' is already declared on line {}", key, found->line));
    std::string_view value = content.substr(at + label.size());
    value = value.substr(0, value.find('\n'));
    value = value.substr(0, value.find_last_not_of("\",; \t") + 1);
    found = {std::string(without_outer_spaces(value)), line};
  }
  return found;
}

Table rows_within(std::span<const TableRow> table, RowRange range) {
  table = table.subspan(std::min<std::uint64_t>(range.first_row(), table.size()));
  table = table.first(std::min<std::uint64_t>(range.count.value_or(UINT64_MAX), table.size()));
  return {table.begin(), table.end()};
}

Table DirectedCodec::rows_for(const Alphabet& /*symbols*/, const Limits& /*limits*/) const {
  throw InputError(
      "this code has no one codeword for each symbol; build gives its average length at the head of its "
      "table");
}

}  // namespace codomata
