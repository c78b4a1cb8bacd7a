#include <algorithm>
#include <random>

#include <codomata/core/detail/random.hpp>

#include "loss_graph.hpp"

namespace codomata {
namespace {

// Sends random messages with one error each.
class ErrorTrials {
 public:
  struct Trial {
    Word symbols;
    Word letters;  // as they arrive
    std::size_t damaged_letter = 0;
    std::uint64_t lost = 0;
    bool has_recovered = false;
  };

  ErrorTrials(const WeightedCode& source, std::uint64_t seed, Budget budget, const Limits& limits)
      : tracker_(source, Match::in_place, limits), random_(seed) {
    const LossGraph graph(tracker_, budget, limits);
    for (const StateId state : graph.undamaged()) undamaged_.insert(graph.situation(state));
    double symbols = 0;
    double letters = 0;
    for (const Letter symbol : tracker_.symbols()) {
      const double probability = source.probabilities()[symbol];
      by_symbol_.push_back(symbols += probability);
      by_letter_.push_back(letters += probability * static_cast<double>(source.words()[symbol].size()));
    }
  }

  [[nodiscard]] const ResynchronizingDecoder& decoder() const { return tracker_.decoder(); }

  // Sends `warm_up` symbols, a damaged one, and at most `horizon` more, until the decoder is in step.
  Trial run(ErrorKind kind, std::uint64_t warm_up, std::uint64_t horizon) {
    const WeightedCode& source = tracker_.source();
    constexpr std::size_t usual_size = 128;  // most trials then allocate once
    Trial trial;
    trial.symbols.reserve(usual_size);
    trial.letters.reserve(usual_size);
    Situation situation = LossTracker::start();
    const auto send = [&](Letter symbol, WordView letters) {
      trial.symbols.push_back(symbol);
      append(trial.letters, letters);
      trial.lost += tracker_.send(situation, symbol, letters);
    };
    const auto send_intact = [&] {
      const Letter symbol = draw(by_symbol_);
      send(symbol, source.words()[symbol]);
    };
    for (std::uint64_t sent = 0; sent < warm_up; ++sent) send_intact();
    const Letter struck = draw(by_letter_);
    const std::size_t place = random_.below(source.words()[struck].size());
    trial.damaged_letter = trial.letters.size() + place;
    std::vector<Word> forms =
        damaged_forms(source.words()[struck], place, kind, source.code().channel().size());
    send(struck, random_.take_from(forms));
    for (std::uint64_t sent = 0; sent < horizon && !undamaged_.find(situation); ++sent) send_intact();
    trial.has_recovered = undamaged_.find(situation).has_value();
    if (trial.has_recovered) send_intact();
    return trial;
  }

 private:
  Letter draw(const std::vector<double>& running_sums) {
    const auto found = std::upper_bound(running_sums.begin(), running_sums.end() - 1,
                                        random_.fraction() * running_sums.back());
    return tracker_.symbols()[static_cast<std::size_t>(found - running_sums.begin())];
  }

  LossTracker tracker_;
  WordSet undamaged_;
  Random<std::mt19937_64> random_;
  std::vector<double> by_symbol_;
  std::vector<double> by_letter_;
};

Parse decode_with_skips(const WeightedCode& source, const ResynchronizingDecoder& decoder, WordView letters) {
  const Transducer& machine = decoder.machine;
  Parse parse;
  for (const Letter symbol : decoder.decode(letters)) {
    const bool is_skip = symbol == decoder.skip_mark();
    const std::size_t length =
        std::min(letters.size(), is_skip ? decoder.skip : source.words()[symbol].size());
    const std::string& name = machine.output_alphabet().name(symbol);
    if (!is_skip || parse.symbols.empty() || parse.symbols.back() != name) {
      parse.symbols.push_back(name);
      parse.codewords.emplace_back();
    }
    parse.codewords.back() += machine.input_alphabet().spell(letters.first(length));
    letters = letters.subspan(length);
  }
  return parse;
}

}  // namespace

std::string_view name_of(ErrorKind kind) {
  constexpr std::array names{"flip", "insertion", "deletion"};
  return names.at(static_cast<std::size_t>(kind));
}

SimulatedLoss simulate_loss(const WeightedCode& source, ErrorKind kind, const SimulationOptions& options,
                            const Limits& limits) {
  constexpr std::uint64_t warm_up = 8;  // symbols before the error, for a decoder that looks ahead
  constexpr std::uint64_t steps_for_a_symbol = 20;
  ErrorTrials trials(source, options.seed, options.budget, limits);
  SimulatedLoss result;
  Budget budget = options.budget;
  std::uint64_t total = 0;
  for (bool has_steps = true; has_steps && result.trials < options.trials; ++result.trials) {
    const ErrorTrials::Trial trial = trials.run(kind, warm_up, options.horizon);
    total += trial.lost;
    result.most = std::max(result.most, trial.lost);
    if (!trial.has_recovered) ++result.unrecovered;
    has_steps = budget.spend(trial.symbols.size() * steps_for_a_symbol + trial.letters.size());
  }
  if (result.trials > 0) result.mean = static_cast<double>(total) / static_cast<double>(result.trials);
  return result;
}

DamagedMessage damaged_message(const WeightedCode& source, std::uint64_t seed, const Limits& limits) {
  constexpr int attempts = 200;
  constexpr std::size_t letters_in_a_line = 44;
  ErrorTrials trials(source, seed, {}, limits);
  const auto merit = [](const ErrorTrials::Trial& trial) {
    return std::tuple(trial.has_recovered, trial.letters.size() <= letters_in_a_line,
                      std::min<std::uint64_t>(trial.lost, 3));
  };
  ErrorTrials::Trial best = trials.run(ErrorKind::flip, 1, 5);
  for (int attempt = 1; attempt < attempts; ++attempt) {
    ErrorTrials::Trial trial = trials.run(ErrorKind::flip, 1, 5);
    if (merit(trial) > merit(best)) best = std::move(trial);
  }
  DamagedMessage message{{}, decode_with_skips(source, trials.decoder(), best.letters), best.damaged_letter};
  for (const Letter symbol : best.symbols) {
    message.sent.symbols.push_back(source.code().symbols().name(symbol));
    message.sent.codewords.push_back(source.code().channel().spell(source.words()[symbol]));
  }
  return message;
}

}  // namespace codomata
