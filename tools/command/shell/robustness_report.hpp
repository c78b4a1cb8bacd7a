// The parts of the report of `robustness`.
#pragma once

#include <functional>
#include <map>

#include <codomata/codes/robust/error_spread.hpp>

#include "shell/report.hpp"

namespace codomata::cli {

class RobustnessReport {
 public:
  RobustnessReport(const Code& code, Budget budget, const Limits& limits)
      : code_(code), whole_(code.uncut(limits).value_or(code)), budget_(budget), limits_(limits) {}

  // Each adds its rows. A question that does not apply, or that passes a limit, gets the reason instead.
  void add_synchronization();
  void add_distances();
  void add_series();
  void add_damage(const Codec& codec, const std::optional<Weights>& weights,
                  std::optional<std::uint64_t> block, const SimulationOptions& simulation);

  [[nodiscard]] Report& report() { return report_; }

 private:
  // Runs `answer`, which puts `keys`. If it cannot, they are null, and a row says why.
  void attempt(const std::string& label, const std::vector<std::string>& keys,
               const std::function<void()>& answer);

  void add_synchronizing_word();
  void add_synchronizing_pair();
  void add_average_length(const WeightedCode& source, bool has_weights);
  void add_sensitivity(const WeightedCode& source, std::optional<std::uint64_t> block);
  void add_spread(const WeightedCode& source, const SimulationOptions& simulation);
  void add_figure(const std::string& key, const std::string& label, std::string_view meaning,
                  const std::function<std::optional<double>()>& figure);
  void add_example(const DamagedMessage& message);
  void mark_sample(const std::vector<std::string>& keys);

  Code code_;
  Code whole_;  // still cut if the family is not regular
  Budget budget_;
  Limits limits_;
  Report report_;
  bool is_sample_ = false;  // whether the source or its decoder lacks some of the code's words
};

}  // namespace codomata::cli
