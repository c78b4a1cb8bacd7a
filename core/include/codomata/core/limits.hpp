// Bounds on every construction that can blow up.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include <codomata/core/errors.hpp>

namespace codomata {

enum class Limit { states, edges, word_length, regex_nesting, block_size, table_size, memory };

inline constexpr std::array all_limits{Limit::states,        Limit::edges,      Limit::word_length,
                                       Limit::regex_nesting, Limit::block_size, Limit::table_size,
                                       Limit::memory};

/// The limit's name in messages, such as "word-length". The command raises it with `--max-NAME`.
[[nodiscard]] std::string_view name_of(Limit limit);

/// The input is valid, but the work would exceed a limit.
class LimitError : public Error {
 public:
  LimitError(Limit limit, const std::string& message) : Error(message), limit_(limit) {}
  [[nodiscard]] Limit limit() const { return limit_; }

 private:
  Limit limit_;
};

struct Limits {
  std::uint64_t states = 5'000'000;      ///< of one machine, or pairs of states in one search
  std::uint64_t edges = 12'000'000;      ///< of one machine
  std::uint64_t word_length = 1U << 20;  ///< letters of one codeword
  std::uint64_t regex_nesting = 1000;    ///< brackets open at once
  std::uint64_t block_size = 16U << 20;  ///< bytes of one block of a packed stream
  std::uint64_t table_size = 64U << 20;  ///< bytes of one look-up table
  std::uint64_t memory = 256U << 20;     ///< bytes of the words or sets that one construction stores

  [[nodiscard]] std::uint64_t& operator[](Limit limit);
  [[nodiscard]] std::uint64_t operator[](Limit limit) const;

  /// Throws LimitError if `needed` is above the limit. `what` is the thing that needs it, as in
  /// "the pair graph".
  void check(Limit limit, std::uint64_t needed, std::string_view what) const;
};

/// For a construction whose result is no larger than its input, and so needs no limit.
inline constexpr Limits no_limits{UINT64_MAX, UINT64_MAX, UINT64_MAX, UINT64_MAX,
                                  UINT64_MAX, UINT64_MAX, UINT64_MAX};

}  // namespace codomata
