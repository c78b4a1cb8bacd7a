// Bifix codes, which decode from either end. They are also called reversible variable-length codes
// (RVLC).
#pragma once

#include <codomata/codes/table.hpp>
#include <codomata/codes/weights.hpp>
#include <codomata/core/budget.hpp>
#include <codomata/core/limits.hpp>
#include <codomata/core/outcome.hpp>

namespace codomata {

struct BifixOptions {
  std::size_t radix = 2;
  std::optional<std::uint64_t> max_length{};
  std::uint64_t free_distance = 1;  ///< the code has at least this
  bool is_symmetric = false;        ///< every codeword is a palindrome
  Budget budget{};
};

/// A bifix code of small average length, with rows in the order of the symbols. A seeded local search
/// changes the words of one length at a time, and gives the best code that it met within the budget.
/// That need not be the best there is. A codeword fits in 64 bits. Throws InputError for options
/// out of range, or if it met no code within `max_length`.
[[nodiscard]] Table bifix_code(const Weights& weights, const BifixOptions& options = {});

/// Why no bifix code has a length distribution.
struct NoBifixCode {
  std::size_t length;  ///< no choice of the shorter words leaves enough of this length
  std::uint64_t most;  ///< the most that any choice leaves
  std::uint64_t wanted;
};

/// A bifix code with `counts[i]` words of length i + 1, shortest first. After a local search it tries
/// every choice, in exponential time at worst. Throws BudgetError if that does not end within the budget.
[[nodiscard]] Outcome<std::vector<std::string>, NoBifixCode> bifix_code_with_lengths(
    std::span<const std::uint64_t> counts, std::size_t radix = 2, Budget budget = {},
    const Limits& limits = {});

/// The witness as a sentence.
[[nodiscard]] std::string describe(const NoBifixCode& witness);

/// Every finite maximal bifix code of a degree, each with its words by length. They all arise from the
/// words of that length by Césari's internal transformations. Two letters give 1, 1, 3 and 73 codes of the
/// degrees 1 to 4, and too many to list of degree 5. Throws BudgetError or LimitError, with the number found
/// by then.
[[nodiscard]] std::vector<std::vector<std::string>> maximal_bifix_codes(std::size_t degree,
                                                                        std::size_t radix = 2,
                                                                        Budget budget = {},
                                                                        const Limits& limits = {});

}  // namespace codomata
