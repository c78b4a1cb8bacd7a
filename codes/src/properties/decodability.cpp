#include <fmt/format.h>

#include <codomata/automata/ambiguity.hpp>
#include <codomata/automata/detail/common_future.hpp>
#include <codomata/automata/detail/pair_search.hpp>
#include <codomata/automata/reverse.hpp>
#include <codomata/automata/search.hpp>
#include <codomata/codes/decodability.hpp>
#include <codomata/core/detail/strings.hpp>

#include "requirements.hpp"

namespace codomata {
namespace {

std::vector<StatePair> boundary_pairs(const Code& code) {
  std::vector<StatePair> pairs;
  for (const StateId state : boundary_states(code)) pairs.push_back({state, state});
  return pairs;
}

// Goes on to two different paths from one boundary, at the moment when the first of them ends a codeword.
std::optional<StatePair> next_pending_end(const Code& code, DivergenceSearch& search) {
  while (const auto ends = search.next()) {
    if (code.is_boundary((*ends)[0]) || code.is_boundary((*ends)[1])) {
      search.prune();
      return ends;
    }
  }
  return std::nullopt;
}

// The shorter word and the longer one.
std::optional<std::array<Word, 2>> find_nested_words(const Code& code, const Limits& limits) {
  const Transducer& machine = code.decoder_graph();
  if (machine.is_deterministic()) return std::nullopt;
  DivergenceSearch search(machine, boundary_pairs(code), limits);
  const auto ends = next_pending_end(code, search);
  if (!ends) return std::nullopt;

  const Word part = common_input(machine, search.path());
  const StateId state = code.is_boundary((*ends)[0]) ? (*ends)[1] : (*ends)[0];
  const auto ways_out = ShortestPaths::to(machine, boundary_states(code));
  return std::array{part, joined(part, input_of(machine, ways_out.path(state)))};
}

// The mirror of a large tree has a choice of every leaf, and the pairs of those are too many. Where no word
// has two paths, the mirrored words alone will do, as a deterministic graph.
Code mirror_image(const Code& code, const Limits& limits) {
  constexpr std::size_t many_leaves = 500;
  const bool is_large_tree =
      code.symbol_kind() == SymbolKind::numbers && code.graph().is_deterministic() &&
      IncomingEdges(code.graph())[code.graph().initial_states()[0]].size() > many_leaves;
  return is_large_tree ? Code::from_words(reverse(codeword_graph(code)), limits) : code.mirrored(limits);
}

}  // namespace

std::optional<TwoParses> find_ambiguity(const Code& code, const Limits& limits) {
  const Transducer& machine = code.decoder_graph();
  // A suffix code has a large pair graph, and needs none.
  if (machine.is_deterministic() || reverse(code.graph()).is_deterministic()) return std::nullopt;
  auto ambiguity = code.symbol_kind() == SymbolKind::numbers ? find_ambiguity(machine, limits)
                                                             : find_two_outputs(machine, limits);
  if (!ambiguity) return std::nullopt;
  auto& paths = ambiguity->paths;
  TwoParses witness{code.channel().spell(ambiguity->input),
                    {code.parse_along(paths[0]), code.parse_along(paths[1])},
                    std::move(paths)};
  // An empty path does not tell in which state it ends, and so what is written there.
  for (std::size_t side = 0; side < 2 && ambiguity->input.empty(); ++side) {
    for (const Letter symbol : ambiguity->outputs.at(side))
      witness.parses.at(side).symbols.push_back(code.symbols().name(symbol));
  }
  return witness;
}

std::string describe(const TwoParses& witness) {
  const auto spelled = [](const Parse& parse) {
    return in_quotes(fmt::format("{}", fmt::join(parse.symbols, " ")));
  };
  return fmt::format("{} is both {} and {}", in_quotes(witness.text), spelled(witness.parses[0]),
                     spelled(witness.parses[1]));
}

std::optional<NestedWords> find_prefix_pair(const Code& code, const Limits& limits) {
  const auto words = find_nested_words(code, limits);
  if (!words) return std::nullopt;
  return NestedWords{code.channel().spell((*words)[0]), code.channel().spell((*words)[1])};
}

std::optional<NestedWords> find_suffix_pair(const Code& code, const Limits& limits) {
  const auto words = find_nested_words(mirror_image(code, limits), limits);
  if (!words) return std::nullopt;
  return NestedWords{code.channel().spell(reversed((*words)[0])),
                     code.channel().spell(reversed((*words)[1]))};
}

Outcome<std::uint64_t, EndlessWait> deciphering_delay(const Code& code, const Limits& limits) {
  const Transducer& machine = code.decoder_graph();
  std::uint64_t delay = 0;
  if (machine.is_deterministic()) return delay;

  std::vector<StatePair> starts = boundary_pairs(code);
  std::ranges::copy(initial_pairs(machine, limits), std::back_inserter(starts));
  DivergenceSearch search(machine, starts, limits);
  CommonFuture future(machine, Merging::allowed, limits);
  while (const auto ends = next_pending_end(code, search)) {
    if (const auto length = future.length(*ends)) {
      delay = std::max(delay, *length + std::uint64_t{1});
      continue;
    }
    const auto spelled = [&](const PairPath& path) {
      return code.channel().spell(common_input(machine, path));
    };
    const Lasso lasso = future.lasso(*ends);
    PairPath start = search.path();
    start.insert(start.end(), lasso.stem.begin(), lasso.stem.end());
    return EndlessWait{spelled(start), spelled(lasso.loop)};
  }
  return delay;
}

}  // namespace codomata
