#include <algorithm>
#include <set>

#include <fmt/format.h>

#include <codomata/automata/ambiguity.hpp>
#include <codomata/automata/apply.hpp>
#include <codomata/automata/att.hpp>
#include <codomata/automata/detail/att_lines.hpp>
#include <codomata/automata/detail/att_reading.hpp>
#include <codomata/automata/detail/chains.hpp>
#include <codomata/automata/detail/copy.hpp>
#include <codomata/automata/identity.hpp>
#include <codomata/automata/minimize.hpp>
#include <codomata/automata/project.hpp>
#include <codomata/automata/remove_epsilon.hpp>
#include <codomata/automata/subsets.hpp>
#include <codomata/automata/trim.hpp>
#include <codomata/codes/att_code.hpp>
#include <codomata/codes/integer/codec.hpp>
#include <codomata/core/detail/checksum.hpp>
#include <codomata/core/detail/strings.hpp>

namespace codomata {
namespace {

Transducer with_summands(const Transducer& words) {
  std::set<std::uint64_t> addends;
  for (const EdgeId edge : words.edges()) addends.insert(words.addend(edge));
  const Alphabet summands(mapped(addends, [](std::uint64_t addend) { return fmt::format("+{}", addend); }));
  TransducerBuilder builder = builder_with_ends(words, summands, words.input_alphabet());
  for (const EdgeId edge : words.edges()) {
    const Letter summand = summands.find(fmt::format("+{}", words.addend(edge))).value();
    builder.add_edge(words.source(edge), words.target(edge), summand, words.input(edge));
  }
  return std::move(builder).build();
}

std::optional<std::uint64_t> summand_named(std::string_view name) {
  return name.starts_with('+') ? to_unsigned(name.substr(1)) : std::nullopt;
}

// Whether it has the form that with_summands() gives: one word, from a start to an end.
bool reads_summands(const Transducer& machine) {
  const std::vector<StateId> finals = machine.final_states();
  const auto is_step = [&](EdgeId edge) {
    return machine.output(edge).size() == 1 && !machine.is_initial(machine.target(edge));
  };
  return machine.is_literal() && machine.output_alphabet() == Alphabet::binary() && finals.size() == 1 &&
         !machine.is_initial(finals[0]) && machine.edges_from(finals[0]).empty() &&
         std::ranges::all_of(machine.edges(), is_step) &&
         std::ranges::all_of(machine.input_alphabet().names(),
                             [](auto& name) { return summand_named(name).has_value(); });
}

IntegerCode integer_code_of(const Transducer& machine, std::string name, const Limits& limits) {
  const auto addend_of = [&](EdgeId edge) {
    return summand_named(machine.input_alphabet().name(machine.input(edge)[0])).value();
  };
  // The graph of a family marks a value past 64 bits by the greatest addend, twice in a row.
  const auto overflows = [&](EdgeId edge) {
    const auto is_greatest = [&](EdgeId one) { return addend_of(one) == UINT64_MAX; };
    const auto next = machine.edges_from(machine.target(edge));
    return is_greatest(edge) && !next.empty() && std::ranges::all_of(next, is_greatest);
  };
  IntegerGraph graph(limits);
  const Subcode words = graph.machine(machine.initial_states()[0], [&](StateId state, const auto& to) {
    std::vector<Subcode> ways;
    for (const EdgeId edge : machine.edges_from(state)) {
      const Subcode rest =
          machine.is_final(machine.target(edge)) ? IntegerGraph::end : to(machine.target(edge));
      ways.push_back(graph.word(machine.output_alphabet().name(machine.output(edge)[0]),
                                rest + (overflows(edge) ? beyond_64_bits : addend_of(edge))));
    }
    return graph.either(ways);
  });
  return {std::move(name), std::move(graph), words, limits};
}

// The machine with the labels of one side spelled in the letters of the channel.
Transducer in_channel_letters(const Transducer& machine, Side side, const LoadOptions& options) {
  const bool is_input = side == Side::input;
  const Alphabet& labels = is_input ? machine.input_alphabet() : machine.output_alphabet();
  if (options.att.has_numeric_labels && !labels.is_characters() &&
      !(is_input ? options.att.input_symbols : options.att.output_symbols)) {
    throw InputError(
        "a numeric label above 9 has no character to be a letter of the channel; give fstprint the symbol "
        "tables");
  }
  std::string characters;
  for (const std::string& name : labels.names()) characters += name;
  const Alphabet channel = options.channel ? *options.channel : Alphabet::of_letters_in(characters);
  if (std::ranges::any_of(characters, is_space))
    throw InputError("white space cannot be a letter of the channel");
  const auto words = mapped(labels.names(), [&](const std::string& name) { return channel.parse(name); });
  const auto spelled = [&](WordView label) { return label.empty() ? Label() : Label(words[label[0]]); };
  TransducerBuilder builder = builder_with_ends(machine, is_input ? channel : machine.input_alphabet(),
                                                is_input ? Alphabet() : channel, options.limits);
  for (const EdgeId edge : machine.edges()) {
    builder.add_edge(machine.source(edge), machine.target(edge),
                     is_input ? spelled(machine.input(edge)) : Label(machine.input(edge)),
                     spelled(machine.output(edge)));
  }
  return std::move(builder).build();
}

// foma, HFST and fstprint write an acceptor as the transducer that copies it. No codeword is empty, so one
// that takes the empty word is an encoder, as that of the table 0=0,1=1 is.
bool is_set_of_codewords(const AttReading& reading, const Text& text, const LoadOptions& options) {
  const Transducer& machine = reading.machine;
  if (reading.form == AttForm::acceptor) return true;
  if (options.att.form || !is_identity(machine)) return false;
  if (apply(machine, {}, 1, options.limits).empty()) {
    note_assumption(text, options.att,
                    "every edge writes what it reads, so it is read as the acceptor of the codewords; "
                    "`transducer` reads it as an encoder");
    return true;
  }
  if (machine.state_count() > 1) {
    note_assumption(text, options.att,
                    "it is read as an encoder that copies its messages; as an acceptor (`acceptor`) it would "
                    "have the empty word for a codeword");
  }
  return false;
}

std::optional<std::string> note_on_encodings(const Code& code, const Limits& limits) {
  if (code.is_table() || code.symbol_kind() != SymbolKind::letters) return std::nullopt;
  try {
    const Transducer encoder = encoder_graph(code);
    const auto twice = encoder.is_deterministic() ? std::nullopt : find_two_outputs(encoder, limits);
    if (!twice) return std::nullopt;
    static_cast<void>(remove_empty_inputs(encoder, limits));
    return fmt::format(
        "a message has two encodings: {}; encode sends one, and export to C or Verilog refuses",
        describe(encoder, *twice));
  } catch (const PropertyError& endless) {
    return fmt::format("encode refuses this code: {}", endless.what());
  } catch (const LimitError&) {
    return "the limits leave open whether a message has two encodings";
  }
}

// Precondition: the machine is no integer code.
Code code_of(const Transducer& machine, bool is_acceptor, const LoadOptions& options) {
  if (is_acceptor) return Code::from_words(machine, options.limits);
  // Where edges write nothing, the symbols were spelled out too, and a codeword stands for several.
  const bool spells_blocks =
      std::ranges::any_of(machine.edges(), [&](EdgeId edge) { return machine.output(edge).empty(); });
  return Code::from_encoder(join_chains(machine, spells_blocks ? Chains::all : Chains::writing),
                            options.limits);
}

class AttCodec : public GraphCodec {
 public:
  AttCodec(Code code, std::vector<std::string> assumptions, Text text, LoadOptions options)
      : GraphCodec(std::move(code), std::move(assumptions)),
        text_(std::move(text)),
        options_(std::move(options)) {
    options_.att.on_note = nullptr;
  }

  // The search for two encodings may be quadratic, so only reports pay for it.
  [[nodiscard]] std::vector<std::string> notes() const override {
    std::vector<std::string> all = GraphCodec::notes();
    if (auto note = note_on_encodings(code(), options_.limits)) all.push_back(std::move(*note));
    return all;
  }

  // Every field at face value: a fourth is an output, and ε is a letter.
  [[nodiscard]] std::unique_ptr<Codec> other_reading() const override {
    LoadOptions options = options_;
    options.att.epsilon = "<eps>";
    for (const AttForm form : {AttForm::transducer, AttForm::acceptor}) {
      options.att.form = form;
      try {
        return read_att_codec(text_, options);
      } catch (const InputError&) {
        continue;  // it does not have that form
      }
    }
    return nullptr;
  }

 private:
  Text text_;  // empty if it has only one reading
  LoadOptions options_;
};

std::unique_ptr<Codec> codec_of(const AttReading& reading, const Text& text, const LoadOptions& options,
                                const std::vector<std::string>& assumptions) {
  if (reading.machine.final_states().empty())
    throw InputError("no state is final, so the code has no message");
  const bool is_acceptor = is_set_of_codewords(reading, text, options);
  const Transducer machine =
      is_acceptor ? in_channel_letters(project(reading.machine, Side::input), Side::input, options)
                  : trim(in_channel_letters(reading.machine, Side::output, options));
  if (!is_acceptor && reads_summands(machine)) {
    std::string name = fmt::format("the AT&T code {:016x}", checksum(text.content));
    if (options.att.machine > 1U) name += fmt::format(", machine {}", *options.att.machine);
    return std::make_unique<IntegerCodec>(integer_code_of(machine, name, options.limits), options.integers);
  }
  const bool has_other_reading =
      !assumptions.empty() || text.content.find(greek_epsilon) != std::string::npos;
  return std::make_unique<AttCodec>(code_of(machine, is_acceptor, options), assumptions,
                                    has_other_reading ? text : Text(), options);
}

}  // namespace

Transducer att_machine(const Code& code, const Limits& limits) {
  if (code.symbol_kind() == SymbolKind::letters) return encoder_graph(code);
  if (code.symbol_kind() == SymbolKind::numbers) return with_summands(codeword_graph(code));
  return minimize(subset_construction(codeword_graph(code), limits).automaton, limits);
}

std::unique_ptr<Codec> read_att_codec(const Text& text, const LoadOptions& options) {
  if (!is_att_text(text)) return nullptr;
  std::vector<std::string> assumptions;
  LoadOptions noting = options;
  noting.att.keeps_label_order = true;
  noting.att.on_note = [&](const std::string& note) {
    assumptions.push_back(note);
    if (options.att.on_note) options.att.on_note(note);
  };
  // An assumption may be the cause of an error, so a caller that was not told of it finds it there.
  const auto explained = [&]<class Kind>(const Kind& error) {
    if (options.att.on_note || assumptions.empty()) return error;
    const std::string notes = fmt::format("\n{}", fmt::join(assumptions, "\n"));
    return error.place().name.empty() ? Kind(error.what() + notes)
                                      : Kind(error.place(), std::string(error.cause()) + notes);
  };
  try {
    const AttReading reading = read_att_letters(text, noting.att, options.limits);
    return in_input_named(text.name, [&] { return codec_of(reading, text, noting, assumptions); });
  } catch (const PropertyError& error) {
    throw explained(error);
  } catch (const InputError& error) {
    throw explained(error);
  }
}

}  // namespace codomata
