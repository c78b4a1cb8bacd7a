// The engine that runs a sequential machine from tables.
#include <algorithm>
#include <map>

#include <fmt/format.h>

#include <codomata/automata/detail/c_program.hpp>
#include <codomata/automata/path_counting.hpp>
#include <codomata/core/packing.hpp>

#include "directions.hpp"

namespace codomata {
namespace {

constexpr std::string_view table_members = R"(  uint32_t state;
  uint32_t word; /* where the output that is still owed begins */
  uint32_t owed_bits;
)";

constexpr std::string_view table_definitions = R"(
/* The words that the edges write, high bit first. Each begins a new byte. */
static const uint8_t ${side}_words[] = {
${words}};

typedef struct {
  ${state_type} next; /* ${states} where there is no edge */
  ${word_type} word;
  ${size_type} bits;
} ${side}_edge;

/* For each state, the edge for each letter and then the one for the end of the message. */
static const ${side}_edge ${side}_edges[${states}][${letters} + 1] = {
${edges}};

static void ${side}_start(${side} *s) {
  s->state = ${initial};
  s->word = s->owed_bits = 0;
}

static int ${side}_follow(${side} *s, const ${side}_edge *edge) {
  if (edge->next == ${states}) return 0;
  s->state = edge->next;
  s->word = edge->word;
  s->owed_bits = edge->bits;
  return 1;
}

static int ${side}_read(${side} *s, uint64_t letter) {
  return letter < ${letters} && ${side}_follow(s, &${side}_edges[s->state][letter]);
}

static int ${side}_end(${side} *s) {
  return ${side}_follow(s, &${side}_edges[s->state][${letters}]);
}

static unsigned ${side}_write(${side} *s, uint64_t *bits) {
  const unsigned size = s->owed_bits < 8 ? (unsigned)s->owed_bits : 8;
  if (size > 0) *bits = (uint64_t)${side}_words[s->word++] >> (8 - size);
  s->owed_bits -= size;
  return size;
}
)";

// The next state has a table of its own: each step waits for it, so it should stay in the cache, and
// the state should be the last index.
constexpr std::string_view byte_shortcut = R"(
/* For each byte and state, the state after it. Long rows are padded to spread them over the cache. */
static const ${state_type} ${side}_after[256][${row_size}] = {
${after}};

typedef struct {
  ${name}_symbol count; /* above ${most} if the byte is bad */
  ${name}_symbol symbols[${most}];
} ${side}_yield;

/* For each state and byte, the symbols that it completes. */
static const ${side}_yield ${side}_yields[${states} * 256] = {
${yields}};

static ${name}_result ${side}_skim(${side} *s, const uint8_t *bytes, size_t count,
    ${name}_symbol *symbols, size_t room, ${name}_result done) {
  size_t state = s->state, read = done.read, written = done.written;
  for (; read < count && room - written >= ${most}; ++read) {
    const ${side}_yield *yield = ${side}_yields + bytes[read] + state * 256;
    const ${state_type} *after = ${side}_after[bytes[read]];
    if (yield->count > ${most}) break;
    state = after[state];
${copies}    written += yield->count;
  }
  s->state = (uint32_t)state;
  s->position += (uint64_t)(read - done.read) * ${letters_in_byte};
  done.read = read;
  done.written = written;
  return done;
}
)";

CEngine table_engine(const Transducer& machine, unsigned letter_width, const Packing& output,
                     const Limits& limits) {
  constexpr std::uint64_t most_bytes_per_edge = 12;
  const Letter letters = machine.input_alphabet().size();
  limits.check(Limit::table_size, most_bytes_per_edge * machine.state_count() * (letters + 1),
               "the table of edges");
  std::vector<std::string> bytes;  // of the distinct words
  std::map<Word, std::size_t> places;
  std::size_t longest = 0;
  const auto edge_text = [&](StateId target, WordView word) {
    const auto [place, is_new] = places.try_emplace(to_word(word), word.empty() ? 0 : bytes.size());
    const BitWriter bits = output.pack(is_new ? word : WordView());
    for (const std::uint8_t byte : bits.bits().bytes()) bytes.push_back(fmt::format("0x{:02x}", byte));
    longest = std::max(longest, bits.size());
    return fmt::format("{{{}, {}, {}}}", index_of(target), place->second, word.size() * output.width());
  };
  const std::string none = edge_text(state_at(machine.state_count()), {});
  std::vector<std::string> rows;
  for (const StateId state : machine.states()) {
    std::vector<std::string> row(letters + 1, none);
    for (const EdgeId edge : machine.edges_from(state)) {
      row[machine.input(edge)[0]] = edge_text(machine.target(edge), machine.output(edge));
    }
    if (machine.is_final(state)) row.back() = edge_text(state, machine.final_output(state));
    rows.push_back(fmt::format("  /* {} */ {{{}}}", index_of(state), wrapped_list(row, 4).substr(4)));
  }
  const Substitutions values{{"words", bytes.empty() ? "  0" : wrapped_list(bytes)},
                             {"edges", fmt::format("{}", fmt::join(rows, ",\n"))},
                             {"states", std::to_string(machine.state_count())},
                             {"letters", std::to_string(letters)},
                             {"initial", std::to_string(index_of(machine.initial_states()[0]))},
                             {"state_type", c_type_for(machine.state_count())},
                             {"word_type", c_type_for(bytes.size())},
                             {"size_type", c_type_for(longest)}};
  return {std::string(table_members), filled(table_definitions, values), letter_width};
}

// Nothing if the tables would be large.
std::string shortcut_for(const Transducer& decoder, unsigned letter_width) {
  constexpr std::size_t most_states = 512;
  constexpr std::size_t most_symbols = 16;
  if (decoder.state_count() > most_states) return "";
  std::vector<std::vector<std::string>> after(256);
  std::vector<std::optional<Word>> outputs;
  std::size_t most = 1;
  for (const StateId state : decoder.states()) {
    for (unsigned byte = 0; byte < 256; ++byte) {
      Word letters;
      for (unsigned rest = 8; rest > 0;)
        letters.push_back(byte >> (rest -= letter_width) & ((1U << letter_width) - 1));
      const auto path = path_reading(decoder, state, letters);
      after[byte].push_back(std::to_string(path ? index_of(decoder.target(path->back())) : 0));
      outputs.push_back(path ? std::optional(output_of(decoder, *path)) : std::nullopt);
      most = std::max(most, outputs.back().value_or(Word()).size());
      if (most > most_symbols) return "";
    }
  }
  const auto yields = mapped(outputs, [&](const std::optional<Word>& output) {
    const Word shown = output && !output->empty() ? *output : Word{0};
    return fmt::format("{{{},{{{}}}}}", output ? output->size() : most + 1, fmt::join(shown, ","));
  });
  const auto rows = mapped(after, [](const auto& row) { return '{' + wrapped_list(row, 3).substr(3) + '}'; });
  const std::size_t cache_lines = (decoder.state_count() + 63) / 64;
  const std::size_t row_size = cache_lines == 1 ? decoder.state_count() : (cache_lines | 1) * 64;
  std::string copies;
  for (std::size_t at = 0; at < most; ++at)
    copies += fmt::format("    symbols[written + {0}] = yield->symbols[{0}];\n", at);
  return filled(byte_shortcut, {{"after", wrapped_list(rows)},
                                {"row_size", std::to_string(row_size)},
                                {"yields", wrapped_list(yields)},
                                {"copies", copies},
                                {"most", std::to_string(most)},
                                {"states", std::to_string(decoder.state_count())},
                                {"state_type", c_type_for(decoder.state_count() - 1)},
                                {"letters_in_byte", std::to_string(8 / letter_width)}});
}

CProgram table_program(const Transducer& encoder, PlainKind plain, const Limits& limits) {
  const Alphabet& symbols = encoder.input_alphabet();
  const Packing coded = Packing::of_letters(encoder.output_alphabet());
  if (coded.width() > 8) throw InputError("generated C takes channels of at most 256 letters");
  const Packing fields =
      plain == PlainKind::bits ? Packing::of_letters(symbols) : Packing::of_symbols(symbols);
  const SequentialPair machines = both_directions(encoder, limits);
  CProgram program{.symbol_type = c_type_for((std::uint64_t{1} << fields.width()) - 1),
                   .symbol_width = std::max(8U, fields.width()),
                   .symbol_remark = "A symbol is its number in the table.",
                   .channel = encoder.output_alphabet(),
                   .encoder = table_engine(machines.encoder, fields.width(), coded, limits),
                   .decoder = table_engine(machines.decoder, coded.width(), fields, limits)};
  if (plain == PlainKind::bits) {
    program.symbol_remark = "A symbol is a byte of data, which is read from its high bit on.";
    return program;
  }
  if (plain == PlainKind::names) {
    program.symbol_remark = "A symbol is the place of its name in the list of names.";
    program.symbol_names = symbols;
  }
  program.decoder.shortcut = shortcut_for(machines.decoder, coded.width());
  return program;
}

}  // namespace

void write_c(std::ostream& out, const Transducer& encoder, PlainKind plain, const SourceName& name,
             const Limits& limits) {
  write_c_program(out, table_program(encoder, plain, limits), name);
}

}  // namespace codomata
