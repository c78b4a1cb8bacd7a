#include <algorithm>

#include <codomata/codes/decodability.hpp>
#include <codomata/codes/robust/report.hpp>
#include <codomata/codes/robust/series.hpp>
#include <codomata/core/detail/report_writer.hpp>

namespace codomata {
namespace {

class RobustnessAnalysis {
 public:
  RobustnessAnalysis(const AnyCode& code, const RobustnessOptions& options)
      : codec_(code.codec()),
        code_(code.graph()),
        limits_(code.limits()),
        options_(options),
        budget_(options.simulation.budget),
        whole_(code_.uncut(limits_).value_or(code_)) {}

  [[nodiscard]] RobustnessReport report() const {
    RobustnessReport report{.asked = options_, .notes = codec_.notes()};
    if (options_.weights) std::ranges::copy(options_.weights->notes(), std::back_inserter(report.notes));
    report.synchronization = of_whole_family([&] { return synchronization(); });
    if (code_.is_table()) {
      report.table_size = code_.symbols().size();
      report.synchronizing_codewords = try_to_answer([&] { return codewords_that_synchronize(); });
    }
    const Code& code = code_.is_cut() ? whole_ : code_;  // whose messages show their values, if it can
    report.free_distance = try_to_answer([&] { return free_distance(code, limits_); }, part_of_family());
    report.codeword_distances =
        try_to_answer([&] { return codeword_distances(code, limits_); }, part_of_family());
    report.generating_series = of_whole_family([&] {
      return RobustnessReport::Series{describe(generating_series(whole_, limits_)),
                                      bifix_degree(whole_, limits_)};
    });
    report.damage = try_to_answer([&] { return damage(); });
    return report;
  }

 private:
  [[nodiscard]] std::string part_of_family() const { return whole_.is_cut() ? before_the_cut : ""; }

  template <std::invocable Find>
  [[nodiscard]] Answer<std::invoke_result_t<Find>> of_whole_family(const Find& find) const {
    if (whole_.is_cut()) return {.reason = only_of_the_cut};
    return try_to_answer(find);
  }

  [[nodiscard]] RobustnessReport::Synchronization synchronization() const {
    if (find_prefix_pair(whole_, limits_)) return {find_synchronizing_pair(whole_, budget_, limits_)};
    const auto word = synchronizing_word(whole_, budget_, limits_);
    if (!word) return {.pair = std::nullopt, .witness = word.witness()};
    return {SynchronizingPair{word->text, ""}, *word};
  }

  [[nodiscard]] std::vector<std::string> codewords_that_synchronize() const {
    const std::vector<Letter> symbols = synchronizing_codewords(code_, budget_, limits_);
    std::vector<std::string> words;
    for (const TableRow& row : code_.table()) {
      if (std::ranges::binary_search(symbols, *code_.symbols().find(row.symbol)))
        words.push_back(row.codeword);
    }
    return words;
  }

  [[nodiscard]] double average_of_family() const {
    if (const auto exact = natural_average_length(whole_, limits_)) return exact->convert_to<double>();
    throw PropertyError("the weights of all the codewords have no finite sum");
  }

  [[nodiscard]] RobustnessReport::Simulation simulation(const WeightedCode& source) const {
    RobustnessReport::Simulation result{};
    std::ranges::transform(all_error_kinds, result.losses.begin(), [&](ErrorKind kind) {
      return simulate_loss(source, kind, options_.simulation, limits_);
    });
    result.example = damaged_message(source, options_.simulation.seed, limits_);
    return result;
  }

  [[nodiscard]] RobustnessReport::Damage damage() const {
    const auto& weights = options_.weights;
    const WeightedCode source = WeightedCode::from_codec(codec_, weights, limits_);
    const std::size_t known = source.words().size();
    const bool sends_all = std::ranges::count(source.probabilities(), 0.0) == 0;
    const bool is_sample = !code_.is_table() && ((!weights && !sends_all) ||
                                                 codec_.rows({.count = known + 1}, limits_).size() > known);
    const std::string part = is_sample ? "the sample" : "";
    return {
        source,
        is_sample,
        weights && !code_.is_table() && codec_.rows_for(weights->symbols(), limits_).empty(),
        try_to_answer([&] { return is_sample && !weights ? average_of_family() : source.average_length(); },
                      weights ? "" : part_of_family()),
        try_to_answer([&] { return sensitivity(source, std::nullopt, budget_, limits_); }, part),
        try_to_answer([&] { return synchronous_sensitivity(source, budget_, limits_); }, part),
        try_to_answer([&] { return sensitivity(source, ErrorKind::flip, budget_, limits_); }, part),
        options_.block ? std::optional(estimate_for_blocks(source, *options_.block)) : std::nullopt,
        try_to_answer([&] { return expected_loss(source, ErrorKind::flip, budget_, limits_); }, part),
        try_to_answer([&] { return simulation(source); }, part)};
  }

  const Codec& codec_;
  const Code& code_;
  const Limits& limits_;
  const RobustnessOptions& options_;
  Budget budget_;
  Code whole_;  // still cut if the family is not regular
};

}  // namespace

RobustnessReport robustness(const AnyCode& code, const RobustnessOptions& options) {
  if (options.simulation.trials == 0) throw InputError("`trials` must be at least 1");
  return RobustnessAnalysis(code, options).report();
}

}  // namespace codomata
