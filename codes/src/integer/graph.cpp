#include <bit>
#include <ranges>

#include <fmt/core.h>

#include <codomata/codes/integer/graph.hpp>
#include <codomata/core/detail/strings.hpp>

namespace codomata {
namespace {

Bit bit_named(char character) {
  if (character != '0' && character != '1') throw InputError("a word of an integer code has only 0 and 1");
  return character == '1' ? Bit::one : Bit::zero;
}

}  // namespace

std::string binary_digits(std::uint64_t value, unsigned width) {
  std::string digits;
  for (unsigned place = width; place-- > 0;) digits += (value >> place & 1) != 0 ? '1' : '0';
  return digits;
}

std::string binary_digits(std::uint64_t value) {
  return binary_digits(value, static_cast<unsigned>(64 - std::countl_zero(value)));
}

Subcode IntegerGraph::add_state(std::vector<Edge> edges) {
  limits_.check(Limit::states, edges_.size() + 1, "the integer code");
  edges_.push_back(std::move(edges));
  return {static_cast<std::uint32_t>(edges_.size() - 1)};
}

std::vector<IntegerGraph::Edge> IntegerGraph::edges(Subcode words) const {
  if (words.state == end.state) throw InputError("the empty word cannot be a codeword");
  if (words.state == cut.state) throw InputError("a cut must come after a bit");
  std::vector<Edge> found = edges_.at(words.state);
  if (!found.empty() && found[0].next.state == none.state)
    throw InputError("a state of a machine must come after a bit");
  for (Edge& edge : found) edge.next.addend += words.addend;
  return found;
}

Subcode IntegerGraph::branch(Subcode zero, Subcode one) {
  const std::tuple key{zero.state, one.state, zero.addend, one.addend};
  if (const auto known = branches_.find(key); known != branches_.end()) return known->second;
  std::vector<Edge> both{{Bit::zero, zero}, {Bit::one, one}};
  std::erase_if(both, [](const Edge& edge) { return edge.next.state == none.state; });
  return both.empty() ? none : branches_[key] = add_state(std::move(both));
}

Subcode IntegerGraph::step(Bit bit, Subcode same, Subcode other) {
  return bit == Bit::zero ? branch(same, other) : branch(other, same);
}

Subcode IntegerGraph::word(std::string_view bits, Subcode next) {
  Subcode chain{next.state};
  for (const auto& bit : std::views::reverse(bits)) chain = step(bit_named(bit), chain, none);
  return chain + next.addend;
}

Subcode IntegerGraph::either(const std::vector<Subcode>& parts) {
  std::vector<Edge> all;
  for (const Subcode part : parts) std::ranges::copy(edges(part), std::back_inserter(all));
  return add_state(std::move(all));
}

Subcode IntegerGraph::repeat(Bit bit, WideNumber step, Subcode exit) {
  const Subcode loop = either({exit});
  edges_[loop.state].push_back({bit, loop + step});
  return loop;
}

Subcode IntegerGraph::field(std::uint64_t width, Subcode next) {
  Subcode chain{next.state};
  for (std::uint64_t place = 0; place < width; ++place) chain = branch(chain, chain + power_of_two(place));
  return chain + next.addend;
}

// Of the strings of `width` bits, the first `shorts` are words, and the others take one more bit.
Subcode IntegerGraph::minimal_binary(WideNumber size) {
  unsigned width = 0;
  while (size >> (width + 1) != 0) ++width;
  const WideNumber shorts = 2 * power_of_two(width) - size;
  if (shorts == power_of_two(width)) return field(width);
  // Follows the first long word from its end. Short words branch off below it, and long ones above.
  Subcode border = field(1);
  for (unsigned place = 0; place < width; ++place) {
    const WideNumber half = power_of_two(place);
    border = (shorts & half) != 0 ? branch(field(place), border + half)
                                  : branch(border, field(place + 1) + (2 * half - shorts % half));
  }
  return border;
}

Subcode IntegerGraph::unary(Bit run, const std::vector<Subcode>& exits, Subcode beyond) {
  for (const auto& exit : std::views::reverse(exits)) beyond = step(run, beyond, exit);
  return beyond;
}

Subcode IntegerGraph::buckets(Bit run, WideNumber first, const std::function<WideNumber(unsigned)>& size) {
  std::vector<Subcode> exits;
  for (;;) {
    const WideNumber values = size(static_cast<unsigned>(exits.size()));
    if (values == 0 || first >= beyond_64_bits) return unary(run, exits, values == 0 ? none : cut);
    limits_.check(Limit::word_length, exits.size() + 1, "the last bucket");
    exits.push_back(minimal_binary(values) + first);
    first += values;
  }
}

Subcode IntegerGraph::by_length(unsigned first, const std::function<std::string(std::uint64_t)>& header) {
  std::vector<Entry> entries;
  if (first == 0) entries.push_back({header(0), end});
  for (unsigned length = 1; length <= 64; ++length) {
    entries.push_back({header(length), field(length - 1) + power_of_two(length - 1)});
  }
  // Longer headers only mark where they leave the tree, so each order of magnitude needs no more than one.
  for (std::uint64_t length = 65; length < 1U << 20; length = length < 257 ? length + 1 : 2 * length - 1) {
    entries.push_back({header(length), cut});
  }
  return table(entries);
}

Subcode IntegerGraph::table(const std::vector<Entry>& entries, Subcode otherwise) {
  const Subcode root = add_state({});
  const auto follow = [&](std::uint32_t state, Bit bit) {
    const auto edge = std::ranges::find(edges_[state], bit, &Edge::bit);
    return edge == edges_[state].end() ? none.state : edge->next.state;
  };
  // Cuts come last, and end at their first bit that no other word has.
  const auto insert = [&](const Entry& entry) {
    const bool is_cut_off = entry.next.state == cut.state;
    std::uint32_t state = root.state;
    for (std::size_t at = 0; at < entry.word.size() && state >= root.state; ++at) {
      const Bit bit = bit_named(entry.word[at]);
      if (follow(state, bit) == none.state) {
        const bool is_last = is_cut_off || at + 1 == entry.word.size();
        const Subcode next = is_last ? entry.next : add_state({});
        edges_[state].push_back({bit, next});
        if (is_last) return;
      }
      state = follow(state, bit);
    }
    if (!is_cut_off || state != cut.state) {
      throw InputError(
          fmt::format("the word {} begins another, or another begins it", in_quotes(entry.word)));
    }
  };
  for (const bool is_cut_off : {false, true}) {
    for (const Entry& entry : entries) {
      if (entry.next.state != none.state && (entry.next.state == cut.state) == is_cut_off) insert(entry);
    }
  }
  for (std::uint32_t state = root.state; state < edges_.size() && otherwise.state != none.state; ++state) {
    for (const Bit bit : {Bit::zero, Bit::one}) {
      if (follow(state, bit) == none.state) edges_[state].push_back({bit, otherwise});
    }
  }
  return root;
}

}  // namespace codomata
