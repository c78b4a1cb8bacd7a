#include <algorithm>
#include <set>

#include <fmt/core.h>

#include <codomata/automata/att.hpp>
#include <codomata/automata/builder.hpp>
#include <codomata/automata/minimize.hpp>
#include <codomata/automata/project.hpp>
#include <codomata/automata/subsets.hpp>
#include <codomata/automata/trim.hpp>
#include <codomata/codes/att_code.hpp>
#include <codomata/codes/integer/codec.hpp>

#include "automata/src/operations/chains.hpp"
#include "core/src/checksum.hpp"
#include "core/src/strings.hpp"

namespace codomata {
namespace {

Transducer with_summands(const Transducer& words) {
  std::set<std::uint64_t> addends;
  for (const EdgeId edge : words.edges()) addends.insert(words.addend(edge));
  std::vector<std::string> names;
  names.reserve(addends.size());
  for (const std::uint64_t addend : addends) names.push_back(fmt::format("+{}", addend));
  const Alphabet summands(std::move(names));
  TransducerBuilder builder(summands, words.input_alphabet(), no_limits);
  builder.add_states(words.state_count());
  for (const StateId state : words.initial_states()) builder.set_initial(state);
  for (const StateId state : words.final_states()) builder.set_final(state);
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
  std::string characters;
  for (const std::string& name : labels.names()) characters += name;
  const Alphabet channel = options.channel ? *options.channel : Alphabet::of_letters_in(characters);
  if (std::ranges::any_of(characters, is_space))
    throw InputError("white space cannot be a letter of the channel");
  std::vector<Word> words;
  for (const std::string& name : labels.names()) words.push_back(channel.parse(name));
  const auto spelled = [&](WordView label) { return label.empty() ? Label() : Label(words[label[0]]); };
  TransducerBuilder builder(is_input ? channel : machine.input_alphabet(), is_input ? Alphabet() : channel,
                            options.limits);
  builder.add_states(machine.state_count());
  for (const StateId state : machine.initial_states()) builder.set_initial(state);
  for (const StateId state : machine.final_states()) builder.set_final(state);
  for (const EdgeId edge : machine.edges()) {
    builder.add_edge(machine.source(edge), machine.target(edge),
                     is_input ? spelled(machine.input(edge)) : Label(machine.input(edge)),
                     spelled(machine.output(edge)));
  }
  return std::move(builder).build();
}

std::unique_ptr<Codec> codec_of(const Transducer& machine, const Text& text, const LoadOptions& options) {
  if (machine.final_states().empty()) throw InputError("no state is final, so the code has no message");
  if (att_form(text) == AttForm::acceptor) {
    return std::make_unique<GraphCodec>(
        Code::from_words(in_channel_letters(machine, Side::input, options), options.limits));
  }
  const Transducer encoder = trim(in_channel_letters(machine, Side::output, options));
  if (reads_summands(encoder)) {
    const std::string name = fmt::format("the AT&T code {:016x}", checksum(text.content));
    return std::make_unique<IntegerCodec>(integer_code_of(encoder, name, options.limits), options.integers);
  }
  // Where edges write nothing, the symbols were spelled out too, and a codeword stands for several.
  const bool spells_blocks =
      std::ranges::any_of(encoder.edges(), [&](EdgeId edge) { return encoder.output(edge).empty(); });
  return std::make_unique<GraphCodec>(Code::from_encoder(
      join_chains(encoder, spells_blocks ? Chains::all : Chains::writing), options.limits));
}

}  // namespace

Transducer att_machine(const Code& code, const Limits& limits) {
  if (code.symbol_kind() == SymbolKind::letters) return encoder_graph(code);
  if (code.symbol_kind() == SymbolKind::numbers) return with_summands(codeword_graph(code));
  return minimize(subset_construction(codeword_graph(code), limits).automaton, limits);
}

std::unique_ptr<Codec> read_att_codec(const Text& text, const LoadOptions& options) {
  if (!is_att_text(text)) return nullptr;
  const Transducer machine = read_att(text, {.keeps_label_order = true}, options.limits);
  try {
    return codec_of(machine, text, options);
  } catch (const PropertyError& error) {
    throw PropertyError(fmt::format("{}: {}", text.name, error.what()));
  } catch (const InputError& error) {
    throw InputError(fmt::format("{}: {}", text.name, error.what()));
  }
}

}  // namespace codomata
