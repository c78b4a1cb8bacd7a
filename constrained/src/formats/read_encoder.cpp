#include <algorithm>
#include <set>

#include <fmt/core.h>

#include <codomata/automata/builder.hpp>
#include <codomata/constrained/encoder_file.hpp>
#include <codomata/core/detail/strings.hpp>
#include <codomata/core/word_set.hpp>

#include "constraints/typed_letters.hpp"
#include "encoder_json.hpp"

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

 private:
  template <std::invocable Work>
  [[nodiscard]] std::invoke_result_t<Work> at(std::size_t line, const Work& work) const {
    try {
      return work();
    } catch (const InputError& error) {
      throw error_at(text_, line, error.what());
    }
  }

  [[nodiscard]] const JsonMember& member(const std::string& key) const {
    const auto found = json_.members.find(key);
    if (found == json_.members.end())
      throw error_at(text_, 1, fmt::format("an encoder file needs the key '{}'", key));
    return found->second;
  }

  [[nodiscard]] InputError bad(const std::string& key, std::string_view wanted) const {
    return error_at(text_, member(key).line, fmt::format("'{}' must be {}", key, wanted));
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
      throw error_at(
          text_, member("version").line,
          fmt::format("the file has version {}, and this codomata reads version 1; it needs a later release",
                      *version));
    }
    // Other keys are free for the user, but a mistyped optional one would be passed over in silence.
    const std::vector<std::string> optional{"constraint", "alphabet"};
    for (const auto& [key, value] : json_.members) {
      if (std::ranges::find(optional, key) != optional.end() || key == "comment") continue;
      const std::string hint = suggestion(key, optional);
      if (!hint.empty())
        throw error_at(text_, value.line, fmt::format("the key {} is unknown{}", in_quotes(key), hint));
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

  [[nodiscard]] const std::string& field(const JsonEdge& edge, const std::optional<JsonScalar>& value,
                                         std::string_view key) const {
    if (!value) throw error_at(text_, edge.line, fmt::format("the edge needs the key '{}'", key));
    const bool is_word = key == "input" || key == "output";
    if (!value->is_string && (is_word || !to_unsigned(value->text))) {
      throw error_at(text_, edge.line,
                     fmt::format("'{}' must be {}a string in quotes, not {}", key,
                                 is_word ? "" : "a whole number or ", in_quotes(value->text)));
    }
    return value->text;
  }

  void number_states() {
    if (!member("edges").values.empty() || json_.edges.empty())
      throw bad("edges", "a list of objects, one for each edge");
    for (const JsonEdge& edge : json_.edges) states_.try_emplace(field(edge, edge.from, "from"));
    std::size_t count = 0;
    for (auto& [name, state] : states_) state = state_at(count++);
  }

  [[nodiscard]] StateId state_named(const std::string& name, std::size_t line) const {
    const auto found = states_.find(name);
    if (found == states_.end())
      throw error_at(text_, line, fmt::format("no edge leaves state {}", in_quotes(name)));
    return found->second;
  }

  [[nodiscard]] Alphabet channel() const {
    if (!json_.members.contains("alphabet")) {
      std::set<std::string_view> seen;
      for (const JsonEdge& edge : json_.edges) {
        for (const std::string_view letter : split_characters(field(edge, edge.output, "output"))) {
          if (!is_space(letter[0])) seen.insert(letter);
        }
      }
      std::string letters;
      for (const std::string_view letter : seen) letters += letter;
      return Alphabet::of_letters_in(letters);
    }
    const JsonMember& given = member("alphabet");
    std::vector<std::string> names;
    names.reserve(given.values.size());
    for (const JsonScalar& name : given.values) names.push_back(name.text);
    if (!given.is_array && !names.empty()) {
      const TypedWord typed = typed_letters(names[0]);
      names.clear();
      for (const TypedLetter& letter : typed) names.push_back(letter.name);
      if (std::ranges::count(names, " ") > 1 || std::ranges::count(names, ",") > 1)
        throw bad("alphabet",
                  R"(the letters side by side, as in "ACGT", or a list, as in ["A", "C", "G", "T"])");
    }
    Alphabet letters = at(given.line, [&] { return Alphabet(names); });
    if (letters.size() < 2) throw bad("alphabet", "at least two letters");
    return letters;
  }

  [[nodiscard]] Word word(const JsonEdge& edge, const std::string& typed, const Alphabet& alphabet,
                          std::optional<std::size_t> length, std::string_view unit) const {
    Word letters = at(edge.line, [&] { return alphabet.parse(typed); });
    limits_.check(Limit::word_length, letters.size(), "a word of the encoder");
    if (letters.empty() || (length && letters.size() != *length)) {
      throw error_at(text_, edge.line,
                     fmt::format("{} has {}, and must have {}", in_quotes(typed),
                                 counted(letters.size(), unit), length ? std::to_string(*length) : "some"));
    }
    return letters;
  }

  [[nodiscard]] TransducerBuilder start(const Alphabet& input, const Alphabet& output) const {
    TransducerBuilder builder(input, output, limits_, "the encoder");
    builder.add_states(states_.size());
    builder.set_initial(state_named(single("initial"), member("initial").line));
    return builder;
  }

  void add_edge(TransducerBuilder& builder, const JsonEdge& edge, WordView input, WordView output) {
    const std::string& from = field(edge, edge.from, "from");
    const StateId source = state_named(from, edge.line);
    if (!choices_.insert(joined(Word{index_of(source)}, input)).is_new) {
      throw error_at(text_, edge.line,
                     fmt::format("state {} has an edge for {} already", in_quotes(from),
                                 in_quotes(output.empty() ? field(edge, edge.output, "output")
                                                          : field(edge, edge.input, "input"))));
    }
    builder.add_edge(source, state_named(field(edge, edge.to, "to"), edge.line), input, output);
  }

  [[nodiscard]] Transducer machine(std::size_t bits, std::optional<std::size_t> letters) {
    const Alphabet binary = Alphabet::binary();
    const Alphabet alphabet = channel();
    TransducerBuilder builder = start(binary, alphabet);
    for (const JsonEdge& edge : json_.edges) {
      const Word input = word(edge, field(edge, edge.input, "input"), binary, bits, "bit");
      add_edge(builder, edge, input,
               word(edge, field(edge, edge.output, "output"), alphabet, letters, "letter"));
    }
    for (const auto& [name, state] : states_) builder.set_final(state);
    Transducer built = std::move(builder).build();
    for (const auto& [name, state] : states_) {
      if (const auto block = find_missing_block(built, state, bits)) {
        throw error_at(text_, member("edges").line,
                       fmt::format("state {} has no edge for the input {}", in_quotes(name),
                                   in_quotes(binary.spell(*block))));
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

  [[nodiscard]] Automaton principal_graph() {
    const Alphabet alphabet = channel();
    TransducerBuilder builder = start(alphabet, Alphabet());
    for (const JsonEdge& edge : json_.edges) {
      add_edge(builder, edge, word(edge, field(edge, edge.output, "output"), alphabet, 1, "letter"), {});
    }
    const JsonMember& principal = member("principal");
    for (const JsonScalar& name : principal.values) builder.set_final(state_named(name.text, principal.line));
    return std::move(builder).build();
  }

  const Text& text_;
  Limits limits_;
  EncoderJson json_;
  std::map<std::string, StateId, ByLengthThenText> states_;
  WordSet choices_;  // each state with each word that an edge from it reads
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

}  // namespace codomata
