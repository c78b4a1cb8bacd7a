// A chain of groups, each giving the length of the next, and a delimiter after the last, which is the
// value. Groups are the strings that cannot be taken for the delimiter, numbered from 1 by length and
// then in order. In Elias's omega code and in Even and Rodeh's the delimiter is 0, so they are binary
// numbers. Range: 1 to 2^64 - 1, and Even and Rodeh's from 0. Suits: very large values, with no known scale.
// Elias, "Universal Codeword Sets and Representations of the Integers"; Even and Rodeh, "Economical
// Encoding of Commas Between Strings"; Yamamoto, "A New Recursive Universal Code of the Positive Integers".
#include "families.hpp"

namespace codomata {
namespace {

class GroupChain {
 public:
  // A group with the value m is followed by one of m + extra bits.
  GroupChain(IntegerGraph& graph, std::string delimiter, unsigned extra)
      : graph_(graph), delimiter_(std::move(delimiter)), extra_(extra) {
    for (unsigned length = 1; firsts_.back() < beyond_64_bits; ++length) {
      firsts_.push_back(firsts_.back() + power_of_two(length) - excluded(length));
    }
  }

  // Lengths grow so fast that this recurses five deep at most.
  [[nodiscard]] Subcode after_group(WideNumber value) {
    if (value + extra_ >= firsts_.size()) return last_group() + value;
    const auto length = static_cast<unsigned>(value + extra_);
    std::vector<IntegerGraph::Entry> entries{{delimiter_, IntegerGraph::end + value}};
    WideNumber first = firsts_[length - 1];
    for (const std::string& start : group_starts(length)) {
      const auto width = static_cast<unsigned>(length - start.size());
      if (first >= firsts_.size()) entries.push_back({start, graph_.field(width, last_group()) + first});
      for (std::uint64_t rest = 0; first < firsts_.size() && rest < power_of_two(width); ++rest) {
        entries.push_back({start + binary_digits(rest, width), after_group(first + rest)});
      }
      first += power_of_two(width);
    }
    return graph_.table(entries);
  }

 private:
  [[nodiscard]] WideNumber excluded(unsigned length) const {
    return power_of_two(length - std::min<std::size_t>(length, delimiter_.size()));
  }

  // The ways to leave the delimiter within `length` bits, in dictionary order.
  [[nodiscard]] std::vector<std::string> group_starts(unsigned length) const {
    std::vector<std::string> starts;
    for (std::size_t at = 0; at < length && at < delimiter_.size(); ++at) {
      starts.push_back(delimiter_.substr(0, at) + (delimiter_[at] == '0' ? '1' : '0'));
    }
    std::ranges::sort(starts);
    return starts;
  }

  [[nodiscard]] Subcode last_group() {
    if (!last_group_) last_group_ = graph_.table({{delimiter_, IntegerGraph::end}}, IntegerGraph::cut);
    return *last_group_;
  }

  IntegerGraph& graph_;
  std::string delimiter_;
  unsigned extra_;
  std::vector<WideNumber> firsts_{1};  // the least value of each length from 1, until one is too large
  std::optional<Subcode> last_group_;
};

Subcode even_rodeh_words(IntegerGraph& graph, ParameterReader& /*none*/) {
  GroupChain chain(graph, "0", 0);
  std::vector<IntegerGraph::Entry> entries{{"0", graph.field(2)}};
  for (std::uint64_t value = 4; value < 8; ++value)
    entries.push_back({binary_digits(value), chain.after_group(value)});
  return graph.table(entries);
}

Subcode yamamoto_recursive_words(IntegerGraph& graph, ParameterReader& read) {
  const std::string delimiter = read.bits("DELIMITER", 16);
  return graph.word(delimiter[0] == '0' ? "1" : "0", GroupChain(graph, delimiter, 1).after_group(1));
}

}  // namespace

IntegerFamilies omega_families() {
  return {{"omega", "", "Elias: a chain of lengths, then the digits and a zero; from 1",
           [](IntegerGraph& graph, ParameterReader& /*none*/) {
             return GroupChain(graph, "0", 1).after_group(1);
           }},
          {"even-rodeh", "", "omega with a first group of three bits; from 0", even_rodeh_words},
          {"yamamoto-recursive", "DELIMITER", "omega with any delimiter, such as 00; from 1",
           yamamoto_recursive_words, each_of({"0", "00", "100"})}};
}

}  // namespace codomata
