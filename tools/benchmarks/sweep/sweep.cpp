// Looks for slow cases. Each figure counts all from the code's name or file to the last symbol.
#include <algorithm>
#include <array>

#include <fmt/core.h>

#include "sweep/cases.hpp"

namespace codomata::bench {
namespace {

struct SweepRow {
  double ratio;
  std::vector<std::string> cells;
};

void measure(const SweepCase& trial, std::size_t bytes, std::vector<SweepRow>& rows) {
  constexpr std::size_t large = 1 << 20;
  const auto jobs = trial.jobs(bytes);
  std::array<BitWriter, 2> coded;
  std::array<std::function<bool()>, 2> checks;
  const auto seconds = median_seconds({[&] { coded[0].clear(), jobs.first.encode(coded[0]); },
                                       [&] { coded[1].clear(), jobs.second.encode(coded[1]); },
                                       [&] { checks[0] = jobs.first.decode(coded[0].bits()); },
                                       [&] { checks[1] = jobs.second.decode(coded[1].bits()); }},
                                      bytes < large ? 3 : 1);
  require(checks[0]() && checks[1](), trial.code + " does not give the message back");
  for (const std::size_t at : {0, 2}) {
    const double ratio = seconds[at + 1] / seconds[at];
    rows.push_back({ratio,
                    {(at == 0 ? "Encode " : "Decode ") + trial.code, trial.data,
                     fmt::format("{:.2f} ms", seconds[at] * 1e3),
                     fmt::format("{} {:.2f} ms", trial.reference, seconds[at + 1] * 1e3),
                     ratio < 0.5 ? fmt::format("1/{:.1f}", 1 / ratio) : fmt::format("{:.2f}", ratio)}});
  }
}

void sweep(const std::vector<SweepCase>& cases) {
  for (const std::size_t bytes : {100, 32'000, 16'000'000}) {
    std::vector<SweepRow> rows;
    for (const SweepCase& trial : cases) measure(trial, bytes, rows);
    std::ranges::stable_sort(rows, {}, &SweepRow::ratio);
    print_heading({fmt::format("Work on {} bytes", bytes), "Data", "Time", "Reference", "Ratio"});
    for (const SweepRow& row : rows) print_row(row.cells);
  }
}

const Benchmark integer_sweep("sweep-integers", [](const Context& /*context*/) { sweep(integer_cases()); });
const Benchmark stream_sweep("sweep-streams", [](const Context& context) { sweep(stream_cases(context)); });

}  // namespace
}  // namespace codomata::bench
