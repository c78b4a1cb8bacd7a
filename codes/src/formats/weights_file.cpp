#include <algorithm>
#include <cmath>
#include <numeric>

#include <fmt/core.h>

#include <codomata/codes/weights.hpp>
#include <codomata/core/detail/listing.hpp>
#include <codomata/core/detail/strings.hpp>

#include "weight_figure.hpp"

namespace codomata {
namespace {

// `figure` without `mark`, unless that stands anywhere but between the thousands of its whole part.
std::optional<std::string> without_thousands_marks(std::string figure, char mark) {
  std::size_t at = figure.find(mark);
  if (at == std::string::npos) return figure;
  if (at > 3 || figure[0] == '0' || !to_unsigned(figure.substr(0, at))) return std::nullopt;
  for (; at < figure.size() && figure[at] == mark; at += 3) {
    figure.erase(at, 1);
    if (std::min(figure.find_first_not_of("0123456789", at), figure.size()) != at + 3) return std::nullopt;
  }
  return figure.find(mark) == std::string::npos ? std::optional(figure) : std::nullopt;
}

// A negative weight has the form of one, so that it is refused under its own name.
bool is_weight_text(std::string_view text) {
  return parse_weight_figure(text.substr(text.starts_with('-') ? 1 : 0)).has_value();
}

template <char Mark>
bool is_weight_text_with_thousands(std::string_view text) {
  return is_weight_text(without_thousands_marks(std::string(text), Mark).value_or(std::string(text)));
}

constexpr ValueColumn weight_column{weight_column_names, is_weight_text};

std::string bad_weight_cause(const ListingEntry& entry, bool may_be_header) {
  const std::string subject =
      fmt::format("the weight {} of {}", in_quotes(entry.value), in_quotes(entry.symbol));
  if (is_weight_text(entry.value)) return subject + " is negative";
  if (is_weight_text_with_thousands<','>(entry.value))
    return subject + " has commas between thousands; take them out, or give `decimal-mark=point`";
  if (is_weight_text_with_thousands<'.'>(entry.value))
    return subject + " has points between thousands; take them out, or give `decimal-mark=comma`";
  if (entry.value.find_first_not_of("0123456789.,' \xc2\xa0\xe2\x80\xaf") == std::string::npos) {
    return subject + " is not a number; write it without thousands separators";
  }
  return subject + " is not a finite number such as 3, 0.5, 50%, 1/2 or 1e-3" +
         (may_be_header ? "; a header must name the columns 'symbol' and 'weight'" : "");
}

// Whether `mark` stands as in 1,234, where it could as well separate thousands.
bool may_mark_thousands(std::string_view figure, char mark) {
  const std::size_t at = figure.find(mark);
  return at != std::string::npos && figure.size() == at + 4 &&
         without_thousands_marks(std::string(figure), mark);
}

// A file with semicolons comes from where points stand between thousands, and counts have no decimals.
bool suggests_whole_numbers(const Listing& listing) {
  constexpr std::array<std::string_view, 2> names{"count", "occurrence"};
  return listing.separator == Separator::semicolon ||
         (listing.heading && !fields_headed({&*listing.heading, 1}, names).empty());
}

// 1,234 has a decimal comma only if another weight proves it, and among decimal commas the same goes
// for 1.234. Elsewhere 1.234 has a decimal point, which is worth a note if the other reading would change the
// ratios.
std::optional<std::string> weigh_thousands(const Text& text, const Listing& listing) {
  const auto has_entry = [&](const auto& is_such) {
    return std::ranges::any_of(listing.entries, is_such, &ListingEntry::value);
  };
  const auto is_proven = [&](char mark) {
    return has_entry([&](const std::string& value) {
      return value.find(mark) != std::string::npos && !may_mark_thousands(value, mark);
    });
  };
  for (const char mark : {',', '.'}) {
    const auto is_ambiguous = [&](const std::string& value) { return may_mark_thousands(value, mark); };
    const auto entry = std::ranges::find_if(listing.entries, is_ambiguous, &ListingEntry::value);
    if (entry == listing.entries.end() || is_proven(mark)) continue;
    const bool is_usual = mark == '.' && !is_proven(',');
    const bool changes_ratios = has_entry([&](const std::string& value) {
      return !is_ambiguous(value) && parse_weight_figure(value)->value > 0;
    });
    if (is_usual && !changes_ratios) continue;
    std::string decimal = entry->value.substr(0, entry->value.find_last_not_of('0') + 1);
    std::ranges::replace(decimal, ',', '.');
    if (decimal.ends_with('.')) decimal.pop_back();
    const std::string readings =
        fmt::format("the weight {} is {} with `decimal-mark={}`, and {} with `decimal-mark={}`",
                    in_quotes(entry->value), decimal, mark == '.' ? "point" : "comma",
                    *without_thousands_marks(entry->value, mark), mark == '.' ? "comma" : "point");
    if (!is_usual || suggests_whole_numbers(listing))
      throw error_at(text, entry->line, readings + "; say which, or write it without thousands separators");
    return fmt::format("line {} of {}: {}; the first was assumed", entry->line, in_quotes(text.name),
                       readings);
  }
  return std::nullopt;
}

// Counts beside their shares in percent say the same, but for rounding.
bool has_other_weights(const RivalColumn& rival, const Weights& weights) {
  constexpr double rounding_allowance = 0.01;
  std::vector<double> values;
  for (const std::string& value : rival.values) {
    const auto figure = parse_weight_figure(value);
    if (!figure) return false;
    values.push_back(figure->value);
  }
  const double sum = std::accumulate(values.begin(), values.end(), 0.0);
  return !std::ranges::equal(values, weights.probabilities(), [&](double value, double probability) {
    return std::abs(value - probability * sum) <= rounding_allowance * sum;
  });
}

void refuse_row_of_totals(const Text& text, const ListingEntry& last, std::span<const WeightFigure> figures) {
  const std::string name = lower_case(last.symbol);
  if (!name.starts_with("total") && !name.ends_with(" total") && name != "sum") return;
  double sum = 0;
  for (const WeightFigure& figure : figures.first(figures.size() - 1)) sum += figure.value;
  constexpr double rounding_allowance = 0.02;
  if (std::abs(figures.back().value - sum) > sum * rounding_allowance) return;
  throw error_at(
      text, last.line,
      fmt::format("{} looks like the sum of the rows above; delete it, or move it up if it is a symbol",
                  in_quotes(last.symbol)));
}

Weights weights_of(const Text& text, Listing listing, bool is_mark_known) {
  std::vector<WeightFigure> figures;
  figures.reserve(listing.entries.size());
  for (const ListingEntry& entry : listing.entries) {
    const auto figure = parse_weight_figure(entry.value);
    if (!figure)
      throw error_at(text, entry.line, bad_weight_cause(entry, figures.empty() && !listing.heading));
    figures.push_back(*figure);
  }
  if (std::ranges::max(figures, {}, &WeightFigure::value).value == 0)
    throw InputError({text.name}, "every weight is zero, so there is nothing to code");
  std::vector<std::string> notes;
  if (auto note = is_mark_known ? std::nullopt : weigh_thousands(text, listing))
    notes.push_back(std::move(*note));
  refuse_row_of_totals(text, listing.entries.back(), figures);

  std::vector<std::string> symbols;
  symbols.reserve(figures.size());
  for (ListingEntry& entry : listing.entries) symbols.push_back(std::move(entry.symbol));
  ScaledWeights scaled = scale_to_counts(figures);
  Weights weights(Alphabet(std::move(symbols)), std::move(scaled.counts), scaled.unit);
  for (const RivalColumn& rival : listing.rivals) {
    if (has_other_weights(rival, weights)) notes.push_back(listing.passed_over(text, rival));
  }
  return {std::move(weights), std::move(notes)};
}

}  // namespace

Weights read_weights(const Text& text) { return weights_of(text, read_listing(text, weight_column), false); }

Weights read_localized_weights(const Text& text, DecimalMark mark) {
  const bool has_point = mark == DecimalMark::point;
  Listing listing = read_listing(text, {weight_column_names, has_point ? is_weight_text_with_thousands<','>
                                                                       : is_weight_text_with_thousands<'.'>});
  for (ListingEntry& entry : listing.entries) {
    auto plain = without_thousands_marks(entry.value, has_point ? ',' : '.');
    if (!plain) {
      throw error_at(text, entry.line,
                     fmt::format("the weight {} has a {} that does not stand between thousands",
                                 in_quotes(entry.value), has_point ? "comma" : "point"));
    }
    entry.value = std::move(*plain);
  }
  return weights_of(text, std::move(listing), true);
}

}  // namespace codomata
