// Buckets of chosen sizes under a prefix of ones and a zero. In a start-step-stop code their fields have
// I, I + J, ... K bits, and in a start/stop code M0, M0 + M1, ... bits; the last prefix needs no zero.
// The general code takes any sizes, with the minimal binary code inside, and keeps that zero.
// Range: from 0, as far as the buckets go. Suits: any falling distribution that is known in advance.
// Fiala and Greene, "Data Compression with Finite Windows"; Pigeon, "Start/Stop Codes"; Howard,
// "Interleaving Entropy Codes".
#include <fmt/format.h>

#include <codomata/codes/integer/fitting.hpp>

#include "families.hpp"

namespace codomata {
namespace {

// `width(k)` is that of bucket k. Without `count`, there is no last one.
Subcode field_buckets(IntegerGraph& graph, std::optional<std::uint64_t> count,
                      const std::function<std::uint64_t(std::size_t)>& width) {
  std::vector<Subcode> exits;
  for (WideNumber first = 0; first < beyond_64_bits;) {
    const std::uint64_t bits = width(exits.size());
    if (exits.size() + 1 == count) return graph.unary(Bit::one, exits, graph.field(bits) + first);
    exits.push_back(graph.field(bits) + first);
    first += power_of_two(bits);
  }
  return graph.unary(Bit::one, exits, IntegerGraph::cut);
}

Subcode start_step_stop_words(IntegerGraph& graph, ParameterReader& read) {
  const std::uint64_t start = read.number("I", 0, 64);
  const std::uint64_t step = read.number("J", 0, 64);
  const auto width = [&](std::size_t bucket) { return start + bucket * step; };
  if (read.take("inf")) {
    if (step == 0) return graph.repeat(Bit::one, power_of_two(start), graph.word("0", graph.field(start)));
    return field_buckets(graph, std::nullopt, width);
  }
  const std::uint64_t stop = read.number("K", start, UINT32_MAX);
  const std::uint64_t steps = step == 0 ? 0 : (stop - start) / step;
  if (width(steps) != stop) throw InputError("K must be inf, or I plus a multiple of J");
  return field_buckets(graph, steps + 1, width);
}

Subcode start_stop_words(IntegerGraph& graph, ParameterReader& read) {
  std::vector<std::uint64_t> widths = read.numbers("M", 0, 64);
  for (std::size_t at = 1; at < widths.size(); ++at) widths[at] += widths[at - 1];
  return field_buckets(graph, widths.size(), [&](std::size_t bucket) { return widths[bucket]; });
}

Subcode general_bucket_words(IntegerGraph& graph, ParameterReader& read) {
  const std::vector<std::uint64_t> sizes = read.numbers("V", 1, UINT64_MAX);
  return graph.buckets(Bit::one, 0,
                       [&](unsigned bucket) { return bucket < sizes.size() ? sizes[bucket] : 0; });
}

std::vector<std::string> fitted_start_step_stop(const IntegerSource& source) {
  const auto [start, step, stop] = best_start_step_stop(source);
  return {fmt::format("{},{},{}", start, step, stop ? std::to_string(*stop) : "inf")};
}

std::vector<std::string> fitted_start_stop(const IntegerSource& source) {
  return {fmt::format("{}", fmt::join(best_start_stop(source), ","))};
}

std::vector<std::string> fitted_buckets(const IntegerSource& source) {
  return {fmt::format("{}", fmt::join(best_buckets(source), ","))};
}

}  // namespace

IntegerFamilies start_stop_families() {
  return {{"start-step-stop", "I,J,K", "buckets with fields of I, I + J, ... K bits; K may be inf; from 0",
           start_step_stop_words, fitted_start_step_stop},
          {"start-stop", "M0,M1,...", "buckets with fields of M0, M0 + M1, ... bits; from 0",
           start_stop_words, fitted_start_stop},
          {"buckets", "V1,V2,...", "buckets of any sizes under a unary prefix; from 0", general_bucket_words,
           fitted_buckets}};
}

}  // namespace codomata
