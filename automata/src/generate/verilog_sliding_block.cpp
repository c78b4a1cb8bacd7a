// One table for whole windows would be exponential in their length. So the look-up first sums up the
// codewords on either side of the current one, each side as the set of states that it allows.
#include <algorithm>
#include <array>
#include <map>
#include <set>

#include <fmt/core.h>

#include <codomata/automata/reverse.hpp>
#include <codomata/core/word_set.hpp>

#include "verilog_parts.hpp"

namespace codomata {
namespace {

constexpr std::string_view sliding_block =
    R"(  // A sliding-block decoder, with memory ${memory} and anticipation ${anticipation}: a shift register and a look-up.
  // Nothing feeds back, so an error spoils only the blocks whose windows hold it.
  reg [${window_top}:0] window;  // the newest codeword is in the lowest bits
  reg [${filled_top}:0] filled;  // which of them belong to this message
  reg is_due, has_ended;
${sides}
  reg [${data_top}:0] data;
  reg is_bad;
  always @* begin
    data = ${no_data};
    is_bad = 1'b0;
    case (${key})
${rows}      default: is_bad = 1'b1;
    endcase
  end

  assign out_valid = has_ended || (is_due && filled[${anticipation}]);
  assign out_data = data;
  assign out_end = has_ended;
  assign out_error = has_ended ? ${is_cut_off} : is_bad;
  assign in_ready = !reset && !has_ended && (!out_valid || out_ready);

  always @(posedge clock) begin
    if (reset || (has_ended && out_ready)) begin
      window <= ${no_window};
      filled <= ${none_filled};
      {is_due, has_ended} <= 2'b00;
    end else if (in_valid && in_ready) begin
      {is_due, has_ended} <= {!in_end, in_end};
      if (!in_end) begin
        window <= ${shifted};
        filled <= filled << 1 | ${one_filled};
      end
    end else if (out_ready) begin
      is_due <= 1'b0;
    end
  end
)";

constexpr std::string_view side_function = R"(
  // Numbers the sets of states that the codewords ${where} the current one allow: 0 is none, and 1 all.
  function [${set_top}:0] ${function}(input [${set_top}:0] states, input [${codeword_top}:0] codeword);
    case ({states, codeword})
${rows}      default: ${function} = ${none};
    endcase
  endfunction
)";

// The subset construction from all the states, as deep as one side of the window.
class WindowSide {
 public:
  static constexpr std::uint32_t all_states = 1;

  // With `has_start`, a walk may also begin late, in the initial state.
  WindowSide(Transducer machine, std::size_t depth, bool has_start, const Limits& limits)
      : machine_(std::move(machine)) {
    Word states;
    sets_.insert(states);
    for (const StateId state : machine_.states()) states.push_back(index_of(state));
    last_layer_.insert(sets_.insert(states).index);
    for (std::size_t layer = 0; layer < depth; ++layer) {
      advance();
      if (has_start) start_ = sets_.insert(Word{index_of(machine_.initial_states()[0])}).index;
      if (has_start) last_layer_.insert(start_);
      limits.check(Limit::edges, steps_.size(), "the look-up of the sliding-block decoder");
      limits.check(Limit::memory, sets_.bytes(), "the look-up of the sliding-block decoder");
    }
  }

  [[nodiscard]] const std::set<std::uint32_t>& last_layer() const { return last_layer_; }
  [[nodiscard]] WordView members(std::uint32_t set) const { return sets_[set]; }
  [[nodiscard]] unsigned width() const { return register_width(sets_.size() - 1); }
  [[nodiscard]] std::string number(std::uint32_t set) const { return sized_number(width(), set); }
  [[nodiscard]] std::string start() const { return number(start_); }

  [[nodiscard]] std::string function(const std::string& name, std::string where) const {
    const Alphabet& codewords = machine_.input_alphabet();
    const std::size_t codeword_width = codewords.name(0).size();
    std::string rows;
    for (const auto& [from, to] : steps_) {
      rows += fmt::format("      {{{}, {}'b{}}}: {} = {};\n", number(from.first), codeword_width,
                          codewords.name(from.second), name, number(to));
    }
    return filled(side_function, {{"function", name},
                                  {"where", std::move(where)},
                                  {"set_top", std::to_string(width() - 1)},
                                  {"codeword_top", std::to_string(codeword_width - 1)},
                                  {"none", number(0)},
                                  {"rows", rows}});
  }

 private:
  void advance() {
    std::set<std::uint32_t> layer;
    for (const std::uint32_t set : last_layer_) {
      std::map<Letter, std::set<std::uint32_t>> targets;
      for (const std::uint32_t state : sets_[set]) {
        for (const EdgeId edge : machine_.edges_from(state_at(state))) {
          targets[machine_.input(edge)[0]].insert(index_of(machine_.target(edge)));
        }
      }
      for (const auto& [codeword, states] : targets) {
        const std::uint32_t next = sets_.insert(Word(states.begin(), states.end())).index;
        steps_[{set, codeword}] = next;
        layer.insert(next);
      }
    }
    last_layer_ = std::move(layer);
  }

  Transducer machine_;
  WordSet sets_;
  std::map<std::pair<std::uint32_t, Letter>, std::uint32_t> steps_;
  std::set<std::uint32_t> last_layer_;
  std::uint32_t start_ = 0;
};

class SlidingBlockText {
 public:
  SlidingBlockText(const Transducer& decoder, Window window, const Limits& limits)
      : decoder_(decoder),
        window_(window),
        limits_(limits),
        codeword_width_(decoder.input_alphabet().name(0).size()),
        data_width_(decoder.output_alphabet().name(0).size()),
        past_(decoder, window.memory, true, limits),
        future_(reverse(decoder), window.anticipation, false, limits) {}

  [[nodiscard]] std::string body() const {
    const std::size_t length = window_.memory + 1 + window_.anticipation;
    const std::size_t older_width = (length - 1) * codeword_width_;
    return filled(
        sliding_block,
        {{"memory", std::to_string(window_.memory)},
         {"anticipation", std::to_string(window_.anticipation)},
         {"window_top", std::to_string(length * codeword_width_ - 1)},
         {"filled_top", std::to_string(length - 1)},
         {"data_top", std::to_string(data_width_ - 1)},
         {"no_data", sized_number(data_width_, 0)},
         {"no_window", sized_number(length * codeword_width_, 0)},
         {"none_filled", sized_number(length, 0)},
         {"one_filled", sized_number(length, 1)},
         {"shifted", length == 1 ? "in_data" : fmt::format("{{window[{}:0], in_data}}", older_width - 1)},
         {"is_cut_off",
          window_.anticipation == 0 ? "1'b0" : fmt::format("!filled[{}]", window_.anticipation - 1)},
         {"sides", past_wires() + future_wires()},
         {"key", key(fmt::format("past_{}", window_.memory), codeword_at(window_.anticipation),
                     fmt::format("future_{}", window_.anticipation))},
         {"rows", rows()}});
  }

 private:
  // The newest has age 0.
  [[nodiscard]] std::string codeword_at(std::size_t age) const {
    return fmt::format("window[{}:{}]", (age + 1) * codeword_width_ - 1, age * codeword_width_);
  }

  [[nodiscard]] std::string key(const std::string& past, const std::string& codeword,
                                const std::string& future) const {
    if (window_ == Window{}) return codeword;
    return fmt::format("{{{}{}{}}}", window_.memory > 0 ? past + ", " : "", codeword,
                       window_.anticipation > 0 ? ", " + future : "");
  }

  [[nodiscard]] std::string past_wires() const {
    if (window_.memory == 0) return "";
    std::string text = past_.function("step_forward", "before");
    std::string before = past_.number(WindowSide::all_states);
    for (std::size_t step = 1; step <= window_.memory; ++step) {
      const std::size_t age = window_.anticipation + window_.memory + 1 - step;
      text += fmt::format("  wire [{}:0] past_{} = filled[{}] ? step_forward({}, {}) : {};\n",
                          past_.width() - 1, step, age, before, codeword_at(age), past_.start());
      before = fmt::format("past_{}", step);
    }
    return text;
  }

  [[nodiscard]] std::string future_wires() const {
    if (window_.anticipation == 0) return "";
    std::string text = future_.function("step_back", "after");
    std::string after = future_.number(WindowSide::all_states);
    for (std::size_t step = 1; step <= window_.anticipation; ++step) {
      text += fmt::format("  wire [{}:0] future_{} = step_back({}, {});\n", future_.width() - 1, step, after,
                          codeword_at(step - 1));
      after = fmt::format("future_{}", step);
    }
    return text;
  }

  [[nodiscard]] std::string rows() const {
    std::map<std::array<std::uint32_t, 3>, Letter> blocks;
    for (const std::uint32_t past : past_.last_layer()) {
      for (const std::uint32_t state : past_.members(past)) {
        for (const EdgeId edge : decoder_.edges_from(state_at(state))) {
          for (const std::uint32_t future : future_.last_layer()) {
            if (!std::ranges::binary_search(future_.members(future), index_of(decoder_.target(edge))))
              continue;
            blocks[{past, decoder_.input(edge)[0], future}] = decoder_.output(edge)[0];
          }
          limits_.check(Limit::table_size, blocks.size() * sizeof(*blocks.begin()),
                        "the sliding-block decoder");
        }
      }
    }
    std::string text;
    for (const auto& [place, block] : blocks) {
      const std::string codeword =
          fmt::format("{}'b{}", codeword_width_, decoder_.input_alphabet().name(place[1]));
      text += fmt::format("      {}: data = {}'b{};\n",
                          key(past_.number(place[0]), codeword, future_.number(place[2])), data_width_,
                          decoder_.output_alphabet().name(block));
    }
    return text;
  }

  const Transducer& decoder_;
  Window window_;
  const Limits& limits_;
  std::size_t codeword_width_;
  std::size_t data_width_;
  WindowSide past_;
  WindowSide future_;
};

}  // namespace

std::string sliding_block_body(const Transducer& decoder, Window window, const Limits& limits) {
  return SlidingBlockText(decoder, window, limits).body();
}

}  // namespace codomata
