#include <algorithm>
#include <array>
#include <set>
#include <unordered_set>

#include <fmt/core.h>

#include <codomata/automata/detail/att_lines.hpp>
#include <codomata/automata/detail/att_reading.hpp>
#include <codomata/core/detail/strings.hpp>

#include "field_map.hpp"

namespace codomata {
namespace {

AttSection chosen_section(const Text& text, const AttOptions& options) {
  const std::vector<AttSection> sections = att_sections(text);
  // A `--` that nothing follows only ends the last machine.
  const bool ends_with_separator =
      sections.size() > 1 && without_outer_spaces(sections.back().content).empty();
  const std::size_t count = sections.size() - (ends_with_separator ? 1 : 0);
  if (!options.machine && count > 1) {
    throw error_at(
        text, sections[1].lines_before,
        fmt::format("'--' separates {0} machines; pick one with `machine=N`, from 1 to {0}", count));
  }
  const std::uint64_t number = options.machine.value_or(1);
  if (number >= 1 && number <= sections.size()) return sections[number - 1];
  throw error_about(text.name, fmt::format("{} has {}, counted from 1, so there is no `machine={}`",
                                           text.name, counted(count, "machine"), number));
}

// No program writes a weight as 01 or +1, but codewords and summands are written so.
bool may_be_weight(std::string_view field) {
  const bool is_padded = field.size() > 1 && field[0] == '0' && to_unsigned(field);
  return field.empty() || (!is_padded && field[0] != '+' && weight_in_field(field));
}

// What the fields after the first label may be.
struct FieldSurvey {
  std::size_t first_width = 0;
  bool has_three_fields = false;
  bool are_labels_repeated = true;
  bool may_be_weights = true;
  bool are_neutral = true;
  bool has_fraction = false;
  bool has_final_weight = false;

  explicit FieldSurvey(const AttSection& section) {
    for (AttLines lines(section);
         lines.next() && first_width != 3 && (may_be_weights || are_labels_repeated);) {
      const auto& fields = lines.fields();
      if (lines.is_edge()) {
        add_edge(fields);
      } else if (fields.size() == 2 && !lines.is_comment() && fields[1] != "Infinity") {
        has_final_weight = true;
      }
    }
  }

  void add_edge(const std::vector<std::string_view>& fields) {
    if (first_width == 0) first_width = fields.size();
    has_three_fields = has_three_fields || fields.size() == 3;
    are_labels_repeated = are_labels_repeated && fields.size() > 3 && fields[2] == fields[3];
    if (fields.size() == 3) return;
    may_be_weights = may_be_weights && fields.size() == 4 && may_be_weight(fields[3]);
    are_neutral = are_neutral && weight_in_field(fields[3]) == 0.0;
    has_fraction = has_fraction || is_decimal_fraction(fields[3]);
  }
};

// fstprint writes a weighted acceptor in four columns, and leaves out the neutral weights unless asked.
AttForm likely_form(const FieldSurvey& survey, const AttOptions& options, const auto& note) {
  if (survey.first_width <= 3) return AttForm::acceptor;
  if (!survey.may_be_weights || survey.are_labels_repeated) return AttForm::transducer;
  if (survey.has_three_fields && survey.has_fraction) return AttForm::acceptor;
  if (survey.has_three_fields || survey.has_fraction || (survey.are_neutral && survey.has_final_weight)) {
    note("the fourth field is read as the weight of an acceptor; `transducer` reads it as an output");
    return AttForm::acceptor;
  }
  if (survey.are_neutral || survey.has_final_weight || options.ignores_weights) {
    note("the fourth field is read as the output of a transducer; `acceptor` reads it as a weight");
  }
  return AttForm::transducer;
}

// Which program the labels point to.
struct LabelSurvey {
  bool has_only_tabs = true;
  bool ends_edges_with_tab = true;  // as lt-print does
  bool has_weights = false;
  bool are_inputs_empty = true;
  std::string_view first_state;
  bool leaves_state_zero = false;
  std::unordered_set<std::string_view> labels;

  LabelSurvey(const AttSection& section, std::size_t width) {
    FieldMap<bool> seen;
    for (AttLines lines(section); lines.next();) {
      if (lines.is_comment()) continue;
      const auto& fields = lines.fields();
      if (first_state.empty()) first_state = fields[0];
      if (fields.size() < width) continue;
      leaves_state_zero = leaves_state_zero || fields[0] == "0";
      has_only_tabs = has_only_tabs && lines.whole_line()[fields[0].size()] == '\t';
      ends_edges_with_tab = ends_edges_with_tab && lines.whole_line().ends_with('\t');
      has_weights = has_weights || fields.size() > width;
      are_inputs_empty = are_inputs_empty && fields[2].empty();
      for (const std::string_view label : {fields[2], fields[width - 1]})
        seen.get(label, [&] { return labels.insert(label).second; });
    }
  }
};

bool are_all_states_final(const AttSection& section) {
  std::set<std::string_view> finals;
  std::set<std::string_view> states;
  for (AttLines lines(section); lines.next();) {
    if (lines.is_edge()) states.insert({lines.fields()[0], lines.fields()[1]});
    if (lines.fields().size() == 1) finals.insert(lines.fields()[0]);
  }
  return std::ranges::includes(finals, states);
}

// Programs write tabs. Those to which ε is a letter spell the empty word otherwise; and a text of ours
// that needs no empty word is an acceptor, or a code in which every state is final.
bool is_greek_epsilon_a_letter(const AttLayout& layout, const LabelSurvey& survey) {
  const auto points_to_letter = [](std::string_view label) {
    return (!label.empty() && is_epsilon_field(label)) ||
           (label >= "Α" && label < "ϊ" && label != greek_epsilon);
  };
  if (!survey.has_only_tabs) return false;
  return std::ranges::any_of(survey.labels, points_to_letter) ||
         (!survey.has_weights && (!layout.has_two_labels || are_all_states_final(layout.section)));
}

bool is_greek_epsilon_empty(const AttLayout& layout, const LabelSurvey& survey, const auto& note) {
  if (!survey.labels.contains(greek_epsilon)) return false;
  if (survey.ends_edges_with_tab && !survey.labels.contains("@0@")) return true;
  const bool is_letter = is_greek_epsilon_a_letter(layout, survey);
  note(is_letter ? "'ε' is read as a letter; `epsilon=ε` reads it as the empty word"
                 : "'ε' is read as the empty word; `epsilon` '<eps>' reads it as a letter");
  return !is_letter;
}

// Words of 0 and 1 are far more likely bits than OpenFst's label numbers.
bool may_be_label_numbers(const LabelSurvey& survey) {
  const auto is_number = [](std::string_view label) {
    return to_unsigned(label) && (label == "0" || label[0] != '0');
  };
  const auto is_beyond_bits = [](std::string_view label) {
    return label.find_first_not_of("01") != std::string_view::npos;
  };
  const auto reads_otherwise = [](std::string_view label) { return label == "0" || label.size() > 1; };
  return survey.has_only_tabs && std::ranges::all_of(survey.labels, is_number) &&
         std::ranges::any_of(survey.labels, is_beyond_bits) &&
         std::ranges::any_of(survey.labels, reads_otherwise);
}

void note_names_of_epsilon(const LabelSurvey& survey, const auto& note) {
  constexpr std::array<std::string_view, 8> names{"**epsilon**", "eps",   "epsilon", "<eps>",
                                                  "<epsilon>",   "@eps@", "<e>",     "ϵ"};
  for (const std::string_view label : survey.labels) {
    if (is_epsilon_field(label) || std::ranges::count(names, lower_case(label)) == 0) continue;
    note(fmt::format("{0} is read as a letter; `epsilon` {0} reads it as the empty word", in_quotes(label)));
  }
  if (may_be_label_numbers(survey)) {
    note(
        "the labels are read as names; `numeric` reads them as OpenFst's numbers, in which 0 is "
        "the empty word");
  }
}

void note_columns_and_start(const AttLayout& layout, const LabelSurvey& survey, const AttOptions& options,
                            const auto& note) {
  if (layout.section.columns == 3 && survey.ends_edges_with_tab && !options.form) {
    note("every fourth field is empty, so it is read as an acceptor; for empty outputs, write <eps>");
  }
  if (survey.are_inputs_empty && !survey.labels.empty()) {
    note(
        "every third field is empty, and is read as the empty word; if the tabs only line the "
        "fields up, put spaces in their place");
  }
  const bool is_for_foma = survey.labels.contains("@0@") || survey.labels.contains("@_EPSILON_SYMBOL_@");
  if (is_for_foma && survey.leaves_state_zero && survey.first_state != "0") {
    note(
        fmt::format("the first line makes {} the initial state, but foma and HFST start at 0; for "
                    "that, put a line of state 0 first",
                    in_quotes(survey.first_state)));
  }
}

}  // namespace

void note_assumption(const Text& text, const AttOptions& options, std::string_view sentence) {
  if (options.on_note) options.on_note(fmt::format("{}: {}", text.name, sentence));
}

AttLayout att_layout(const Text& text, const AttOptions& options) {
  const auto note = [&](std::string_view sentence) { note_assumption(text, options, sentence); };
  const AttSection section = chosen_section(text, options);
  const FieldSurvey fields(section);
  const AttForm form = options.form ? *options.form : likely_form(fields, options, note);
  AttLayout layout{section, form, form == AttForm::transducer || fields.are_labels_repeated, false};
  if (!options.on_note && section.content.find(greek_epsilon) == std::string_view::npos) return layout;

  const LabelSurvey labels(section, layout.has_two_labels ? 4 : 3);
  note_columns_and_start(layout, labels, options, note);
  const bool has_tables = options.input_symbols && (options.output_symbols || form == AttForm::acceptor);
  if (options.epsilon || options.has_numeric_labels || has_tables) return layout;
  layout.is_greek_epsilon_empty = is_greek_epsilon_empty(layout, labels, note);
  note_names_of_epsilon(labels, note);
  return layout;
}

AttForm att_form(const Text& text) { return att_layout(text, {.machine = 1}).form; }

}  // namespace codomata
