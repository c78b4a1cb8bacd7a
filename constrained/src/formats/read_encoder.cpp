#include <algorithm>
#include <set>

#include <fmt/core.h>

#include <codomata/automata/builder.hpp>
#include <codomata/automata/search.hpp>
#include <codomata/constrained/encoder_file.hpp>
#include <codomata/core/detail/strings.hpp>
#include <codomata/core/word_set.hpp>

#include "constraints/typed_letters.hpp"
#include "encoder_json.hpp"
#include "encoders/any_encoder.hpp"

namespace codomata {
namespace {

// Numbers come in their order, so a file that numbers its states from 0 keeps those numbers.
struct ByLengthThenText {
  bool operator()(const std::string& left, const std::string& right) const {
    return left.size() != right.size() ? left.size() < right.size() : left < right;
  }
};

class EncoderReader {
 public:
  EncoderReader(const Text& text, const Limits& limits)
      : text_(text), limits_(limits), json_(parse_encoder_json(text, limits)) {}

  AnyEncoder read() {
    check_format();
    number_states();
    const std::string kind = text_of("kind").value_or("fixed-rate");
    const EncoderMetadata metadata{text_of("constraint").value_or(""), text_of("comment").value_or("")};
    if (kind == "fixed-rate") return FixedRateEncoder(machine(rate().p, rate().q), metadata);
    if (kind == "variable-rate") return VariableRateEncoder(machine(1, std::nullopt), metadata);
    if (kind != "enumerative") throw bad("kind", "fixed-rate, variable-rate or enumerative");
    const Automaton graph = principal_graph();
    const Rate block_rate = rate();
    return at(member("principal").line,
              [&] { return EnumerativeEncoder(graph, block_rate, metadata, limits_); });
  }

  // Of the states that `encoder`, which read() gave, has kept. Those that cannot be reached may be gone.
  [[nodiscard]] std::vector<std::string> state_names(const AnyEncoder& encoder) const {
    const bool is_trimmed = graph_of(encoder).state_count() < states_.size();
    const Transducer all = is_trimmed ? graph_in_file(encoder) : graph_of(encoder);
    const auto paths = ShortestPaths::from(all, all.initial_states());
    std::vector<std::string> names;
    for (const auto& [name, state] : states_) {
      if (!is_trimmed || paths.reaches(state)) names.push_back(name);
    }
    return names;
  }

 private:
  [[nodiscard]] Transducer graph_in_file(const AnyEncoder& encoder) const {
    if (std::holds_alternative<EnumerativeEncoder>(encoder)) return principal_graph();
    return machine(block_sizes(encoder).p, std::nullopt);
  }

  template <std::invocable Work>
  [[nodiscard]] std::invoke_result_t<Work> at(std::size_t line, const Work& work) const {
    try {
      return work();
    } catch (const InputError& error) {
      throw error_at(text_, line, error.what());
    }
  }

  template <class... Values>
  [[nodiscard]] InputError fault(std::size_t line, fmt::format_string<Values...> cause,
                                 Values&&... values) const {
    return error_at(text_, line, fmt::format(cause, std::forward<Values>(values)...));
  }

  [[nodiscard]] const JsonMember& member(const std::string& key) const {
    const auto found = json_.members.find(key);
    if (found == json_.members.end()) throw fault(1, "an encoder file needs the key '{}'", key);
    return found->second;
  }

  [[nodiscard]] InputError bad(const std::string& key, std::string_view wanted) const {
    return fault(member(key).line, "'{}' must be {}", key, wanted);
  }

  [[nodiscard]] const std::string& single(const std::string& key) const {
    if (member(key).is_array || member(key).values.size() != 1) throw bad(key, "one value");
    return member(key).values[0].text;
  }

  [[nodiscard]] std::optional<std::string> text_of(const std::string& key) const {
    if (!json_.members.contains(key) || member(key).values.empty()) return std::nullopt;
    if (member(key).is_array || !member(key).values[0].is_string) throw bad(key, "a string");
    return single(key);
  }

  void check_format() const {
    if (single("format") != "codomata-encoder") throw bad("format", "\"codomata-encoder\"");
    const auto version = to_unsigned(single("version"));
    if (version.value_or(0) == 0) throw bad("version", "a positive whole number");
    if (version > 1) {
      throw fault(member("version").line,
                  "the file has version {}, and this codomata reads version 1; it needs a later release",
                  *version);
    }
    // Other keys are free for the user, but a mistyped optional one would be ignored in silence.
    const std::vector<std::string> optional{"constraint", "alphabet"};
    for (const auto& [key, value] : json_.members) {
      if (std::ranges::find(optional, key) != optional.end() || key == "comment") continue;
      const std::string hint = suggestion(key, optional);
      if (!hint.empty()) throw fault(value.line, "the key {} is unknown{}", in_quotes(key), hint);
    }
  }

  [[nodiscard]] Rate rate() const {
    const std::vector<JsonScalar>& values = member("rate").values;
    const auto part = [&](std::size_t place) {
      return values.size() == 2 ? to_unsigned(values[place].text).value_or(0) : 0;
    };
    if (part(0) == 0 || part(1) == 0)
      throw bad("rate", "[P, Q]: the bits and the letters of a block, both positive");
    return {part(0), part(1)};
  }

  [[nodiscard]] const std::string& field(const JsonEdge& edge, EdgeKey which) const {
    const std::string_view key = edge_keys[static_cast<std::size_t>(which)];
    const std::optional<JsonScalar>& value = edge.values[static_cast<std::size_t>(which)];
    if (!value) throw fault(edge.line, "the edge needs the key '{}'", key);
    const bool is_word = which == EdgeKey::input || which == EdgeKey::output;
    if (!value->is_string && (is_word || !to_unsigned(value->text))) {
      throw fault(edge.line, "'{}' must be {}a string in quotes, not {}", key,
                  is_word ? "" : "a whole number or ", in_quotes(value->text));
    }
    return value->text;
  }

  void number_states() {
    if (!member("edges").values.empty() || json_.edges.empty())
      throw bad("edges", "a list of objects, one for each edge");
    for (const JsonEdge& edge : json_.edges) states_.try_emplace(field(edge, EdgeKey::from));
    std::size_t count = 0;
    for (auto& [name, state] : states_) state = state_at(count++);
  }

  [[nodiscard]] StateId state_named(const std::string& name, std::size_t line) const {
    const auto found = states_.find(name);
    if (found == states_.end()) throw fault(line, "no edge leaves state {}", in_quotes(name));
    return found->second;
  }

  [[nodiscard]] Alphabet channel() const {
    if (!json_.members.contains("alphabet")) {
      std::set<std::string_view> seen;
      for (const JsonEdge& edge : json_.edges) {
        for (const std::string_view letter : split_characters(field(edge, EdgeKey::output))) {
          if (!is_space(letter[0])) seen.insert(letter);
        }
      }
      std::string letters;
      for (const std::string_view letter : seen) letters += letter;
      return Alphabet::of_letters_in(letters);
    }
    const JsonMember& given = member("alphabet");
    std::vector<std::string> names;
    if (given.is_array || given.values.empty()) {
      for (const JsonScalar& name : given.values) names.push_back(name.text);
    } else {
      for (const TypedLetter& letter : typed_letters(given.values[0].text)) names.push_back(letter.name);
      if (std::ranges::count(names, " ") > 1 || std::ranges::count(names, ",") > 1)
        throw bad("alphabet",
                  R"(the letters side by side, as in "ACGT", or a list, as in ["A", "C", "G", "T"])");
    }
    Alphabet letters = at(given.line, [&] { return Alphabet(names); });
    if (letters.size() < 2) throw bad("alphabet", "at least two letters");
    return letters;
  }

  [[nodiscard]] Word word(const JsonEdge& edge, EdgeKey key, const Alphabet& alphabet,
                          std::optional<std::size_t> length) const {
    const std::string& typed = field(edge, key);
    Word letters = at(edge.line, [&] { return alphabet.parse(typed); });
    limits_.check(Limit::word_length, letters.size(), "a word of the encoder");
    if (letters.empty() || (length && letters.size() != *length)) {
      throw fault(edge.line, "{} has {}, and must have {}", in_quotes(typed),
                  counted(letters.size(), key == EdgeKey::input ? "bit" : "letter"),
                  length ? std::to_string(*length) : "some");
    }
    return letters;
  }

  // Its edges read `bits` and write `letters`; or without `bits`, it is the automaton of the letters.
  [[nodiscard]] TransducerBuilder edges(std::optional<std::size_t> bits,
                                        std::optional<std::size_t> letters) const {
    const Alphabet binary = Alphabet::binary();
    const Alphabet alphabet = channel();
    TransducerBuilder builder(bits ? binary : alphabet, bits ? alphabet : Alphabet(), limits_, "the encoder");
    builder.add_states(states_.size());
    builder.set_initial(state_named(single("initial"), member("initial").line));
    WordSet choices;  // each state with each word that an edge from it reads
    for (const JsonEdge& edge : json_.edges) {
      const EdgeKey read = bits ? EdgeKey::input : EdgeKey::output;
      const Word input = word(edge, read, bits ? binary : alphabet, bits ? bits : letters);
      const Word output = bits ? word(edge, EdgeKey::output, alphabet, letters) : Word();
      const std::string& from = field(edge, EdgeKey::from);
      const StateId source = state_named(from, edge.line);
      if (!choices.insert(joined(Word{index_of(source)}, input)).is_new)
        throw fault(edge.line, "state {} has an edge for {} already", in_quotes(from),
                    in_quotes(field(edge, read)));
      builder.add_edge(source, state_named(field(edge, EdgeKey::to), edge.line), input, output);
    }
    return builder;
  }

  [[nodiscard]] Transducer machine(std::size_t bits, std::optional<std::size_t> letters) const {
    TransducerBuilder builder = edges(bits, letters);
    for (const auto& [name, state] : states_) builder.set_final(state);
    Transducer built = std::move(builder).build();
    for (const auto& [name, state] : states_) {
      if (const auto block = find_missing_block(built, state, bits)) {
        throw fault(member("edges").line, "state {} has no edge for the input {}", in_quotes(name),
                    in_quotes(built.input_alphabet().spell(*block)));
      }
    }
    return built;
  }

  [[nodiscard]] static std::optional<Word> find_missing_block(const Transducer& built, StateId state,
                                                              std::size_t bits) {
    Word block(bits);
    while (!built.edges_reading(state, block).empty()) {
      const auto last_zero = std::find(block.rbegin(), block.rend(), Letter{0});
      if (last_zero == block.rend()) return std::nullopt;
      std::fill(block.rbegin(), last_zero, 0);
      *last_zero = 1;
    }
    return block;
  }

  [[nodiscard]] Automaton principal_graph() const {
    TransducerBuilder builder = edges(std::nullopt, 1);
    const JsonMember& principal = member("principal");
    for (const JsonScalar& name : principal.values) builder.set_final(state_named(name.text, principal.line));
    return std::move(builder).build();
  }

  const Text& text_;
  Limits limits_;
  EncoderJson json_;
  std::map<std::string, StateId, ByLengthThenText> states_;
};

}  // namespace

bool is_encoder_file(const Text& text) {
  // A table may begin with the symbol { and a codeword, even one in quotes, but no colon follows that.
  const std::string_view content = text.content;
  const std::size_t brace = content.find('{');
  if (brace == std::string_view::npos) return false;
  const std::string_view rest = without_outer_spaces(content.substr(brace + 1));
  const std::size_t key_end = rest.find_first_of("\"'", 1);
  const bool has_key = rest.find_first_of("\"'") == 0 && key_end != std::string_view::npos &&
                       without_outer_spaces(rest.substr(key_end + 1)).starts_with(':');
  return (has_key && without_outer_spaces(content).starts_with('{')) ||
         rest.find("codomata-encoder") != std::string_view::npos;
}

AnyEncoder read_encoder(const Text& text, const Limits& limits) { return EncoderReader(text, limits).read(); }

std::unique_ptr<Codec> read_encoder_codec(const Text& text, const Limits& limits) {
  EncoderReader reader(text, limits);
  const AnyEncoder encoder = reader.read();
  return std::make_unique<EncoderCodec>(encoder, limits,
                                        EncoderContext{.state_names = reader.state_names(encoder)});
}

}  // namespace codomata
