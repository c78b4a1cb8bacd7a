// How a code survives errors, as one value.
#pragma once

#include <codomata/codes/any_code.hpp>
#include <codomata/codes/robust/bifix.hpp>
#include <codomata/codes/robust/distance.hpp>
#include <codomata/codes/robust/sensitivity.hpp>
#include <codomata/codes/robust/synchronization.hpp>
#include <codomata/core/report.hpp>

namespace codomata {

struct RobustnessOptions {
  std::optional<Weights> weights{};      ///< by default radix^-length
  std::optional<std::uint64_t> block{};  ///< letters of a block, for estimate_for_blocks()
  SimulationOptions simulation{};        ///< its budget is that of each search
};

/// A question that does not apply, or that exceeds a limit or its budget, has the reason for its answer.
struct RobustnessReport {
  struct Synchronization {
    std::optional<SynchronizingPair> pair;    ///< none if the code does not synchronize
    std::optional<SynchronizingText> word{};  ///< of a prefix code
    std::optional<OutOfStep> witness{};       ///< of a prefix code without one
  };
  struct Series {
    std::string formula;  ///< as describe() gives it
    std::optional<std::uint64_t> bifix_degree;
  };
  struct Simulation {
    std::array<SimulatedLoss, all_error_kinds.size()> losses;
    DamagedMessage example;
  };
  /// In symbols lost to one error; none if there is no bound.
  using Loss = Answer<std::optional<double>>;
  struct Damage {
    WeightedCode source;
    bool is_sample;  ///< whether the source or its decoder lacks some of the code's words
    bool is_ranked;  ///< whether the weights went by rank, since none of their symbols is the code's
    Answer<double> average_length{};
    Loss sf{};
    Loss sf_prime{};
    Loss sf_double_prime{};
    std::optional<BlockEstimate> blocks{};
    Loss expected_loss{};
    Answer<Simulation> simulation{};
  };

  RobustnessOptions asked;
  Answer<Synchronization> synchronization{};
  Answer<std::vector<std::string>> synchronizing_codewords{};  ///< of a table
  std::size_t table_size = 0;
  Answer<std::optional<FreeDistance>> free_distance{};
  Answer<CodewordDistances> codeword_distances{};
  Answer<Series> generating_series{};
  Answer<Damage> damage{};
  std::vector<std::string> notes{};
};

/// Each question takes a budget at most. Throws InputError for a code without a graph, and for wrong options.
[[nodiscard]] RobustnessReport robustness(const AnyCode& code, const RobustnessOptions& options = {});

/// What bifix_code_with_lengths() or maximal_bifix_codes() found.
struct BifixReport {
  std::vector<std::vector<std::string>> codes;
  std::optional<NoBifixCode> witness{};
};

void write_report(ReportWriter& out, const RobustnessReport& report);
void write_report(ReportWriter& out, const BifixReport& report);

}  // namespace codomata
