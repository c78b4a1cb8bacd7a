#include <algorithm>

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

// Lists the first returns to the root by length. It follows only edges from which the root can be
// reached in exactly the letters that remain, so it meets no dead end.
class CodewordLister {
 public:
  CodewordLister(const Code& code, const Limits& limits)
      : machine_(code.decoder_graph()), root_(required_root(code)), limits_(limits) {
    returns_in_.emplace_back(machine_.state_count());
    returns_in_[0][root_] = true;
  }

  // Calls `visit` on the path of each codeword until it returns false.
  void run(const std::predicate<const Path&> auto& visit) {
    while (add_level()) {
      if (returns_in_.back()[root_] && !visit_longest(visit)) return;
    }
  }

 private:
  [[nodiscard]] bool leads_home(EdgeId edge, std::size_t remaining) const {
    const StateId target = machine_.target(edge);
    return returns_in_[remaining][target] && (target != root_ || remaining == 0);
  }

  bool add_level() {
    limits_.check(Limit::word_length, returns_in_.size(), "the list of codewords");
    limits_.check(Limit::memory, returns_in_.size() * machine_.state_count() / 8, "the list of codewords");
    StateMap<bool> level(machine_.state_count());
    bool is_any = false;
    for (const EdgeId edge : machine_.edges()) {
      if (leads_home(edge, returns_in_.size() - 1)) is_any = level[machine_.source(edge)] = true;
    }
    returns_in_.push_back(std::move(level));
    return is_any;
  }

  bool visit_longest(const std::predicate<const Path&> auto& visit) {
    const std::size_t length = returns_in_.size() - 1;
    return for_each_path(machine_, root_, [&](const Path& path) {
      if (!leads_home(path.back(), length - path.size())) return Onward::turn_back;
      if (path.size() < length) return Onward::extend;
      return visit(path) ? Onward::turn_back : Onward::stop;
    });
  }

  const Transducer& machine_;
  StateId root_;
  const Limits& limits_;
  std::vector<StateMap<bool>> returns_in_;  // [n][state]: whether it first meets the root after n letters
};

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
  CodewordLister(code, limits).run([&](const Path& path) {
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
