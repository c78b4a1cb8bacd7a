#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include <codomata/automata/transducer.hpp>
#include <codomata/codes/table.hpp>

namespace codomata {

/// How the output of a code's graph stands for symbols.
enum class SymbolKind {
  letters,  ///< each letter is a symbol
  words,    ///< a symbol is the letters before each separator, the last letter of the alphabet
  numbers,  ///< each letter written is a symbol, the sum of the addends since the one before
};

/// One way to read a string: its codewords, and the symbols that they stand for.
struct Parse {
  std::vector<std::string> codewords;
  std::vector<std::string> symbols;
};

/// A set of codewords, or an encoder with state, as the graph that reads channel letters and writes
/// symbols. It need not be uniquely decodable. It is immutable, and cheap to copy.
class Code {
 public:
  /// The alphabet is `channel`, or else Alphabet::of_letters_in() the codewords. Throws InputError for
  /// no rows, a repeated symbol, an empty codeword or a letter outside `channel`. Linear in the letters.
  [[nodiscard]] static Code from_table(const Table& table,
                                       const std::optional<Alphabet>& channel = std::nullopt,
                                       const Limits& limits = {});
  /// The words of compile_regex(), each its own symbol.
  [[nodiscard]] static Code from_regex(std::string_view pattern,
                                       const std::optional<Alphabet>& channel = std::nullopt,
                                       const Limits& limits = {});
  /// The words that `words` reads, each its own symbol. Throws InputError if there is none, or if
  /// the empty word is one.
  [[nodiscard]] static Code from_words(const Automaton& words, const Limits& limits = {});
  /// The words that `words` reads, each standing for the sum of the addends on its path. Throws as
  /// from_words() does. Precondition: no word has two paths with the same sum.
  [[nodiscard]] static Code from_numbers(const Transducer& words, const Limits& limits = {});
  /// Any machine that reads symbols and writes channel letters. Throws InputError if it has no
  /// codeword, and PropertyError if it can read symbols in a loop without writing.
  [[nodiscard]] static Code from_encoder(const Transducer& encoder, const Limits& limits = {});

  [[nodiscard]] const Alphabet& channel() const { return graph_.input_alphabet(); }
  [[nodiscard]] const Alphabet& symbols() const { return graph_.output_alphabet(); }
  [[nodiscard]] SymbolKind symbol_kind() const { return symbol_kind_; }

  /// The trim graph as it was given, in the decoder's direction. No edge has an epsilon input.
  [[nodiscard]] const Transducer& graph() const { return graph_; }
  /// Its literal form, in which the states of graph() keep their ids.
  [[nodiscard]] const Transducer& decoder_graph() const { return decoder_graph_; }

  /// The state where every message starts and ends, if the code has no other memory. Its codewords
  /// are then the first returns to this state.
  [[nodiscard]] std::optional<StateId> root() const { return root_; }
  /// Whether a state of decoder_graph() lies between codewords: the root, or without one, any state
  /// of graph().
  [[nodiscard]] bool is_boundary(StateId state) const {
    return root_ ? state == *root_ : index_of(state) < graph_.state_count();
  }

  /// Whether the code is a finite list with one codeword for each symbol.
  [[nodiscard]] bool is_table() const { return is_table_; }
  /// The rows, in the order of the symbols. Throws PropertyError unless is_table().
  [[nodiscard]] Table table() const;

  /// The same graph, whose parses show each number as `name` spells it, and not in decimal.
  [[nodiscard]] Code with_number_names(std::function<std::string(std::uint64_t)> name) const;

  /// Whether the graph lacks words of its family, as that of an integer code may past its greatest value.
  [[nodiscard]] bool is_cut() const { return is_cut_; }
  /// The same graph, as a part of the family whose words `family` reads, or of one that is not regular.
  [[nodiscard]] Code cut_from(std::optional<Automaton> family) const;
  /// The code to ask about the whole family; none if this is cut from one that is not regular. Of endless
  /// numbers it is from_words(), with its cost, since their own graph counts letters to add up 64 bits.
  /// Any other code is itself.
  [[nodiscard]] std::optional<Code> uncut(const Limits& limits = {}) const;

  /// What a path of decoder_graph() reads and writes, as text. A number past 64 bits is `overflow`.
  [[nodiscard]] Parse parse_along(std::span<const EdgeId> path) const;

  /// The code of the mirror images of the codewords. Its symbols are only good for telling them apart.
  [[nodiscard]] Code mirrored(const Limits& limits = {}) const;

 private:
  Code(const Transducer& graph, SymbolKind symbol_kind, const Limits& limits);

  Transducer graph_;
  Transducer decoder_graph_;
  SymbolKind symbol_kind_;
  std::optional<StateId> root_;
  bool is_table_ = false;
  bool is_cut_ = false;
  std::optional<Automaton> family_;
  std::function<std::string(std::uint64_t)> number_name_;
};

/// The machine that reads symbols and writes codewords. For numbers it is only good for drawing.
[[nodiscard]] Transducer encoder_graph(const Code& code);

/// The trim, literal machine that reads one codeword: the decoder with its root cut into a start and
/// an end. Linear. Throws PropertyError if the code has no root.
[[nodiscard]] Transducer codeword_graph(const Code& code);

/// The first `count` codewords by length and then in dictionary order, after the first `skipped`.
/// Linear in the letters of those words times the states. Throws PropertyError if the code has no root.
[[nodiscard]] Table first_codewords(const Code& code, std::uint64_t skipped, std::uint64_t count,
                                    const Limits& limits = {});

}  // namespace codomata
