// The parts of the report of `robustness`.
#pragma once

#include <functional>
#include <map>

#include <codomata/codes/robust/error_spread.hpp>

#include "shell/report.hpp"

namespace codomata::cli {

class RobustnessReport {
 public:
  RobustnessReport(Budget budget, const Limits& limits) : budget_(budget), limits_(limits) {}

  // Each adds its rows. A question that does not apply, or that passes a limit, gets the reason instead.
  void add_synchronization(const Code& code);
  void add_distances(const Code& code);
  void add_series(const Code& code);
  void add_damage(const Codec& codec, const std::optional<Weights>& weights,
                  std::optional<std::uint64_t> block, const SimulationOptions& simulation);

  [[nodiscard]] Report& report() { return report_; }
  // Adds the list of what has no answer, and prints all.
  void print(const Arguments& arguments);

 private:
  // Runs `answer`, which puts `keys`. If it cannot, they are null, and a row says why.
  void attempt(const std::string& label, const std::vector<std::string>& keys,
               const std::function<void()>& answer);
  void leave_open(const std::string& label, const std::vector<std::string>& keys, const std::string& reason);
  void add_synchronizing_word(const Code& code);
  void add_synchronizing_pair(const Code& code);
  void add_sensitivity(const WeightedCode& source, std::optional<std::uint64_t> block);
  void add_spread(const WeightedCode& source, const SimulationOptions& simulation);
  void add_figure(const std::string& key, const std::string& label, std::string_view meaning,
                  const std::function<std::optional<double>()>& figure);
  void add_example(const DamagedMessage& message);

  Budget budget_;
  Limits limits_;
  Report report_;
  std::vector<std::pair<std::string, Json>> unanswered_;
  std::map<std::string, std::string> first_label_of_;  // each reason
};

}  // namespace codomata::cli
