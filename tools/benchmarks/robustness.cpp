// The time of `robustness` on the published tables, of the bifix search, and of Viterbi decoding.
#include <algorithm>
#include <filesystem>
#include <random>
#include <set>
#include <sstream>

#include <fmt/core.h>

#include <codomata/codes/decodability.hpp>
#include <codomata/codes/optimal/huffman.hpp>
#include <codomata/codes/robust/bifix.hpp>
#include <codomata/codes/robust/correction.hpp>
#include <codomata/codes/statistics.hpp>

#include "harness.hpp"

namespace codomata::bench {
namespace {

Weights english_letters(const Context& context) {
  return read_weights(read_text(context.path("tables/english-weights.tsv")));
}

void time_reports(const Context& context) {
  print_heading({"Table", "Seconds", "Peak MiB"});
  const std::filesystem::directory_iterator folder(context.path("tables"));
  for (const std::filesystem::path& path : std::set<std::filesystem::path>(begin(folder), end(folder))) {
    if (path.stem() == "english-weights") continue;
    const auto [seconds, peak] = cost_of_command({"robustness", path});
    print_row({path.filename(), fmt::format("{:.2f}", seconds), fmt::format("{:.0f}", peak)});
  }
}

void time_bifix_search(const Context& context) {
  const auto measure = [](const std::string& name, const Weights& weights, const BifixOptions& options) {
    Table table;
    const double seconds = seconds_for([&] { table = bifix_code(weights, options); });
    const Code code = Code::from_table(table);
    require(!find_prefix_pair(code) && !find_suffix_pair(code), "the code is bifix");
    const double average = length_statistics(table, weights).average_length;
    const double least = length_statistics(huffman(weights), weights).average_length;
    print_row({name, std::to_string(weights.size()), fmt::format("{:.4f}", least),
               fmt::format("{:.4f}", average), fmt::format("{:.1f}%", 100 * (average / least - 1)),
               fmt::format("{:.1f}", seconds)});
  };
  print_heading({"Source", "Symbols", "Huffman", "Found", "Above", "Seconds"});
  const Weights english = english_letters(context);
  measure("English", english, {});
  measure("English, symmetric", english, {.is_symmetric = true});
  measure("English, free distance 2", english, {.free_distance = 2});
  measure("English, free distance 3", english, {.free_distance = 3});
  std::vector<std::uint64_t> zipf;
  for (std::uint64_t rank = 1; rank <= 256; ++rank) zipf.push_back(1'000'000'000 / rank);
  measure("Zipf", Weights(zipf), {});
  for (const std::string name : {"book1", "geo"}) {
    std::istringstream bytes(context.read("corpus/" + name));
    measure("bytes of " + name, count_bytes(bytes), {});
  }
}

void time_viterbi(const Context& context) {
  constexpr std::size_t bits_between_flips = 500;
  const Table table = bifix_code(english_letters(context), {.free_distance = 3, .budget = {1'000'000}});
  const Code code = Code::from_table(table);
  std::mt19937 random(1);
  print_heading({"Bits", "Seconds", "Nanoseconds a bit"});
  for (const std::size_t size : {100'000U, 1'000'000U, 10'000'000U}) {
    Word sent;
    while (sent.size() < size) append(sent, code.channel().parse(table[random() % table.size()].codeword));
    Word received = sent;
    for (std::size_t at = 0; at < received.size(); at += bits_between_flips) received[at] ^= 1;
    const double seconds = median_seconds(
        {[&] { require(decode_viterbi(code, received).letters == sent, "every flip is corrected"); }}, 3)[0];
    print_row({std::to_string(size), fmt::format("{:.3f}", seconds),
               fmt::format("{:.0f}", 1e9 * seconds / static_cast<double>(sent.size()))});
  }
}

const Benchmark robustness_benchmark("robustness", time_reports);
const Benchmark bifix_benchmark("bifix", time_bifix_search);
const Benchmark viterbi_benchmark("viterbi", time_viterbi);

}  // namespace
}  // namespace codomata::bench
