// Every design method behind one call, which also proves its result.
#pragma once

#include <codomata/codes/any_code.hpp>
#include <codomata/constrained/design.hpp>
#include <codomata/core/report.hpp>

namespace codomata {

enum class DesignMethod { splitting, block, principal, poles, variable_length, pairs, stuffing, enumerative };

inline constexpr std::array all_design_methods{
    DesignMethod::splitting,       DesignMethod::block, DesignMethod::principal, DesignMethod::poles,
    DesignMethod::variable_length, DesignMethod::pairs, DesignMethod::stuffing,  DesignMethod::enumerative};

/// Such as "variable-length", and what the method does in a line.
[[nodiscard]] std::string_view name_of(DesignMethod method);
[[nodiscard]] std::string_view summary_of(DesignMethod method);
/// Whether it takes DesignOptions: splitting, block and principal do.
[[nodiscard]] inline bool is_search(DesignMethod method) { return method <= DesignMethod::principal; }

struct DesignRequest {
  DesignMethod method = DesignMethod::splitting;
  std::optional<Rate> rate{};             ///< stuffing takes none, and pairs need none
  std::optional<Table> pairs{};           ///< for that method: words of data bits, with their channel words
  std::optional<DesignOptions> search{};  ///< if is_search(method)
  Limits limits{};
};

/// How good a verified encoder is. Lengths are in codewords.
struct DesignSummary {
  Constraint constraint;
  DesignMethod method;
  std::optional<Rate> rate;
  double bits_per_letter;  ///< without a rate, the average for random data
  double capacity;
  std::size_t states;
  std::optional<std::size_t> state_lower_bound{};
  std::optional<std::size_t> principal_states{};  ///< of an enumerative encoder
  std::size_t look_ahead = 0;
  std::optional<Window> window{};             ///< of its sliding-block decoder
  std::string why_no_window{};                ///< if one was looked for
  std::optional<std::size_t> error_spread{};  ///< the most data bits that one wrong letter spoils

  [[nodiscard]] double efficiency() const { return bits_per_letter / capacity; }
};

/// A code like any other, with the report of its design.
struct DesignedCode : AnyCode {
  DesignSummary report;
};

/// An encoder that is proven to obey the constraint and to be decodable. It costs and throws what
/// design_encoder() or the method's own function does, and throws InputError for a part of the request that
/// the method would ignore.
[[nodiscard]] DesignedCode design(const Constraint& constraint, const DesignRequest& request);
[[nodiscard]] inline DesignedCode design(const Constraint& constraint, Rate rate,
                                         DesignMethod method = DesignMethod::splitting) {
  return design(constraint, DesignRequest{method, rate});
}

void write_report(ReportWriter& out, const DesignSummary& report);

}  // namespace codomata
