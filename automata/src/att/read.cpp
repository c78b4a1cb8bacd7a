#include <algorithm>
#include <charconv>
#include <numeric>
#include <unordered_map>
#include <utility>

#include <fmt/core.h>

#include <codomata/automata/att.hpp>
#include <codomata/automata/builder.hpp>

#include "core/src/strings.hpp"
#include "fields.hpp"

namespace codomata {
namespace {

constexpr Letter no_letter = UINT32_MAX;

bool is_listed_before(const std::string& left, const std::string& right) {
  const auto first = to_unsigned(left);
  const auto second = to_unsigned(right);
  if (first.has_value() != second.has_value()) return first.has_value();
  return first == second ? left < right : first < second;
}

// The letters of one side. Without a symbol table their order is known only at the end.
class LabelReader {
 public:
  LabelReader(const std::optional<SymbolTable>& table, const AttOptions& options)
      : table_(table ? &*table : nullptr),
        is_numeric_(options.has_numeric_labels),
        keeps_order_(table || options.keeps_label_order) {
    if (table_ == nullptr) return;
    for (const auto& [number, name] : *table_) {
      if (number != 0) add(name);
    }
  }

  Letter read(std::string_view field, const AttLines& lines) {
    const auto [place, is_new] = letters_of_fields_.try_emplace(field);
    if (is_new) place->second = is_numeric_ ? read_number(field, lines) : read_name(field, lines);
    return place->second;
  }

  Alphabet finish() {
    Word order(names_.size());
    std::iota(order.begin(), order.end(), 0);
    if (!keeps_order_) {
      std::ranges::sort(order, [&](Letter a, Letter b) { return is_listed_before(names_[a], names_[b]); });
    }
    std::vector<std::string> sorted;
    places_.resize(order.size());
    for (const Letter letter : order) {
      places_[letter] = static_cast<Letter>(sorted.size());
      sorted.push_back(std::move(names_[letter]));
    }
    return Alphabet(std::move(sorted));
  }

  // Precondition: finish() has been called.
  [[nodiscard]] Label label(Letter letter) const { return letter == no_letter ? Label() : places_[letter]; }

 private:
  Letter add(const std::string& name) {
    const auto [place, is_new] = letters_of_names_.try_emplace(name, static_cast<Letter>(names_.size()));
    if (is_new) names_.push_back(name);
    return place->second;
  }

  Letter read_number(std::string_view field, const AttLines& lines) {
    const auto number = to_unsigned(field);
    if (!number) throw lines.error(fmt::format("the label {} is not a number", in_quotes(field)));
    if (*number == 0) return no_letter;
    if (table_ == nullptr) return add(std::to_string(*number));
    if (!table_->contains(*number))
      throw lines.error(fmt::format("the symbol table has no number {}", *number));
    return add(table_->at(*number));
  }

  Letter read_name(std::string_view field, const AttLines& lines) {
    if (is_epsilon_field(field)) return no_letter;
    if (is_wildcard_field(field)) {
      throw lines.error(fmt::format("{} stands for any letter; list the letters instead", in_quotes(field)));
    }
    const std::string name = name_in_field(field);
    if (table_ == nullptr || letters_of_names_.contains(name)) return add(name);
    if (table_->contains(0) && table_->at(0) == name) return no_letter;
    throw lines.error(fmt::format("the symbol table has no name {}", in_quotes(field)));
  }

  const SymbolTable* table_;
  bool is_numeric_;
  bool keeps_order_;
  std::vector<std::string> names_;
  std::unordered_map<std::string, Letter> letters_of_names_;
  std::unordered_map<std::string_view, Letter> letters_of_fields_;
  Word places_;
};

// Closes the gaps between state numbers.
class StateNumbers {
 public:
  explicit StateNumbers(std::vector<std::uint32_t> numbers) : sorted_(std::move(numbers)) {
    const std::size_t end = sorted_.empty() ? 0 : std::size_t{*std::ranges::max_element(sorted_)} + 1;
    if (end <= sorted_.size()) {
      std::vector<bool> occurs(end);
      for (const std::uint32_t number : sorted_) occurs[number] = true;
      sorted_.clear();
      for (std::uint32_t number = 0; number < end; ++number) {
        if (occurs[number]) sorted_.push_back(number);
      }
    } else {
      std::ranges::sort(sorted_);
      sorted_.erase(std::unique(sorted_.begin(), sorted_.end()), sorted_.end());
    }
    sorted_.shrink_to_fit();
  }

  [[nodiscard]] std::size_t size() const { return sorted_.size(); }
  [[nodiscard]] StateMap<std::uint32_t> numbers() const {
    StateMap<std::uint32_t> numbers(size());
    std::ranges::copy(sorted_, numbers.begin());
    return numbers;
  }
  [[nodiscard]] StateId operator[](std::uint32_t number) const {
    if (number < size() && sorted_[number] == number) return state_at(number);
    return state_at(static_cast<std::size_t>(std::ranges::lower_bound(sorted_, number) - sorted_.begin()));
  }

 private:
  std::vector<std::uint32_t> sorted_;
};

bool is_neutral_weight(std::string_view field) {
  double weight = 1;
  const auto [end, error] = std::from_chars(field.data(), field.data() + field.size(), weight);
  return error == std::errc() && end == field.data() + field.size() && weight == 0;
}

class AttReader {
 public:
  AttReader(const Text& text, const AttOptions& options, const Limits& limits)
      : lines_(text),
        name_(text.name),
        limits_(limits),
        is_acceptor_((options.form ? *options.form : att_form(text)) == AttForm::acceptor),
        inputs_(options.input_symbols, options),
        outputs_(is_acceptor_ ? no_table : options.output_symbols, options) {}

  NumberedMachine read() && {
    while (lines_.next()) {
      if (lines_.is_comment()) continue;
      const std::uint32_t source = read_state(0);
      if (!initial_) initial_ = source;
      if (lines_.fields().size() <= 2) {
        read_final(source);
      } else {
        read_edge(source);
      }
    }
    return build();
  }

 private:
  struct Edge {
    std::uint32_t source;
    std::uint32_t target;
    Letter input;
    Letter output;
  };
  static inline const std::optional<SymbolTable> no_table;

  std::uint32_t read_state(std::size_t column) {
    const std::string_view field = lines_.fields()[column];
    const auto number = to_unsigned(field);
    if (!number || *number > UINT32_MAX) {
      throw lines_.error(fmt::format("{} is not a state: states are numbers below 2^32", in_quotes(field)));
    }
    numbers_.push_back(static_cast<std::uint32_t>(*number));
    return numbers_.back();
  }

  void check_weight(std::size_t column, std::string_view hint) const {
    if (column >= lines_.fields().size() || is_neutral_weight(lines_.fields()[column])) return;
    throw lines_.error(fmt::format("the weight {} is not the neutral one, 0, and machines have no weights{}",
                                   in_quotes(lines_.fields()[column]), hint));
  }

  void read_final(std::uint32_t state) {
    // This is how fstprint mentions a state that has no edges and is not final.
    if (lines_.fields().back() == "Infinity") return;
    check_weight(1, " (a line with two fields is a final state and its weight)");
    finals_.push_back(state);
  }

  void read_edge(std::uint32_t source) {
    const auto& fields = lines_.fields();
    const std::size_t needed = is_acceptor_ ? 3 : 4;
    if (fields.size() < needed || fields.size() > needed + 1) {
      throw lines_.error(fmt::format(
          "the line has {} fields, but an edge of this {}", fields.size(),
          is_acceptor_ ? "acceptor is SOURCE TARGET LABEL" : "transducer is SOURCE TARGET INPUT OUTPUT"));
    }
    const std::uint32_t target = read_state(1);
    check_weight(needed, is_acceptor_ ? " (in an acceptor, a fourth field is a weight)" : "");
    if (edges_.size() >= limits_.edges) limits_.check(Limit::edges, edges_.size() + 1, name_);
    edges_.push_back({source, target, inputs_.read(fields[2], lines_),
                      is_acceptor_ ? no_letter : outputs_.read(fields[3], lines_)});
  }

  NumberedMachine build() {
    const StateNumbers states(std::move(numbers_));
    TransducerBuilder builder(inputs_.finish(), outputs_.finish(), limits_, name_);
    builder.add_states(states.size());
    builder.reserve_edges(edges_.size());
    if (initial_) builder.set_initial(states[*initial_]);
    for (const std::uint32_t number : finals_) builder.set_final(states[number]);
    for (const Edge& edge : std::exchange(edges_, {})) {
      builder.add_edge(states[edge.source], states[edge.target], inputs_.label(edge.input),
                       outputs_.label(edge.output));
    }
    return {std::move(builder).build(), states.numbers()};
  }

  AttLines lines_;
  std::string name_;
  Limits limits_;
  bool is_acceptor_;
  LabelReader inputs_;
  LabelReader outputs_;
  std::optional<std::uint32_t> initial_;
  std::vector<std::uint32_t> numbers_;
  std::vector<std::uint32_t> finals_;
  std::vector<Edge> edges_;
};

}  // namespace

AttForm att_form(const Text& text) {
  for (AttLines lines(text); lines.next();) {
    if (lines.is_comment() || lines.fields().size() <= 2) continue;
    return lines.fields().size() == 3 ? AttForm::acceptor : AttForm::transducer;
  }
  return AttForm::acceptor;
}

NumberedMachine read_numbered_att(const Text& text, const AttOptions& options, const Limits& limits) {
  return AttReader(text, options, limits).read();
}

Transducer read_att(const Text& text, const AttOptions& options, const Limits& limits) {
  return read_numbered_att(text, options, limits).machine;
}

}  // namespace codomata
