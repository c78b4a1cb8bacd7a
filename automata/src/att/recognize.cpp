#include <algorithm>
#include <unordered_set>

#include <codomata/automata/att.hpp>

#include "core/src/strings.hpp"
#include "fields.hpp"

namespace codomata {

bool is_att_text(const Text& text) {
  const bool is_named_so = lower_case(text.name).ends_with(".att");
  std::unordered_set<std::uint64_t> sources;
  std::unordered_set<std::uint64_t> targets;
  std::vector<std::uint64_t> finals;
  bool is_no_table = false;
  for (AttLines lines(text); lines.next();) {
    if (lines.is_comment()) continue;
    const auto& fields = lines.fields();
    const auto source = to_unsigned(fields[0]);
    const auto target = fields.size() > 2 ? to_unsigned(fields[1]) : std::nullopt;
    if (!source || (fields.size() > 2 && !target)) {
      if (!is_named_so || targets.empty()) return false;
      is_no_table = true;  // a damaged machine, whose reader names the line
      continue;
    }
    if (!sources.insert(*source).second || fields.size() == 1 || (is_named_so && target)) is_no_table = true;
    if (target) {
      targets.insert(*target);
    } else {
      finals.push_back(*source);
    }
  }
  if (!is_no_table || targets.empty()) return false;
  return is_named_so ||
         (std::ranges::any_of(finals, [&](std::uint64_t state) { return targets.contains(state); }) &&
          std::ranges::all_of(targets, [&](std::uint64_t state) { return sources.contains(state); }));
}

}  // namespace codomata
