// An integer code in C: the search for a path with a given sum, and a walk along every path at once.
#include <algorithm>

#include <fmt/core.h>

#include <codomata/automata/detail/c_program.hpp>
#include <codomata/automata/subsets.hpp>
#include <codomata/codes/export.hpp>

#include "c_integers.hpp"
#include "integer/path_search.hpp"
#include "integer_shortcuts.hpp"
#include "properties/requirements.hpp"

namespace codomata {
namespace {

constexpr std::string_view search_members = R"(  size_t length, sent; /* of the path of the last codeword */
  struct {
    uint64_t turns, rest; /* of the node's loop, and what is left to add after them */
    uint32_t node, step;
    int is_bit_pending;
  } path[${depth}];
)";

constexpr std::string_view search_definitions = R"(
/* A codeword is the path through this graph whose addends sum to its number. */
typedef struct {
  uint64_t loop_addend; /* 0 if it has no loop */
  uint32_t first_step, end_step;
  uint8_t loop_bit;
} ${side}_node;

static const ${side}_node ${side}_nodes[] = {
${nodes}};

/* The sums that begin with a step lie in least..greatest, and exceed least only by free_bits. */
typedef struct {
  uint64_t least, greatest, free_bits, addend;
  uint32_t next;
  uint8_t bit;
} ${side}_step;

static const ${side}_step ${side}_steps[] = {
${steps}};

static void ${side}_start(${side} *s) { s->length = s->sent = 0; }

static int ${side}_fits(const ${side}_step *step, uint64_t rest) {
  return step->least <= rest && rest <= step->greatest && ((rest - step->least) & ~step->free_bits) == 0;
}

static void ${side}_enter(${side} *s, size_t at, uint32_t index, uint64_t rest) {
  const ${side}_node *node = &${side}_nodes[index];
  s->path[at].turns = node->loop_addend ? (rest - ${side}_steps[node->first_step].least) / node->loop_addend : 0;
  s->path[at].rest = rest - s->path[at].turns * node->loop_addend;
  s->path[at].node = index;
  s->path[at].step = node->end_step;
  s->path[at].is_bit_pending = 1;
}

/* Takes the last step that fits, and goes back where none does. */
static int ${side}_read(${side} *s, uint64_t value) {
  size_t at = 0;
  if (value - ${least_value} > ${value_span}) return 0;
  ${side}_enter(s, 0, ${start}, ${to_number});
  for (;;) {
    const ${side}_step *step;
    if (s->path[at].step == ${side}_nodes[s->path[at].node].first_step) {
      if (at-- == 0) return 0;
      continue;
    }
    step = &${side}_steps[--s->path[at].step];
    if (!${side}_fits(step, s->path[at].rest)) continue;
    if (step->next == ${goal}) break;
    ${side}_enter(s, at + 1, step->next, s->path[at].rest - step->addend);
    ++at;
  }
  s->length = at + 1;
  s->sent = 0;
  return 1;
}

static int ${side}_end(${side} *s) { return s->sent == s->length; }

static unsigned ${side}_write(${side} *s, uint64_t *bits) {
  const int is_backward = ${is_backward}; /* whether the path begins with the last bit */
  const size_t at = is_backward ? s->length - 1 - s->sent : s->sent;
  unsigned size = 1;
  if (s->sent == s->length) return 0;
  if (s->path[at].is_bit_pending && (is_backward || s->path[at].turns == 0)) {
    *bits = ${side}_steps[s->path[at].step].bit;
    s->path[at].is_bit_pending = 0;
  } else {
    size = s->path[at].turns < 32 ? (unsigned)s->path[at].turns : 32;
    *bits = ${side}_nodes[s->path[at].node].loop_bit ? ((uint64_t)1 << size) - 1 : 0;
    s->path[at].turns -= size;
  }
  if (!s->path[at].is_bit_pending && s->path[at].turns == 0) ++s->sent;
  return size;
}
)";

constexpr std::string_view reading_members = R"(  size_t reading_count;
  unsigned current; /* which of the two lists holds the ways to read the bits so far */
  struct {
    uint64_t sum, numbers[${queue}]; /* of the word that is open, and of those that are still pending */
    uint32_t state, number_count;
  } readings[2][${readings}];
${set})";

constexpr std::string_view reading_definitions = R"(
/* A word's number is the sum of the addends on its path from state ${root} back to it. */
typedef struct {
  uint64_t addend;
  uint32_t next;
} ${side}_edge;

static const ${side}_edge ${side}_edges[] = {
${edges}};

/* For each state and bit, where its edges begin. */
static const ${first_type} ${side}_first_edges[] = {
${firsts}};
${shortcut_tables}
static uint64_t ${side}_value(uint64_t number) {
  const uint64_t place = number - ${offset};
  return ${to_value};
}

static void ${side}_start(${side} *s) {
  s->reading_count = 1;
  s->current = 0;
  s->readings[0][0].sum = 0;
  s->readings[0][0].state = ${root};
  s->readings[0][0].number_count = 0;
${shortcut_start}}

static int ${side}_read(${side} *s, uint64_t bit) {
  const unsigned now = s->current, next = 1 - now;
  size_t at, index, count = 0;
  for (at = 0; at < s->reading_count; ++at) {
    const size_t place = 2 * (size_t)s->readings[now][at].state + (size_t)bit;
    for (index = ${side}_first_edges[place]; index < ${side}_first_edges[place + 1]; ++index) {
      const ${side}_edge *edge = &${side}_edges[index];
      const uint64_t sum = s->readings[now][at].sum + edge->addend;
      if (edge->addend > ${greatest_number} - s->readings[now][at].sum) continue; /* no symbol is so large */
      if (count == ${readings} || s->readings[now][at].number_count == ${queue}) return 0;
      s->readings[next][count] = s->readings[now][at];
      s->readings[next][count].state = edge->next;
      s->readings[next][count].sum = edge->next == ${root} ? 0 : sum;
      if (edge->next == ${root}) s->readings[next][count].numbers[s->readings[next][count].number_count++] = sum;
      ++count;
    }
  }
  s->current = next;
  s->reading_count = count;
${shortcut_read}  return count > 0;
}

static int ${side}_end(${side} *s) {
  size_t at;
  for (at = 0; at < s->reading_count; ++at) {
    if (s->readings[s->current][at].state != ${root}) continue;
    s->readings[s->current][0] = s->readings[s->current][at];
    s->reading_count = 1;
    return 1;
  }
  return 0;
}

/* A number is certain once every reading begins with it. */
static unsigned ${side}_write(${side} *s, uint64_t *value) {
  const unsigned now = s->current;
  size_t at, later;
  if (s->reading_count == 0) return 0;
  for (at = 0; at < s->reading_count; ++at) {
    if (s->readings[now][at].number_count == 0) return 0;
    if (s->readings[now][at].numbers[0] != s->readings[now][0].numbers[0]) return 0;
  }
  *value = ${side}_value(s->readings[now][0].numbers[0]);
  for (at = 0; at < s->reading_count; ++at) {
    for (later = 1; later < ${queue}; ++later) {
      s->readings[now][at].numbers[later - 1] = s->readings[now][at].numbers[later];
    }
    --s->readings[now][at].number_count;
  }
  return 64;
}
)";

// Modulo 2^64.
CEngine search_engine(const PathSearch& search, Substitutions values) {
  const auto nodes = mapped(search.nodes, [](const PathSearch::Node& node) {
    return fmt::format("{{{}u, {}, {}, {}}}", node.loop_addend, node.first_step,
                       node.first_step + node.step_count, node.loop_bit);
  });
  const auto steps = mapped(search.steps, [](const PathSearch::Step& step) {
    return fmt::format("{{{:#x}, {:#x}, {:#x}, {:#x}, {}, {}}}", step.least, step.greatest, step.free_bits,
                       step.addend, step.next, step.bit);
  });
  values.insert({{"nodes", wrapped_list(nodes)},
                 {"steps", wrapped_list(steps)},
                 {"depth", std::to_string(search.depth + 1)},
                 {"start", std::to_string(search.start)},
                 {"goal", std::to_string(search.goal)},
                 {"is_backward", search.is_backward ? "1" : "0"}});
  return {filled(search_members, values), filled(search_definitions, values), 64};
}

// The most states that one input can lead to, or a bound on it.
std::size_t most_readings(const Transducer& graph, Limits limits) {
  limits.memory = std::min<std::uint64_t>(limits.memory, 32 << 20);
  try {
    const WordSet sets = subset_construction(graph, limits).members;
    std::size_t most = 1;
    for (std::uint32_t set = 0; set < sets.size(); ++set) most = std::max(most, sets[set].size());
    return most;
  } catch (const LimitError&) {
    return graph.state_count();
  }
}

CEngine reading_engine(const IntegerCodec& codec, Substitutions values, const Limits& limits) {
  const Code& code = codec.code();
  require_one_parse(code, limits);
  const std::uint64_t delay =
      require_bounded_delay(code, "the decoder has unbounded delay, so no fixed memory can run it", limits);
  const Transducer& graph = code.decoder_graph();
  std::vector<std::string> edges;
  std::vector<std::string> firsts{"0"};
  for (const StateId state : graph.states()) {
    for (const Letter bit : {0U, 1U}) {
      for (const EdgeId edge : graph.edges_reading(state, bit)) {
        edges.push_back(fmt::format("{{{:#x}, {}}}", graph.addend(edge), index_of(graph.target(edge))));
      }
      firsts.push_back(std::to_string(edges.size()));
    }
  }
  const std::uint64_t greatest = c_greatest_number(codec);
  const NumberShortcut fast =
      graph.is_deterministic() ? word_shortcut(graph, greatest) : bimachine_shortcut(graph, greatest, limits);
  values.insert({{"shortcut_tables", fast.tables},
                 {"shortcut_start", fast.start},
                 {"shortcut_read", fast.read},
                 {"set", fast.start.empty() ? "" : "  uint32_t set;\n"},
                 {"edges", wrapped_list(edges)},
                 {"firsts", wrapped_list(firsts)},
                 {"first_type", c_type_for(edges.size())},
                 {"root", std::to_string(index_of(code.root().value()))},
                 {"queue", std::to_string(delay + 1)},
                 {"readings", std::to_string(most_readings(graph, limits))}});
  return {filled(reading_members, values), filled(reading_definitions, values), 1,
          filled(fast.shortcut, values)};
}

CProgram integer_program(const IntegerCodec& codec, const Limits& limits) {
  const Substitutions values = c_integer_values(codec);
  return {.symbol_type = values.at("symbol_type"),
          .symbol_width = 64,
          .symbol_remark = values.at("symbol_remark"),
          .channel = codec.channel(),
          .encoder = search_engine(PathSearch::of(codec.integer_code()), values),
          .decoder = reading_engine(codec, values, limits)};
}

}  // namespace

void write_c(std::ostream& out, const IntegerCodec& codec, const SourceName& name, const Limits& limits) {
  write_c_program(out, integer_program(codec, limits), name);
}

}  // namespace codomata
