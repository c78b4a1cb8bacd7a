// The C decoder of an integer code whose graph is not deterministic: its bimachine, a few bits at a step.
#include <utility>

#include <fmt/format.h>

#include <codomata/automata/detail/left_automaton.hpp>

#include "integer_shortcuts.hpp"

namespace codomata {
namespace {

constexpr std::string_view next_sets_text = R"(
#ifndef ${NAME}_SMALL
/* A set has the states of all the readings, and perhaps more. For each set and bit, the next. */
static const uint16_t ${side}_next_sets[] = {
${next_sets}};
#endif
)";

constexpr std::string_view bimachine_shortcut_text = R"(
/* The states of each set, and where they begin. */
static const uint32_t ${side}_members[] = {
${members}};
static const uint32_t ${side}_first_members[] = {
${first_members}};

/* For each set and ${unit} bits: the next set, or ${sets} for none, and the origin of its first member. */
static const uint16_t ${side}_after[] = {
${after}};
static const uint16_t ${side}_origins[] = {
${origins}};

/* For each origin: the member of the set before, or ${no_path} for none, and what the path adds up. */
static const ${member_type} ${side}_sources[] = {
${sources}};

typedef struct {
  uint64_t addend, rest;            /* to the number that is open, and the sum after the last that ends */
  ${ended_type} ended[${most}]; /* how many end, and then all of them but the first */
} ${side}_yield;

static const ${side}_yield ${side}_yields[] = {
${yields}};

/* Goes forwards through the sets, and back along the paths until they are one. It writes that one. */
static ${name}_result ${side}_skim(${side} *s, const uint8_t *bytes, size_t count,
    ${name}_symbol *symbols, size_t room, ${name}_result done) {
  enum { chunk = 512 };
  uint16_t origins[chunk], sets[chunk + 1];
  ${member_type} members[${no_path}];
  for (;;) {
    const uint64_t start = 8 * (uint64_t)done.read - s->unread_bits, left = 8 * (uint64_t)count - start;
    size_t steps = (room - done.written) / ${most}, written = done.written, set = s->set, at, paths, path, member;
    uint64_t sum;
    int is_certain = 0;
    if (left < 256 || steps < 16 + ${queue}) return done;
    steps = steps - ${queue} < chunk ? steps - ${queue} : (size_t)chunk;
    if (steps > (left - 64) / ${unit}) steps = (size_t)(left - 64) / ${unit};
    for (at = 0; at < steps; ++at) {
      const size_t bits = (size_t)(${name}_peek(bytes, start + at * ${unit}) >> (64 - ${unit}));
      const size_t next = (${side}_after + bits * ${sets})[set];
      if (next == ${sets}) break;
      origins[at] = (${side}_origins + bits * ${sets})[set];
      sets[at + 1] = (uint16_t)(set = next);
    }

    paths = ${side}_first_members[set + 1] - ${side}_first_members[set];
    for (path = 0; path < paths; ++path) members[path] = (${member_type})path;
    for (; at > 0 && !is_certain; --at) {
      size_t kept = 0;
      for (path = 0; path < paths; ++path) {
        const ${member_type} source = ${side}_sources[origins[at - 1] + members[path]];
        if (source != ${no_path} && (kept == 0 || source != members[kept - 1])) members[kept++] = source;
      }
      paths = kept;
      is_certain = paths == 1;
    }
    if (!is_certain || at == 0) return done;
    steps = at;
    for (member = members[0]; at-- > 0;) {
      const size_t first = origins[at];
      origins[at] = (uint16_t)(first + member);
      member = (${side}_sources + first)[member];
      if (member == ${no_path}) return done;
    }
    member = ${side}_members[${side}_first_members[s->set] + member];
    for (path = 0; s->readings[s->current][path].state != member;) {
      if (++path == s->reading_count) return done;
    }

    for (at = 0; at < s->readings[s->current][path].number_count; ++at)
      symbols[written++] = (${name}_symbol)${side}_value(s->readings[s->current][path].numbers[at]);
    for (sum = s->readings[s->current][path].sum, at = 0; at < steps; ++at) {
      const ${side}_yield *yield = ${side}_yields + origins[at];
      const size_t ended = (size_t)yield->ended[0];
      if (yield->addend > ${greatest}u - sum) return done;
      sum += yield->addend;
      symbols[written] = (${name}_symbol)${side}_value(sum);
${copies}      sum = (sum & (0 - (uint64_t)(ended == 0))) | yield->rest;
      written += ended;
    }
    s->set = sets[steps];
    s->reading_count = 1;
    s->readings[s->current][0].state = ${side}_members[${side}_first_members[s->set] + members[0]];
    s->readings[s->current][0].sum = sum;
    s->readings[s->current][0].number_count = 0;
    done.written = written;
    done = ${side}_move(s, bytes, steps * ${unit}, done);
  }
}
)";

std::optional<LeftAutomaton::Passage> passage_on(const LeftAutomaton& left, std::uint32_t set, unsigned bits,
                                                 unsigned length) {
  Word word;
  while (length-- > 0) word.push_back(bits >> length & 1);
  return left.read(set, word);
}

std::size_t origins_for(const LeftAutomaton& left, unsigned unit) {
  std::size_t count = 0;
  for (std::uint32_t step = 0; step < left.sets().size() << unit; ++step) {
    if (const auto way = passage_on(left, step >> unit, step % (1U << unit), unit))
      count += left.sets()[way->target].size();
  }
  return count;
}

// The sums between the ends of words, or none if one exceeds `greatest`.
std::optional<std::vector<std::uint64_t>> sums_along(const Transducer& graph, std::span<const EdgeId> path,
                                                     std::uint64_t greatest) {
  std::vector<std::uint64_t> sums{0};
  for (const EdgeId edge : path) {
    if (graph.addend(edge) > greatest - sums.back()) return std::nullopt;
    sums.back() += graph.addend(edge);
    if (!graph.output(edge).empty()) sums.push_back(0);
  }
  return sums;
}

// The tables of the steps of `unit` bits.
Substitutions steps_of(const Transducer& graph, const LeftAutomaton& left, unsigned unit,
                       std::uint64_t greatest) {
  const std::uint32_t sets = left.sets().size();
  const std::size_t no_path = left.largest_set();
  std::vector<std::string> after;
  std::vector<std::string> origins;
  std::vector<std::string> sources;
  std::vector<std::string> yields;
  std::size_t most = 1;
  std::uint64_t greatest_ended = unit;
  std::array<EdgeId, LeftAutomaton::longest_passage> path{};
  for (std::uint32_t step = 0; step < sets << unit; ++step) {
    const auto way = passage_on(left, step % sets, step / sets, unit);
    after.push_back(std::to_string(way ? way->target : sets));
    origins.push_back(std::to_string(sources.size()));
    for (std::uint32_t member = 0; way && member < left.sets()[way->target].size(); ++member) {
      const auto source = way->trace_back(member, path);
      const auto sums = source ? sums_along(graph, std::span(path).first(unit), greatest) : std::nullopt;
      sources.push_back(std::to_string(sums ? *source : no_path));
      std::vector<std::uint64_t> ended = sums.value_or(std::vector<std::uint64_t>{0});
      const std::size_t count = ended.size() - 1;
      const std::uint64_t addend = std::exchange(ended[0], count);
      const std::uint64_t rest = count == 0 ? 0 : ended.back();
      ended.resize(std::max<std::size_t>(count, 1));
      most = std::max(most, count);
      greatest_ended = std::max(greatest_ended, std::ranges::max(ended));
      yields.push_back(fmt::format("{{{}u,{}u,{{{}u}}}}", addend, rest, fmt::join(ended, "u,")));
    }
  }
  std::string copies;
  for (std::size_t at = 1; at < most; ++at) {
    copies += fmt::format(
        "      symbols[written + {0}] = (${{name}}_symbol)${{side}}_value(yield->ended[{0}]);\n", at);
  }
  return {{"unit", std::to_string(unit)},
          {"sets", std::to_string(sets)},
          {"after", wrapped_list(after)},
          {"origins", wrapped_list(origins)},
          {"sources", wrapped_list(sources)},
          {"yields", wrapped_list(yields)},
          {"no_path", std::to_string(no_path)},
          {"member_type", c_type_for(no_path)},
          {"ended_type", c_type_for(greatest_ended)},
          {"most", std::to_string(most)},
          {"copies", copies},
          {"greatest", std::to_string(greatest)}};
}

}  // namespace

NumberShortcut bimachine_shortcut(const Transducer& graph, std::uint64_t greatest, const Limits& limits) {
  constexpr std::size_t usual_origins = 1 << 15;
  Limits modest = limits;
  modest.states = std::min<std::uint64_t>(limits.states, 1 << 12);
  const auto left = LeftAutomaton::of(graph, modest);
  if (!left || origins_for(*left, 1) > UINT16_MAX) return {};
  unsigned unit = 1;
  while (unit < LeftAutomaton::longest_passage && origins_for(*left, unit + 1) <= usual_origins) ++unit;

  std::vector<std::string> next_sets;
  std::vector<std::string> members;
  std::vector<std::string> first_members{"0"};
  for (std::uint32_t set = 0; set < left->sets().size(); ++set) {
    for (const unsigned bit : {0U, 1U})
      next_sets.push_back(
          std::to_string(passage_on(*left, set, bit, 1).value_or(LeftAutomaton::Passage()).target));
    for (const std::uint32_t state : left->sets()[set]) members.push_back(std::to_string(state));
    first_members.push_back(std::to_string(members.size()));
  }
  Substitutions values = steps_of(graph, *left, unit, greatest);
  values.insert({{"members", wrapped_list(members)}, {"first_members", wrapped_list(first_members)}});
  return {.tables = filled(next_sets_text, {{"next_sets", wrapped_list(next_sets)}}),
          .start = fmt::format("  s->set = {};\n",
                               left->set_with(Word{index_of(graph.initial_states()[0])}).value()),
          .read = "#ifndef ${NAME}_SMALL\n  s->set = ${side}_next_sets[2 * s->set + bit];\n#endif\n",
          .shortcut = filled(bimachine_shortcut_text, values)};
}

}  // namespace codomata
