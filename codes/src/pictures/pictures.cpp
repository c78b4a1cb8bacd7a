#include <memory>

#include <fmt/format.h>

#include <codomata/automata/detail/copy.hpp>
#include <codomata/automata/detail/first_subsets.hpp>
#include <codomata/automata/determinize.hpp>
#include <codomata/automata/search.hpp>
#include <codomata/automata/trim.hpp>
#include <codomata/codes/decodability.hpp>
#include <codomata/codes/pictures.hpp>
#include <codomata/core/detail/mapped.hpp>

#include "picture_parts.hpp"
#include "properties/requirements.hpp"

namespace codomata {
namespace {

// What a picture calls the letter that ends a word or a number.
std::string end_mark(const Code& code) {
  if (code.symbol_kind() == SymbolKind::numbers) return "Σ";
  return code.channel().find("#") ? "end" : "#";
}

std::string with_legend(const Code& code, const std::string& title) {
  if (code.symbol_kind() == SymbolKind::letters) return title;
  const bool is_words = code.symbol_kind() == SymbolKind::words;
  return fmt::format("{}: {} {}", title, end_mark(code),
                     is_words ? "ends a word" : "writes the sum of the addends");
}

// The decoder graph, writing end_mark().
Transducer readable_decoder(const Code& code) {
  const Transducer& machine = code.decoder_graph();
  if (code.symbol_kind() == SymbolKind::letters) return machine;
  std::vector<std::string> names(code.symbols().names().begin(), code.symbols().names().end());
  names.back() = end_mark(code);
  return map_labels(machine, code.channel(), Alphabet(std::move(names)), std::identity(), std::identity());
}

// decoder_names(), with no name for the states from `count` on, which a construction has added.
StateNames names_below(const Code& code, std::uint32_t count) {
  return [names = decoder_names(code), count](StateId state) {
    return index_of(state) < count ? names(state) : "";
  };
}

// What the encoder writes on its way from `state` to the end, if it has just one way, with epsilon inputs.
std::optional<Word> tail_from(const Transducer& encoder, StateId state) {
  Word tail;
  // The encoder is trim, so a path without a choice reaches a final state.
  while (!encoder.is_final(state)) {
    const auto edges = encoder.edges_from(state);
    if (edges.size() != 1 || !encoder.input(edges[0]).empty()) return std::nullopt;
    append(tail, encoder.output(edges[0]));
    state = encoder.target(edges[0]);
  }
  if (!encoder.edges_from(state).empty()) return std::nullopt;
  return joined(tail, encoder.final_output(state));
}

// The paths that flush an encoder would crowd the picture, so they are shown as final outputs.
Picture draw_symbol_encoder(const Code& code, const Limits& limits) {
  const Transducer encoder = encoder_graph(code);
  TransducerBuilder builder = builder_with_ends(encoder, code.symbols(), code.channel(), limits);
  for (const StateId state : encoder.states()) {
    builder.copy_finality(state, encoder, state);
    bool has_ending = encoder.is_final(state) || encoder.edges_from(state).size() == 1;
    for (const EdgeId edge : encoder.edges_from(state)) {
      const auto tail = has_ending || !encoder.input(edge).empty() ? std::nullopt
                                                                   : tail_from(encoder, encoder.target(edge));
      if (tail) {
        builder.set_final(state, joined(encoder.output(edge), *tail));
        has_ending = true;
      } else {
        builder.copy_edge(state, encoder.target(edge), encoder, edge);
      }
    }
  }
  const Transducer folded = std::move(builder).build();
  const StateMap<bool> is_kept = useful_states(folded);
  StateMap<StateId> original;
  for (const StateId state : folded.states()) {
    if (is_kept[state]) original.push_back(state);
  }
  const auto name = [names = names_below(code, code.graph().state_count()), original](StateId state) {
    return names(original[state]);
  };
  return {restrict_to(folded, is_kept), {.title = "Encoder", .state_name = name}};
}

Picture draw_encoder(const Code& code, const Limits& limits) {
  if (code.symbol_kind() == SymbolKind::letters) return draw_symbol_encoder(code, limits);
  // There are no symbols to list, so the picture is of the paths that an encoder chooses from.
  const Transducer words = codeword_graph(code);
  const auto label = [words](EdgeId edge) {
    const std::string letter = words.input_alphabet().spell(words.input(edge));
    return words.addend(edge) == 0 ? letter : fmt::format("{} +{}", letter, words.addend(edge));
  };
  return {words,
          {.title = code.symbol_kind() == SymbolKind::words
                        ? "Encoder: each path is a codeword, and stands for itself"
                        : "Encoder: the codeword of a number is the path whose addends sum to it",
           .state_name = names_below(code, code.decoder_graph().state_count()),
           .edge_label = label}};
}

Picture draw_determinized(const Code& code, const Limits& limits) {
  const Transducer decoder = readable_decoder(code);
  const std::string refusal = "the code has no sequential decoder";
  if (const auto witness = find_ambiguity(code, limits))
    throw PropertyError(refusal + ": " + describe(*witness));
  // These must wait until the codeword is certain, and the delay's search stops at its first loop.
  if (code.is_table() || decoder.has_addends()) require_bounded_delay(code, refusal, limits);
  if (decoder.has_addends() && !decoder.is_deterministic()) {
    throw InputError(
        "the states of this code's determinized decoder would have to hold sums; "
        "draw the covering, which is what decodes it");
  }
  const auto sequential = determinize(decoder, limits);
  if (!sequential) throw PropertyError(refusal + ": " + describe(decoder, sequential.witness()));
  return {*sequential,
          {.title = with_legend(code, "Determinized decoder"),
           .state_name = decoder.is_deterministic() ? decoder_names(code)
                                                    : prefix_names(*sequential, sequential->initial_states()),
           .hub = code.root() ? std::optional(sequential->initial_states()[0]) : std::nullopt}};
}

Picture draw_covering(const Code& code, const PictureSize& size, const Limits& limits) {
  // A small covering is built whole, so that the caption can count its states.
  const std::uint64_t sets = std::max<std::uint64_t>(size.states, 256);
  const auto covering =
      std::make_shared<const Covering>(cover_first_subsets(readable_decoder(code), sets, limits));
  std::vector<StateId> unfinished;
  for (const StateId state : covering->machine.states()) {
    if (index_of(covering->subset_of[state]) >= sets) unfinished.push_back(state);
  }
  const StateNames names = decoder_names(code);
  const auto subset_name = [covering, names](StateId state) {
    const WordView members = covering->subsets.members[index_of(covering->subset_of[state])];
    return fmt::format("{{{}}}",
                       fmt::join(mapped(members, [&](auto one) { return names(state_at(one)); }), ", "));
  };
  return {covering->machine,
          {.title = with_legend(code, "Covering"),
           .state_name = [covering, names](StateId state) { return names(covering->state_of[state]); },
           .group_name = subset_name,
           .unfinished_states = std::move(unfinished)}};
}

// A state is named by a path to it, so the names along a chain take quadratic space.
void require_room_for_names(const Transducer& machine, const PictureSize& size, const Limits& limits) {
  const auto paths = ShortestPaths::from(machine, machine.initial_states());
  StateMap<std::uint64_t> depths(machine.state_count());
  std::uint64_t letters = 0;
  for (const StateId state :
       paths.order().first(std::min<std::uint64_t>(size.states, paths.order().size()))) {
    if (const auto link = paths.link(state)) depths[state] = depths[machine.source(*link)] + 1;
    if (depths[state] <= size.depth.value_or(UINT64_MAX)) letters += depths[state];
  }
  limits.check(Limit::memory, letters * (sizeof(EdgeId) + sizeof(Letter)),
               "naming the states of the picture");
}

}  // namespace

std::string_view name_of(CodeGraph graph) {
  constexpr std::array names{"encoder", "tree", "decoder", "determinized", "covering", "pair"};
  return names.at(static_cast<std::size_t>(graph));
}

CodeGraph usual_graph(const Code& code) {
  if (code.symbol_kind() == SymbolKind::words) return CodeGraph::decoder;
  return code.is_table() || code.symbol_kind() == SymbolKind::numbers ? CodeGraph::tree : CodeGraph::encoder;
}

Picture draw(const Code& code, CodeGraph graph, const PictureSize& size, const Limits& limits) {
  if (size.states == 0) throw InputError("a picture needs room for at least one state");
  Picture picture;
  switch (graph) {
    case CodeGraph::tree:
      return draw_tree(code, size, limits);
    case CodeGraph::pair:
      return draw_pair_graph(code, size, limits);
    case CodeGraph::encoder:
      picture = draw_encoder(code, limits);
      break;
    case CodeGraph::decoder:
      picture = {
          readable_decoder(code),
          {.title = with_legend(code, "Decoder"), .state_name = decoder_names(code), .hub = code.root()}};
      break;
    case CodeGraph::determinized:
      picture = draw_determinized(code, limits);
      break;
    case CodeGraph::covering:
      picture = draw_covering(code, size, limits);
      break;
  }
  require_room_for_names(picture.machine, size, limits);
  picture.style.size = size;
  return picture;
}

}  // namespace codomata
