#include <fmt/core.h>

#include <codomata/codes/decodability.hpp>

#include "parts.hpp"

namespace codomata {

IntegerCode::Parts::Parts(std::string code_name, IntegerGraph code_graph, Subcode code_words,
                          const Limits& code_limits)
    : name(std::move(code_name)),
      graph(std::move(code_graph)),
      words(code_words),
      limits(code_limits),
      search(path_search(graph.transducer(words, IntegerGraph::Excess::dropped))),
      is_cut(graph.is_cut(words)) {}

const Code& IntegerCode::Parts::exact_code() const {
  return exact.get([&] {
    const Code code = Code::from_numbers(graph.transducer(words), limits);
    return is_cut ? code.cut_from(graph.language(words)) : code;
  });
}

const Code& IntegerCode::Parts::guarded_code() const {
  if (!is_cut || search.greatest < UINT64_MAX) return exact_code();
  return guarded.get(
      [&] { return Code::from_numbers(graph.transducer(words, IntegerGraph::Excess::guarded), limits); });
}

void IntegerCode::Parts::require_prefix(std::string_view need) const {
  if (is_prefix.get([&] { return !find_prefix_pair(exact_code(), limits); })) return;
  throw PropertyError(fmt::format("{} is not a prefix code, so {}", name, need));
}

IntegerCode::IntegerCode(std::string name, IntegerGraph graph, Subcode words, const Limits& limits)
    : parts_(std::make_shared<const Parts>(std::move(name), std::move(graph), words, limits)),
      ready_table_(&parts_->ready_table) {}

const std::string& IntegerCode::name() const { return parts_->name; }
const Code& IntegerCode::code() const { return parts_->exact_code(); }
bool IntegerCode::is_cut() const { return parts_->is_cut; }
std::uint64_t IntegerCode::min_value() const { return search().least; }
std::uint64_t IntegerCode::max_value() const { return search().greatest; }
const PathSearch& IntegerCode::search() const { return parts_->search; }
const PathSearch& PathSearch::of(const IntegerCode& code) { return code.search(); }

IntegerCode IntegerCode::with_sign_bit() const {
  parts_->require_prefix("no sign bit can follow its words");
  const std::string zero = codeword(min_value());
  // A state of this graph, and how many bits of `zero` led to it; none if others did.
  using Place = std::pair<std::uint32_t, std::optional<std::size_t>>;
  IntegerGraph graph(parts_->limits);
  const Subcode doubled =
      graph.machine(Place{parts_->words.state, 0}, [&](const Place& place, const auto& to) {
        const auto& [state, matched] = place;
        std::vector<Subcode> ways;
        for (const auto& [bit, next] : parts_->graph.edges(matched == 0 ? parts_->words : Subcode{state})) {
          const char letter = bit == Bit::one ? '1' : '0';
          const auto now_matched =
              matched && zero[*matched] == letter ? std::optional(*matched + 1) : std::nullopt;
          Subcode rest{next.state};
          if (next.state == IntegerGraph::end.state) {
            rest = graph.field(now_matched == zero.size() ? 0 : 1);
          } else if (next.state != IntegerGraph::cut.state) {
            rest = to({next.state, now_matched});
          }
          ways.push_back(graph.word({&letter, 1}, rest + 2 * next.addend));
        }
        return graph.either(ways);
      });
  return {name() + " with a sign bit", std::move(graph), doubled, parts_->limits};
}

}  // namespace codomata
