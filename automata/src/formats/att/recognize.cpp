#include <algorithm>
#include <unordered_set>

#include <codomata/automata/att.hpp>
#include <codomata/automata/detail/att_lines.hpp>
#include <codomata/core/detail/strings.hpp>

namespace codomata {

bool is_att_text(const Text& text) {
  const bool is_named_so = lower_case(text.name).ends_with(".att");
  std::unordered_set<std::uint64_t> sources;
  std::unordered_set<std::uint64_t> targets;
  std::vector<std::uint64_t> finals;
  bool is_no_table = false;
  for (AttLines lines({&text}); lines.next();) {
    const auto& fields = lines.fields();
    if (lines.is_comment() || without_outer_spaces(lines.whole_line()) == "--") continue;
    const auto source = to_unsigned(fields[0]);
    const auto target = lines.is_edge() ? to_unsigned(fields[1]) : std::nullopt;
    if (!source || (lines.is_edge() && !target)) {
      if (!is_named_so || targets.empty()) return false;
      is_no_table = true;  // a damaged machine, whose reader names the line
      continue;
    }
    const bool is_weighted_final = fields.size() == 2 && is_decimal_fraction(fields[1]);
    if (!sources.insert(*source).second || fields.size() == 1 || is_weighted_final || (is_named_so && target))
      is_no_table = true;
    if (target) {
      targets.insert(*target);
    } else {
      finals.push_back(*source);
    }
  }
  if (!is_no_table) return false;
  // A lone final state is how foma and HFST write the machine of the empty word.
  if (targets.empty()) return is_named_so && finals == std::vector<std::uint64_t>{0};
  return is_named_so ||
         (std::ranges::any_of(finals, [&](std::uint64_t state) { return targets.contains(state); }) &&
          std::ranges::all_of(targets, [&](std::uint64_t state) { return sources.contains(state); }));
}

}  // namespace codomata
