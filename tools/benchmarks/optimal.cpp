// Building codes: time and memory as the symbols grow, and the corpus under every method.
#include <random>
#include <sstream>

#include <fmt/core.h>

#include <codomata/codes/catalogue.hpp>
#include <codomata/codes/optimal/alphabetic.hpp>
#include <codomata/codes/optimal/huffman.hpp>
#include <codomata/codes/optimal/methods.hpp>
#include <codomata/codes/optimal/unequal_costs.hpp>
#include <codomata/codes/stream.hpp>

#include "harness.hpp"

namespace codomata::bench {
namespace {

// The weights of Zipf's law, or evenly spaced ones, in some order.
Weights shaped_weights(std::string_view shape, std::size_t size) {
  std::vector<std::uint64_t> counts(size);
  for (std::size_t at = 0; at < size; ++at)
    counts[at] = shape.starts_with("Zipf") ? 1'000'000'000'000 / (at + 1) : size - at;
  if (shape.ends_with("rising")) std::ranges::reverse(counts);
  if (shape.ends_with("shuffled")) std::ranges::shuffle(counts, std::mt19937(1));
  return Weights(counts);
}

void run_building_growth(const Context& /*context*/) {
  using Builder = Table (*)(const Weights&);
  const std::vector<std::pair<std::string, Builder>> builders{
      {"Huffman", [](const Weights& weights) { return huffman(weights); }},
      // One letter more than a block code needs, so that the limit binds.
      {"Length-limited",
       [](const Weights& weights) {
         return huffman(weights, {2, std::bit_width(weights.size()) + 1});
       }},
      {"Garsia-Wachs", [](const Weights& weights) { return garsia_wachs(weights); }}};
  print_heading({"Method", "Weights", "100,000 symbols", "1,000,000", "Ratio", "Peak memory"});
  for (const auto& builder : builders) {
    for (const std::string shape :
         {"Zipf, shuffled", "Zipf, falling", "Zipf, rising", "even, falling", "even, rising"}) {
      const Weights few = shaped_weights(shape, 100'000);
      const Weights many = shaped_weights(shape, 1'000'000);
      const auto build = [&](const Weights& weights) {
        require(builder.second(weights).size() == weights.size(), "a row for each symbol");
      };
      // Each run has a new process, so that both sizes pay for their memory.
      std::vector<double> small;
      std::vector<ChildCost> large;
      for (int repeat = 0; repeat < 3; ++repeat) {
        small.push_back(cost_in_child([&] { build(few); }).seconds);
        large.push_back(cost_in_child([&] { build(many); }));
      }
      std::ranges::sort(small);
      std::ranges::sort(large, {}, &ChildCost::seconds);
      print_row({builder.first, shape, fmt::format("{:.3f} s", small[1]),
                 fmt::format("{:.2f} s", large[1].seconds),
                 fmt::format("{:.1f}", large[1].seconds / small[1]),
                 fmt::format("{:.0f} MiB", large[1].peak_mebibytes)});
    }
  }
}

void run_building_with_costs(const Context& context) {
  const Weights english = read_weights(read_text(context.path("tables/english-weights.tsv")));
  const Weights ordered = shaped_weights("Zipf, shuffled", 500);
  print_heading({"Costs", "Itai, 500 symbols", "Karp, 26 letters of English"});
  for (const std::string text : {"1,2", "1,3,2"}) {
    const LetterCosts costs = LetterCosts::parse(text);
    const auto seconds =
        median_seconds({[&] { require(itai(ordered, costs).size() == 500, "a row for each symbol"); },
                        [&] { require(karp(english, costs).is_optimal(), "a proven optimum"); }},
                       3);
    print_row({text, fmt::format("{:.3f} s", seconds[0]), fmt::format("{:.3f} s", seconds[1])});
  }
}

std::string bits_for_each_byte(const Codec& codec, const std::string& file) {
  const StreamOptions options{.symbols = SymbolForm::bytes, .form = CodedForm::packed};
  std::istringstream plain(file);
  std::stringstream coded;
  std::ostringstream back;
  const std::uint64_t bits = encode_stream(codec, plain, coded, options).letters;
  decode_stream(codec, coded, back, options);
  require(back.str() == file, "the file comes back");
  return fmt::format("{:.3f}", static_cast<double>(bits) / static_cast<double>(file.size()));
}

void run_building_sizes(const Context& context) {
  const std::vector<std::string> names{"bib", "book1", "geo", "obj1", "paper1", "progc"};
  const Catalogue catalogue = standard_catalogue();
  const auto print_files = [&](const std::string& label, const auto& cell) {
    std::vector<std::string> cells{label};
    for (const std::string& name : names) {
      const std::string file = context.read("corpus/" + name);
      std::istringstream bytes(file);
      cells.push_back(cell(file, count_bytes(bytes)));
    }
    print_row(cells);
  };
  const auto print_method = [&](const std::string& name, const std::string& words = "",
                                const BuildOptions& options = {}) {
    print_files("`" + name + words + "`", [&](const std::string& file, const Weights& weights) {
      std::ostringstream table;
      write_built_code(table, build_code(build_method(name), weights, options));
      return bits_for_each_byte(*catalogue.read({name, table.str()}), file);
    });
  };
  std::vector<std::string> heading = names;
  heading.insert(heading.begin(), "Bits for each byte");
  print_heading(heading);
  print_files("Entropy of the bytes", [](const std::string& /*file*/, const Weights& weights) {
    return fmt::format("{:.3f}", entropy(weights));
  });
  print_method("huffman");
  print_method("huffman", " --max-length 9", {.max_length = 9});
  print_method("huffman", " --block 2", {.block = 2});
  print_method("karp", " --costs 1,2", {.costs = LetterCosts({1, 2})});
  for (const std::string name :
       {"shannon", "shannon-fano", "alphabetic", "varn", "one-ended", "prefix-synchronized",
        "redundancy-feedback", "tunstall", "dual-tree", "schalkwijk", "tjalkens-willems"}) {
    print_method(name);
  }
  for (const std::string name : {"adaptive-huffman", "dynamic-feedback", "adaptive-golomb", "simple-9"}) {
    print_files("`" + name + "`", [&](const std::string& file, const Weights& /*weights*/) {
      return bits_for_each_byte(*catalogue.load(name), file);
    });
  }
}

const Benchmark building_growth("build-growth", run_building_growth);
const Benchmark building_with_costs("build-costs", run_building_with_costs);
const Benchmark building_sizes("build-sizes", run_building_sizes);

}  // namespace
}  // namespace codomata::bench
