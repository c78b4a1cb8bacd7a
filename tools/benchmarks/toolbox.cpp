// Every operation of `fst` as a whole command, on a million edges and on a quarter of that.
#include <cstdlib>
#include <filesystem>
#include <fstream>

#include <fmt/core.h>

#include <codomata/automata/att.hpp>
#include <codomata/automata/determinize.hpp>
#include <codomata/automata/project.hpp>
#include <codomata/automata/rational.hpp>
#include <codomata/automata/road_colour.hpp>

#include "harness.hpp"
#include "sample_machines.hpp"

namespace codomata::bench {
namespace {

// The graph in which a state is the last letters read, two letters being the alphabet.
void make_de_bruijn(MachineSink& sink, std::uint32_t states) {
  for (std::uint32_t state = 0; state < states; ++state) sink.add_state();
  for (std::uint32_t state = 0; state < states; ++state) {
    for (const std::uint32_t bit : {0U, 1U})
      sink.add_edge(state, (2 * state + bit) % states, bit + 1, bit + 1);
  }
  sink.set_final(0);
}

// About 2^20 edges each, divided by `divisor`.
void save_machines(const std::string& prefix, std::uint32_t divisor) {
  const auto built = [](bool is_acceptor, const std::function<void(MachineSink&)>& make) {
    TransducerSink sink(is_acceptor);
    make(sink);
    return std::move(sink).build();
  };
  const auto save = [&](const std::string& name, const Transducer& machine) {
    std::ofstream out(prefix + name);
    write_att(out, machine);
  };
  const Transducer dictionary =
      built(false, [&](MachineSink& sink) { make_dictionary(sink, 128'000 / divisor); });
  const Automaton words = project(dictionary, Side::input);
  save("dictionary", dictionary);
  save("sequential", *determinize(dictionary));
  save("words", words);
  save("twice", unite(words, words));
  const Automaton shift = built(true, [&](MachineSink& sink) { make_de_bruijn(sink, (1U << 19) / divisor); });
  save("shift", shift);
  save("recoloured", *road_colour(shift));
  save("rules", built(false, make_rewrite_rules));
}

void measure_toolbox(const Context& /*context*/) {
  const std::vector<std::vector<std::string>> calls{{"info", "dictionary"},
                                                    {"draw", "dictionary"},
                                                    {"apply", "shift"},
                                                    {"trim", "dictionary"},
                                                    {"reverse", "dictionary"},
                                                    {"invert", "dictionary"},
                                                    {"project", "dictionary"},
                                                    {"remove-epsilon", "sequential"},
                                                    {"union", "dictionary", "rules"},
                                                    {"concatenate", "dictionary", "rules"},
                                                    {"star", "dictionary"},
                                                    {"intersect", "words", "shift"},
                                                    {"complement", "shift"},
                                                    {"compose", "dictionary", "rules"},
                                                    {"determinize", "dictionary"},
                                                    {"minimize", "dictionary"},
                                                    {"cover", "dictionary"},
                                                    {"equivalent", "dictionary", "sequential"},
                                                    {"ambiguous", "twice"},
                                                    {"functional", "dictionary"},
                                                    {"sequential", "dictionary"},
                                                    {"local", "shift"},
                                                    {"synchronize", "recoloured"},
                                                    {"road-colour", "shift"}};
  std::string folder = std::filesystem::temp_directory_path() / "codomata-XXXXXX";
  require(mkdtemp(folder.data()) != nullptr, "cannot make a temporary folder");
  for (const std::uint32_t divisor : {4U, 1U}) {
    (void)cost_in_child([&] { save_machines(fmt::format("{}/{}-", folder, divisor), divisor); });
  }
  print_heading({"Operation", "Machine", "A quarter of a million edges", "A million edges"});
  for (const std::vector<std::string>& call : calls) {
    std::vector<std::string> row{call[0], call[1]};
    for (const std::uint32_t divisor : {4U, 1U}) {
      std::vector<std::string> words{"fst", call[0]};
      for (std::size_t at = 1; at < call.size(); ++at)
        words.push_back(fmt::format("{}/{}-{}", folder, divisor, call[at]));
      if (call[0] == "apply") words.emplace_back(20, '1');
      const ChildCost cost = cost_of_command(words);
      row.push_back(fmt::format("{:.2f} s, {:.0f} MiB", cost.seconds, cost.peak_mebibytes));
    }
    print_row(row);
  }
  std::filesystem::remove_all(folder);
}

const Benchmark toolbox_benchmark("fst", measure_toolbox);

}  // namespace
}  // namespace codomata::bench
