// The C decoder of a deterministic integer code: eight bits of a word at a step, and a whole field with them.
#include <fmt/core.h>

#include <codomata/automata/detail/fields.hpp>
#include <codomata/automata/detail/lazy_search.hpp>

#include "integer_shortcuts.hpp"

namespace codomata {
namespace {

constexpr std::string_view word_shortcut_text = R"(
typedef struct {
  uint64_t addend;
  uint32_t next;         /* the start of its row, which is 0 after a word */
  uint8_t length, width; /* of the step, or 0 if there is none, and of the field at its end */
} ${side}_stride;

/* A row for some of the states, with the step for each next 8 bits. */
static const ${side}_stride ${side}_strides[] = {
${strides}};

static const uint32_t ${side}_row_states[] = {
${states}};

static ${name}_result ${side}_skim(${side} *s, const uint8_t *bytes, size_t count,
    ${name}_symbol *symbols, size_t room, ${name}_result done) {
  const uint64_t start = 8 * (uint64_t)done.read - s->unread_bits, end = 8 * (uint64_t)count;
  uint64_t bit = start, sum = 0, ahead;
  size_t row = 0, written = done.written;
  if (s->reading_count != 1 || s->readings[s->current][0].state != ${side}_row_states[0]) return done;
  if (bit + 64 > end) return done;
  /* A step is looked up in what the one before has seen, so that it does not wait for the load. */
  for (ahead = ${name}_peek(bytes, bit); bit + 64 <= end && written < room;) {
    const ${side}_stride *step = ${side}_strides + row + (size_t)(ahead >> 56);
    const unsigned length = step->length;
    const uint64_t window = ${name}_peek(bytes, bit);
    const uint64_t more = step->addend + (window >> ((64 - length) & 63) & (((uint64_t)1 << step->width) - 1));
    if (length == 0 || more > ${greatest}u - sum) break;
    ahead = window << length;
    bit += length;
    row = step->next;
    sum += more;
    symbols[written] = (${name}_symbol)${side}_value(sum);
    written += row == 0;
    sum &= (uint64_t)(row == 0) - 1;
  }
  s->readings[s->current][0].state = ${side}_row_states[row / 256];
  s->readings[s->current][0].sum = sum;
  done.written = written;
  return ${side}_move(s, bytes, bit - start, done);
}
)";

struct Stride {
  StateId target;
  std::uint64_t addend = 0;
  unsigned length = 0;
  unsigned width = 0;
};

// None at a dead end, or if the sum overflows.
std::optional<Stride> stride_on(const Transducer& graph, const StateMap<std::optional<FieldWords>>& fields,
                                StateId state, unsigned byte) {
  constexpr unsigned longest = 64 - 7 - 8;  // a load must hold it and the next look-up
  const StateId root = graph.initial_states()[0];
  for (Stride stride{state};;) {
    if (const auto& field = fields[stride.target]; field && stride.length + field->width <= longest) {
      if (stride.addend > (UINT64_MAX << field->width) - field->least) return std::nullopt;
      return Stride{root, stride.addend + field->least, stride.length + field->width, field->width};
    }
    if (stride.length == 8) return stride;
    const auto edges = graph.edges_reading(stride.target, byte >> (7 - stride.length++) & 1);
    if (edges.empty() || __builtin_add_overflow(stride.addend, graph.addend(edges[0]), &stride.addend))
      return std::nullopt;
    stride.target = graph.target(edges[0]);
    if (stride.target == root) return stride;
  }
}

}  // namespace

NumberShortcut word_shortcut(const Transducer& graph, std::uint64_t greatest) {
  constexpr std::uint32_t most_rows = 32;
  StateMap<std::optional<FieldWords>> fields;
  for (const StateId state : graph.states()) fields.push_back(field_after(graph, state, {}, 56));
  std::vector<std::string> strides;
  std::vector<std::string> states;
  LazySearch<StateId> rows(no_limits, "the rows of the C decoder");
  for (rows.start(graph.initial_states()[0]); rows.next() && rows.current() < most_rows;) {
    states.push_back(std::to_string(index_of(rows.node())));
    for (unsigned byte = 0; byte < 256; ++byte) {
      const auto stride = stride_on(graph, fields, rows.node(), byte);
      const std::uint32_t next = stride ? rows.reach(stride->target).index : most_rows;
      strides.push_back(next >= most_rows ? "{0,0,0,0}"
                                          : fmt::format("{{{:#x},{},{},{}}}", stride->addend, next * 256,
                                                        stride->length, stride->width));
    }
  }
  return {.shortcut = filled(word_shortcut_text, {{"strides", wrapped_list(strides)},
                                                  {"states", wrapped_list(states)},
                                                  {"greatest", std::to_string(greatest)}})};
}

}  // namespace codomata
