
#include <fmt/format.h>

#include <codomata/automata/builder.hpp>
#include <codomata/automata/detail/paths.hpp>
#include <codomata/codes/code.hpp>

namespace codomata {
namespace {

StateId required_root(const Code& code) {
  if (!code.root()) throw PropertyError("the code has state, so it is not one set of codewords");
  return *code.root();
}

// Calls `visit` on the path of each codeword, by length, until it returns false. It follows only edges from
// which the root can be reached in exactly the letters that remain, so it meets no dead end.
void for_each_codeword(const Code& code, const Limits& limits,
                       const std::predicate<const Path&> auto& visit) {
  const Transducer& machine = code.decoder_graph();
  const StateId root = required_root(code);
  // [n][state]: whether it first meets the root after n letters
  std::vector returns_in{StateMap<bool>(machine.state_count())};
  returns_in[0][root] = true;
  const auto leads_to_root = [&](EdgeId edge, std::size_t remaining) {
    return returns_in[remaining][machine.target(edge)] && (machine.target(edge) != root || remaining == 0);
  };
  const auto follow = [&](const Path& path) {
    const std::size_t remaining = returns_in.size() - 1 - path.size();
    if (!leads_to_root(path.back(), remaining)) return Onward::turn_back;
    if (remaining > 0) return Onward::extend;
    return visit(path) ? Onward::turn_back : Onward::stop;
  };
  for (std::size_t length = 1;; ++length) {
    limits.check(Limit::word_length, length, "the list of codewords");
    limits.check(Limit::memory, length * machine.state_count() / 8, "the list of codewords");
    StateMap<bool>& level = returns_in.emplace_back(machine.state_count());
    bool is_any = false;
    for (const EdgeId edge : machine.edges()) {
      if (leads_to_root(edge, length - 1)) is_any = level[machine.source(edge)] = true;
    }
    if (!is_any || !for_each_path(machine, root, follow)) return;
  }
}

}  // namespace

Transducer codeword_graph(const Code& code) {
  const StateId root = required_root(code);
  const Transducer& decoder = code.decoder_graph();
  TransducerBuilder builder = builder_like(decoder, no_limits);
  builder.add_states(decoder.state_count());
  const StateId end = builder.add_state();
  builder.set_initial(root);
  builder.set_final(end);
  for (const EdgeId edge : decoder.edges()) {
    builder.copy_edge(decoder.source(edge), decoder.target(edge) == root ? end : decoder.target(edge),
                      decoder, edge);
  }
  return std::move(builder).build();
}

Table first_codewords(const Code& code, std::uint64_t skipped, std::uint64_t count, const Limits& limits) {
  Table rows;
  std::uint64_t seen = 0;
  std::uint64_t bytes = 0;
  limits.check(Limit::edges, skipped, "the list of codewords");
  for_each_codeword(code, limits, [&](const Path& path) {
    bytes += path.size() * sizeof(EdgeId) + sizeof(TableRow);
    limits.check(Limit::memory, bytes, "the list of codewords");
    if (seen++ >= skipped && count > 0) {
      const Parse parse = code.parse_along(path);
      rows.push_back({fmt::format("{}", fmt::join(parse.symbols, code.symbols().is_characters() ? "" : " ")),
                      parse.codewords[0]});
    }
    return rows.size() < count;
  });
  return rows;
}

}  // namespace codomata
