#include <algorithm>
#include <array>
#include <cmath>

#include <fmt/core.h>

#include <codomata/codes/weights.hpp>

#include "core/src/listing.hpp"
#include "core/src/strings.hpp"
#include "weight_figure.hpp"

namespace codomata {
namespace {

// A negative weight has the form of one, so that it is refused under its own name.
bool is_weight_text(std::string_view text) {
  return parse_weight_figure(text.substr(text.starts_with('-') ? 1 : 0)).has_value();
}

constexpr auto weight_column_names = std::to_array<std::string_view>(
    {"weight", "count", "occurrence", "frequency", "frequencies", "freq", "probability", "probabilities",
     "prob", "p", "percentage", "percent", "share", "value"});
constexpr ValueColumn weight_column{weight_column_names, is_weight_text};

std::string bad_weight_cause(const ListingEntry& entry, bool may_be_header) {
  const std::string subject =
      fmt::format("the weight {} of {}", in_quotes(entry.value), in_quotes(entry.symbol));
  if (is_weight_text(entry.value)) return subject + " is negative";
  if (entry.value.find_first_not_of("0123456789.,' \xc2\xa0\xe2\x80\xaf") == std::string::npos) {
    return subject + " is not a number; write it without thousands separators";
  }
  return subject + " is not a finite number such as 3, 0.5, 50%, 1/2 or 1e-3" +
         (may_be_header ? "; a header must name the columns 'symbol' and 'weight'" : "");
}

// Whether `mark` stands as in 1,234, where it could as well separate thousands.
bool may_mark_thousands(std::string_view figure, char mark) {
  const std::size_t at = figure.find(mark);
  return at >= 1 && at <= 3 && figure.size() == at + 4 && figure[0] != '0' &&
         to_unsigned(figure.substr(at + 1));
}

// 1,234 has a decimal comma only if another weight proves it. 1.234 has a decimal point unless the file
// has decimal commas and no other weight proves it.
void refuse_possible_thousands(const Text& text, std::span<const ListingEntry> entries) {
  const auto is_proven = [&](char mark) {
    return std::ranges::any_of(entries, [&](const ListingEntry& entry) {
      return entry.value.find(mark) != std::string::npos && !may_mark_thousands(entry.value, mark);
    });
  };
  const char doubtful = is_proven(',') ? '.' : ',';
  if (is_proven(doubtful)) return;
  for (const ListingEntry& entry : entries) {
    if (!may_mark_thousands(entry.value, doubtful)) continue;
    std::string whole = entry.value;
    std::erase(whole, doubtful);
    throw error_at(text, entry.line,
                   fmt::format("the weight {} could have decimals or thousands; write {}0 or {}",
                               in_quotes(entry.value), entry.value, whole));
  }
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

}  // namespace

Weights read_weights(const Text& text) {
  Listing listing = read_listing(text, weight_column);
  std::vector<WeightFigure> figures;
  figures.reserve(listing.entries.size());
  for (const ListingEntry& entry : listing.entries) {
    const auto figure = parse_weight_figure(entry.value);
    if (!figure)
      throw error_at(text, entry.line, bad_weight_cause(entry, figures.empty() && !listing.has_header));
    figures.push_back(*figure);
  }
  if (std::ranges::max(figures, {}, &WeightFigure::value).value == 0) {
    throw InputError(fmt::format("{}: every weight is zero, so there is nothing to code", text.name));
  }
  refuse_possible_thousands(text, listing.entries);
  refuse_row_of_totals(text, listing.entries.back(), figures);

  std::vector<std::string> symbols;
  symbols.reserve(figures.size());
  for (ListingEntry& entry : listing.entries) symbols.push_back(std::move(entry.symbol));
  ScaledWeights scaled = scale_to_counts(figures);
  return {Alphabet(std::move(symbols)), std::move(scaled.counts), scaled.unit};
}

}  // namespace codomata
