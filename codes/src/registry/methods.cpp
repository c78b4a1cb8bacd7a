#include <array>
#include <ostream>

#include <fmt/format.h>

#include <codomata/codes/optimal/methods.hpp>
#include <codomata/core/detail/strings.hpp>

#include "method_table.hpp"

namespace codomata {
namespace {

BuiltCode with_notes_first(const BuildMethod& method, BuiltCode code, std::vector<std::string> figures = {}) {
  figures.insert(figures.begin(), "method: " + method.name);
  code.notes.insert(code.notes.begin(), figures.begin(), figures.end());
  return code;
}

void require_input(const BuildMethod& method, const BuildOptions& options, bool is_taken,
                   std::string_view input) {
  method.check(options);
  if (is_taken) return;
  const std::string_view wanted = method.from_weights != nullptr   ? "weights"
                                  : method.from_lengths != nullptr ? "a file with rows SYMBOL LENGTH"
                                                                   : "its options alone";
  throw InputError(fmt::format("{} builds from {}, not from {}", method.name, wanted, input));
}

}  // namespace

std::string_view name_of(BuildOption option) {
  constexpr std::array names{"--radix",  "--max-length", "--costs",  "--block",         "--words",
                             "--length", "--prefix",     "--budget", "--free-distance", "--code"};
  return names.at(static_cast<std::size_t>(option));
}

std::vector<BuildOption> BuildOptions::given() const {
  std::vector<BuildOption> options;
  if (radix) options.push_back(BuildOption::radix);
  if (max_length) options.push_back(BuildOption::max_length);
  if (costs) options.push_back(BuildOption::costs);
  if (block) options.push_back(BuildOption::block);
  if (words) options.push_back(BuildOption::words);
  if (length) options.push_back(BuildOption::length);
  if (prefix) options.push_back(BuildOption::prefix);
  if (budget) options.push_back(BuildOption::budget);
  if (free_distance) options.push_back(BuildOption::free_distance);
  if (code) options.push_back(BuildOption::code);
  return options;
}

LetterCosts BuildOptions::letter_costs() const {
  if (!costs) return LetterCosts::equal(radix.value_or(2));
  if (radix && *radix != costs->size()) {
    throw InputError(fmt::format("`radix` is {}, but `costs` has {} letters", *radix, costs->size()));
  }
  return *costs;
}

void BuildMethod::check(const BuildOptions& given) const {
  const auto heeds = [](const BuildMethod& method, BuildOption option) {
    return std::ranges::find(method.options, option) != method.options.end();
  };
  for (const BuildOption option : given.given()) {
    if (heeds(*this, option)) continue;
    std::string others;
    for (const BuildMethod& other : build_methods()) {
      if (heeds(other, option)) others += (others.empty() ? "; these do: " : ", ") + other.name;
    }
    throw InputError(fmt::format("{} does not take `{}`{}", name, name_of(option).substr(2), others));
  }
  if (given.order && from_lengths == nullptr)
    throw InputError(name + " does not take `order`; canonical does");
  static_cast<void>(given.letter_costs());
}

std::span<const BuildMethod> build_methods() {
  static const std::vector<BuildMethod> all = [] {
    std::vector<BuildMethod> methods;
    for (const auto group : {symbol_methods, phrase_methods, robust_methods})
      std::ranges::move(group(), std::back_inserter(methods));
    return methods;
  }();
  return all;
}

const BuildMethod& build_method(std::string_view name) {
  const auto found = std::ranges::find(build_methods(), name, &BuildMethod::name);
  if (found != build_methods().end()) return *found;
  const std::vector<std::string> names = mapped(build_methods(), &BuildMethod::name);
  const std::string hint = suggestion(name, names);
  throw InputError(fmt::format("{} is not a method{}", in_quotes(name),
                               hint.empty() ? fmt::format("; there are {}", fmt::join(names, ", ")) : hint));
}

BuiltCode build_code(const BuildMethod& method, const Weights& weights, const BuildOptions& options) {
  require_input(method, options, method.from_weights != nullptr, "weights");
  BuiltCode code = method.from_weights(weights, options);
  code.warnings.insert(code.warnings.begin(), weights.notes().begin(), weights.notes().end());
  std::vector<std::string> figures;
  if (code.directives.empty()) figures = figures_of(code, weights, options);
  return with_notes_first(method, std::move(code), std::move(figures));
}

BuiltCode build_code(const BuildMethod& method, const CodeLengths& lengths, const BuildOptions& options) {
  require_input(method, options, method.from_lengths != nullptr, "lengths");
  return with_notes_first(method, method.from_lengths(lengths, options));
}

BuiltCode build_code(const BuildMethod& method, const BuildOptions& options) {
  require_input(method, options, method.from_options != nullptr, "options alone");
  return with_notes_first(method, method.from_options(options));
}

void write_built_code(std::ostream& out, const BuiltCode& code) {
  for (const std::string& note : code.notes) out << "# " << note << '\n';
  for (const std::string& warning : code.warnings) out << "# " << warning << '\n';
  for (const std::string& directive : code.directives) out << "# " << directive << '\n';
  write_table(out, code.table);
}

}  // namespace codomata
