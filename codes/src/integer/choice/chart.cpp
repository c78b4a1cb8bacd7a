#include <bit>
#include <cmath>
#include <ostream>

#include <fmt/core.h>

#include <codomata/codes/integer/chart.hpp>
#include <codomata/core/detail/strings.hpp>

#include "integer/value_order.hpp"

namespace codomata {
namespace {

constexpr double plot_left = 56;
constexpr double plot_top = 20;
constexpr double plot_width = 600;
constexpr double plot_height = 380;
constexpr double legend_width = 250;

// Okabe and Ito's colours, which readers with any colour vision tell apart, and dashes for print.
constexpr std::array<std::string_view, most_charted_codes> line_colours{
    "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#888888"};
constexpr std::array<std::string_view, 4> line_dashes{"none", "7 3", "2 3", "9 3 2 3"};

struct ChartScale {
  double octaves;
  std::uint64_t top_bits;
  std::uint64_t bits_step;

  [[nodiscard]] double x(double value) const { return plot_left + plot_width * std::log2(value) / octaves; }
  [[nodiscard]] double y(std::uint64_t bits) const {
    return plot_top + plot_height * (1 - static_cast<double>(bits) / static_cast<double>(top_bits));
  }
};

ChartScale scale_for(std::span<const IntegerCode> codes, std::uint64_t greatest) {
  const double octaves = std::ceil(std::log2(static_cast<double>(greatest)));
  std::uint64_t longest = 0;
  for (const IntegerCode& code : codes) {
    longest = std::max(longest, code.length(std::clamp(greatest, code.min_value(), code.max_value())));
  }
  longest = std::min(longest, static_cast<std::uint64_t>(2.5 * octaves) + 10);
  const std::uint64_t step = longest < 12 ? 2 : longest < 45 ? 5 : longest < 90 ? 10 : 20;
  return {octaves, (longest / step + 1) * step, step};
}

std::string svg_text(double x, double y, std::string_view anchor, std::string_view content) {
  return fmt::format(R"(<text x="{:.1f}" y="{:.1f}" text-anchor="{}">{}</text>)", x, y, anchor, content) +
         '\n';
}

std::string legend_name(std::string_view name) {
  constexpr std::size_t longest = 23;
  const std::vector<std::string_view> characters = split_characters(name);
  std::string text;
  for (std::size_t at = 0; at < characters.size() && at < longest; ++at) {
    const char mark = characters[at][0];
    const bool is_markup = mark == '<' || mark == '>' || mark == '&';
    text += is_markup            ? fmt::format("&#{};", int{mark})
            : (mark & 0xe0) == 0 ? " "
                                 : std::string(characters[at]);
  }
  return characters.size() > longest ? text + "…" : text;
}

std::string chart_axes(const ChartScale& scale) {
  std::string grid;
  std::string labels;
  for (std::uint64_t bits = 0; bits <= scale.top_bits; bits += scale.bits_step) {
    grid += fmt::format("M{} {:.1f}h{}", plot_left, scale.y(bits), plot_width);
    labels += svg_text(plot_left - 8, scale.y(bits) + 4, "end", std::to_string(bits));
  }
  const int step = scale.octaves <= 12 ? 1 : scale.octaves <= 24 ? 2 : scale.octaves <= 40 ? 4 : 8;
  for (int octave = 0; octave <= scale.octaves; octave += step) {
    const double x = scale.x(std::exp2(octave));
    grid += fmt::format("M{:.1f} {}v{}", x, plot_top, plot_height);
    labels +=
        svg_text(x, plot_top + plot_height + 20, "middle",
                 scale.octaves <= 16 ? std::to_string(1 << octave)
                                     : fmt::format(R"(2<tspan dy="-5" font-size="10">{}</tspan>)", octave));
  }
  labels += svg_text(plot_left + plot_width / 2, plot_top + plot_height + 42, "middle", "n");
  return fmt::format(R"svg(<path d="{}" stroke="#dddddd"/>
{}<text transform="translate(18 {}) rotate(-90)" text-anchor="middle">length in bits</text>
)svg",
                     grid, labels, plot_top + plot_height / 2);
}

// Steps, with a look at about every pixel.
std::string length_line(const IntegerCode& code, const ChartScale& scale, std::uint64_t greatest) {
  const std::uint64_t last = std::min(greatest, code.max_value());
  std::string path;
  std::uint64_t shown = 0;
  for (std::uint64_t value = std::max<std::uint64_t>(code.min_value(), 1); value <= last;) {
    const std::uint64_t bits = code.length(value);
    const double x = scale.x(static_cast<double>(value));
    const double y = scale.y(std::min(bits, scale.top_bits));
    if (path.empty()) path = fmt::format("M{:.1f} {:.1f}", x, y);
    if (std::exchange(shown, bits) != bits || value == last) path += fmt::format("H{:.1f}V{:.1f}", x, y);
    if (value == last || bits > scale.top_bits) break;
    const auto stride =
        static_cast<std::uint64_t>(static_cast<double>(value) * (std::exp2(scale.octaves / plot_width) - 1));
    value += std::clamp<std::uint64_t>(stride, 1, last - value);
  }
  return path;
}

}  // namespace

void write_length_chart(std::ostream& out, std::span<const IntegerCode> codes, std::uint64_t greatest) {
  if (codes.empty() || codes.size() > most_charted_codes) {
    throw InputError(fmt::format("a chart has 1 to {} codes", most_charted_codes));
  }
  greatest =
      greatest > std::uint64_t{1} << 63 ? UINT64_MAX : std::bit_ceil(std::max<std::uint64_t>(greatest, 2));
  const ChartScale scale = scale_for(codes, greatest);
  out << fmt::format(
             R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0}" height="{1}" viewBox="0 0 {0} {1}" )"
             R"(font-family="sans-serif" font-size="13">)"
             "\n<title>Codeword length against n</title>\n"
             R"(<rect width="{0}" height="{1}" fill="white"/>)"
             "\n",
             plot_left + plot_width + legend_width, plot_top + plot_height + 54)
      << chart_axes(scale);
  for (std::size_t at = codes.size(); at-- > 0;) {  // the first lies on top
    const double legend_x = plot_left + plot_width + 16;
    const double legend_y = plot_top + 10 + 22 * static_cast<double>(at);
    out << fmt::format(
               R"(<path d="M{} {}h28{}" fill="none" stroke="{}" stroke-width="1.6" stroke-dasharray="{}"/>)"
               "\n",
               legend_x, legend_y, length_line(codes[at], scale, greatest), line_colours.at(at),
               line_dashes.at(at % line_dashes.size()))
        << svg_text(legend_x + 34, legend_y + 4, "start", legend_name(codes[at].name()));
  }
  out << "</svg>\n";
}

void write_length_chart(std::ostream& out, std::span<const IntegerCode> codes, const IntegerSource& source,
                        IntegerOptions options) {
  const SourceNumbers numbers = numbers_of(source, options);
  IntegerValue reach = 0;
  double below = 0;
  for (const auto& [value, probability] : numbers.source.points()) {
    if (below < 0.999) reach = value;
    below += probability;
  }
  write_length_chart(out, codes, static_cast<std::uint64_t>(std::clamp<IntegerValue>(reach, 64, UINT64_MAX)));
}

}  // namespace codomata
