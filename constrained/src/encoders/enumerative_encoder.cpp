#include <algorithm>

#include <fmt/core.h>

#include <codomata/automata/path_counting.hpp>
#include <codomata/constrained/enumerative_encoder.hpp>
#include <codomata/core/detail/strings.hpp>
#include <codomata/core/packing.hpp>

namespace codomata {
namespace {

// What the two directions share.
struct Enumeration {
  Enumeration(std::shared_ptr<const PathCounts> path_counts, Rate block_rate)
      : counts(std::move(path_counts)),
        rate(block_rate),
        letters(Packing::of_letters(graph().input_alphabet())),
        state(graph().initial_states()[0]) {}

  [[nodiscard]] const Automaton& graph() const { return counts->machine(); }

  std::shared_ptr<const PathCounts> counts;
  Rate rate;
  Packing letters;
  StateId state;
};

class UnrankingStage : Enumeration {
 public:
  using Enumeration::Enumeration;

  void feed(BitSpan input, BitWriter& output) {
    for (BitReader reader(input); reader.remaining() > 0;) {
      const auto width =
          static_cast<unsigned>(std::min<std::size_t>({64, reader.remaining(), rate.p - bits_}));
      block_ = block_ << width | reader.read(width);
      bits_ += width;
      if (bits_ < rate.p) continue;
      const Path path = counts->unrank(state, rate.q, std::exchange(block_, 0));
      for (const EdgeId edge : path) output.write(graph().input(edge)[0], letters.width());
      state = graph().target(path.back());
      bits_ = 0;
    }
  }

  void finish(BitWriter& /*output*/) const {
    if (bits_ > 0) throw DataError("the message ends inside a block");
  }

 private:
  BigInteger block_;
  std::size_t bits_ = 0;
};

class RankingStage : Enumeration {
 public:
  using Enumeration::Enumeration;

  void feed(BitSpan input, BitWriter& output) {
    for (BitReader reader(input); reader.remaining() > 0;) {
      word_.push_back(static_cast<Letter>(reader.read(letters.width())));
      if (word_.size() < rate.q) continue;
      write_block(take_word(), output);
      position_ += rate.q;
      word_.clear();
    }
  }

  void finish(BitWriter& /*output*/) const {
    if (!word_.empty())
      throw DataError(letters.unit(), position_ + word_.size(), "the stream ends inside a codeword");
  }

  [[nodiscard]] Damage damage() const { return damage_; }

 private:
  BigInteger take_word() {
    const auto path = path_reading(graph(), state, word_);
    if (path && graph().is_final(graph().target(path->back()))) {
      state = graph().target(path->back());
      BigInteger rank = counts->rank(*path);
      if (rank >> rate.p == 0) return rank;
    } else {
      find_state_again();
    }
    if (damage_.count++ == 0) damage_.first_position = position_;
    return 0;
  }

  // The letters since the last error tell the state, as far as the graph has finite memory.
  void find_state_again() {
    StateMap<bool> possible(graph().state_count(), true);
    for (const Letter letter : word_) {
      const auto reads = [&](EdgeId edge) { return graph().input(edge)[0] == letter; };
      const auto goes_on = [&](EdgeId edge) { return possible[graph().source(edge)] && reads(edge); };
      const bool is_error = std::ranges::none_of(graph().edges(), goes_on);
      StateMap<bool> next(graph().state_count());
      for (const EdgeId edge : graph().edges()) {
        if (is_error ? reads(edge) : goes_on(edge)) next[graph().target(edge)] = true;
      }
      possible = std::move(next);
    }
    for (const StateId principal : graph().final_states()) {
      if (possible[principal]) state = principal;
    }
  }

  void write_block(const BigInteger& block, BitWriter& output) const {
    for (std::size_t left = rate.p; left > 0;) {
      const auto width = static_cast<unsigned>(std::min<std::size_t>(left, 64));
      left -= width;
      output.write(static_cast<std::uint64_t>(block >> left & UINT64_MAX), width);
    }
  }

  Word word_;
  std::uint64_t position_ = 0;
  Damage damage_;
};

}  // namespace

EnumerativeEncoder::EnumerativeEncoder(const Automaton& graph, Rate rate, EncoderMetadata metadata,
                                       const Limits& limits)
    : rate_(rate), metadata_(std::move(metadata)) {
  if (rate.p == 0 || rate.q == 0) throw InputError("both numbers of a rate must be positive");
  if (!graph.is_literal() || !graph.is_deterministic() || !graph.is_automaton()) {
    throw InputError(
        "the edges of an enumerative encoder must have one letter each, and those of a state different ones");
  }
  if (graph.initial_states().empty() || !graph.is_final(graph.initial_states()[0])) {
    throw InputError("an enumerative encoder must start in a principal state");
  }
  limits.check(Limit::word_length, rate.q, "a codeword");
  counts_ = std::make_shared<PathCounts>(graph, rate.q, limits);
  for (const StateId state : graph.final_states()) {
    if (counts_->count(state, rate.q) >> rate.p == 0) {
      throw InputError(fmt::format("a principal state has fewer than 2^{} paths of {} to principal states",
                                   rate.p, counted(rate.q, "letter")));
    }
  }
}

const Automaton& EnumerativeEncoder::graph() const { return counts_->machine(); }

Transcoder EnumerativeEncoder::block_encoder() const { return UnrankingStage(counts_, rate_); }

Transcoder EnumerativeEncoder::block_decoder() const { return RankingStage(counts_, rate_); }

}  // namespace codomata
