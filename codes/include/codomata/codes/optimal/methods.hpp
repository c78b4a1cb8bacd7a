// The ways to build a code, by name.
#pragma once

#include <codomata/codes/optimal/canonical.hpp>
#include <codomata/codes/optimal/cost.hpp>
#include <codomata/core/budget.hpp>

namespace codomata {

class Catalogue;

enum class BuildOption {
  radix,
  max_length,
  costs,
  block,
  words,
  length,
  prefix,
  budget,
  free_distance,
  code
};

/// Its name after two hyphens, such as "--max-length".
[[nodiscard]] std::string_view name_of(BuildOption option);

struct BuildOptions {
  std::optional<std::uint64_t> radix{};
  std::optional<std::uint64_t> max_length{};
  std::optional<LetterCosts> costs{};
  std::optional<std::uint64_t> block{};   ///< symbols that are coded together
  std::optional<std::uint64_t> words{};   ///< the most codewords
  std::optional<std::uint64_t> length{};  ///< of every codeword
  std::optional<std::string> prefix{};    ///< that every codeword starts with
  std::optional<Budget> budget{};         ///< by default, the method's own
  std::optional<std::uint64_t> free_distance{};
  std::optional<std::string> code{};  ///< to start from, as `catalogue` loads it
  Limits limits{};
  const Catalogue* catalogue = nullptr;   ///< by default, standard_catalogue()
  std::optional<CanonicalOrder> order{};  ///< for the methods that build from lengths; it is no BuildOption

  [[nodiscard]] std::vector<BuildOption> given() const;
  /// `costs`, or else `radix` letters of cost 1, or else two. Throws InputError if the two disagree.
  [[nodiscard]] LetterCosts letter_costs() const;
};

struct BuiltCode {
  Table table;
  std::vector<std::string> notes{};     ///< comment lines, such as "optimal: proven"
  std::vector<std::string> warnings{};  ///< comment lines that the user must not miss
  /// Comment lines that change what the rows mean. A method that has any gives its own figures.
  std::vector<std::string> directives{};
};

struct BuildMethod {
  std::string name;
  std::string summary;
  std::vector<BuildOption> options;  ///< those that it heeds; any other is refused
  /// A method has one of these for each kind of input that it takes.
  BuiltCode (*from_weights)(const Weights&, const BuildOptions&) = nullptr;
  BuiltCode (*from_lengths)(const CodeLengths&, const BuildOptions&) = nullptr;
  BuiltCode (*from_options)(const BuildOptions&) = nullptr;

  /// Throws InputError for an option that the method would ignore, or two that disagree.
  void check(const BuildOptions& given) const;
};

[[nodiscard]] std::span<const BuildMethod> build_methods();
/// Throws InputError if there is none of that name.
[[nodiscard]] const BuildMethod& build_method(std::string_view name);

/// Each checks the options and runs the method. The notes then begin with the method and, given
/// weights, the cost, average length and entropy. Throws InputError if the method takes other input.
[[nodiscard]] BuiltCode build_code(const BuildMethod& method, const Weights& weights,
                                   const BuildOptions& options = {});
[[nodiscard]] BuiltCode build_code(const BuildMethod& method, const CodeLengths& lengths,
                                   const BuildOptions& options = {});
[[nodiscard]] BuiltCode build_code(const BuildMethod& method, const BuildOptions& options);

/// Writes a table file: the notes, warnings and directives as comments, then the rows.
void write_built_code(std::ostream& out, const BuiltCode& code);

}  // namespace codomata
