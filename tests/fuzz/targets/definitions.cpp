// No input may name a file, so this calls the parsers that lie below Catalogue::load().
#include <algorithm>
#include <cmath>

#include <codomata/constrained/capacity.hpp>
#include <codomata/constrained/load_constraint.hpp>
#include <codomata/constrained/source.hpp>
#include <codomata/core/detail/strings.hpp>

#include "promises.hpp"
#include "targets.hpp"

namespace codomata::fuzz {
namespace {

void examine_definition(std::string_view definition) {
  const std::string_view name = definition.substr(0, definition.find(':'));
  std::optional<std::string_view> parameters;
  if (name != definition) parameters = definition.substr(name.size() + 1);

  const auto families = whole_catalogue().families();
  if (const auto family = std::ranges::find(families, name, &Family::name); family != families.end()) {
    examine(*family->make(parameters, {.limits = small_limits}));
  } else if (name == "regex" && parameters) {
    examine(GraphCodec(Code::from_regex(*parameters, std::nullopt, small_limits)));
  } else {
    examine(GraphCodec(Code::from_table(parse_inline_table(definition), std::nullopt, small_limits)));
  }
}

void examine_constraint(std::string_view spec) {
  const Constraint constraint = load_constraint(spec, small_limits);
  const double bits = capacity(constraint, small_limits);
  require(bits >= 0 && bits <= std::log2(constraint.channel().size()) + 1e-9, "capacity is within bounds");
  static_cast<void>(constraint_memory(constraint, small_limits));
}

void examine_rate(std::string_view text) {
  constexpr double some_capacity = 0.694;
  const Rate rate = Rate::parse(text);
  if (is_within_capacity(rate, some_capacity)) return;
  for (const Rate near : nearest_rates(rate, some_capacity)) {
    require(near.p > 0 && near.q > 0 && is_within_capacity(near, some_capacity), "suggested rates work");
  }
}

}  // namespace

void fuzz_definitions(std::string_view input) {
  if (input.find('\0') != std::string_view::npos) return;  // no argument has one
  attempt([&] { examine_definition(input); });
  attempt([&] { examine_rate(input); });
  if (input.starts_with("regex:") || input.starts_with("forbid:")) {
    attempt([&] { return load_source(input, Alphabet::of_characters("01a"), small_limits); });
  }
  if (input.find('/') == std::string_view::npos &&
      std::ranges::all_of(split(input, '+'), is_constraint_form)) {
    attempt([&] { examine_constraint(input); });
    attempt([&] { return load_constraint_for(Alphabet::of_characters("AGT"), input, {}, small_limits); });
    attempt([&] { return load_constraint_for(Alphabet({"-1", "0", "+1"}), input, {}, small_limits); });
  }
}

}  // namespace codomata::fuzz
