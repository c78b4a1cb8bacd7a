// Determinization, minimization and composition, against OpenFst's library.
#include <algorithm>

#include <fmt/core.h>
#include <sys/mman.h>
#include <sys/resource.h>

#include <codomata/automata/compose.hpp>
#include <codomata/automata/determinize.hpp>
#include <codomata/automata/equivalent.hpp>
#include <codomata/automata/minimize.hpp>

#include "harness.hpp"
#include "sample_machines.hpp"

namespace codomata::bench {
namespace {

enum class MachineWork { determinize, minimize, compose };

struct MachineTask {
  std::string name;
  MachineWork work;
  bool is_acceptor;
  void (*make)(MachineSink&);
};

// The time of `work` alone, and the peak memory of the process when it ends, input included.
ChildCost cost_so_far(const std::function<void()>& work) {
  const double seconds = seconds_for(work);
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  return {seconds, static_cast<double>(usage.ru_maxrss) / 1024};
}

ChildCost reported_by_child(const std::function<ChildCost()>& measure) {
  void* page = mmap(nullptr, sizeof(ChildCost), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  require(page != MAP_FAILED, "cannot share memory with a child");
  (void)cost_in_child([&] { *static_cast<ChildCost*>(page) = measure(); });
  const ChildCost cost = *static_cast<ChildCost*>(page);
  munmap(page, sizeof(ChildCost));
  return cost;
}

Transducer our_machine(const std::function<void(MachineSink&)>& make, bool is_acceptor) {
  TransducerSink sink(is_acceptor);
  make(sink);
  return std::move(sink).build();
}

std::pair<Transducer, ChildCost> run_ours(const MachineTask& task) {
  const Transducer input = our_machine(task.make, task.is_acceptor);
  const Transducer rules = our_machine(make_rewrite_rules, false);
  Transducer result;
  const ChildCost cost = cost_so_far([&] {
    if (task.work == MachineWork::determinize) result = *determinize(input);
    if (task.work == MachineWork::minimize) result = minimize(input);
    if (task.work == MachineWork::compose) result = compose(input, rules);
  });
  return {result, cost};
}

ChildCost run_openfst(const MachineTask& task, bool verifies) {
  const auto machine = make_openfst_machine();
  const auto rules = make_openfst_machine();
  task.make(*machine);
  make_rewrite_rules(*rules);
  machine->prepare();
  rules->prepare();
  const ChildCost cost = cost_so_far([&] {
    if (task.work == MachineWork::determinize) machine->determinize();
    if (task.work == MachineWork::minimize) machine->minimize();
    if (task.work == MachineWork::compose) machine->compose(*rules);
  });
  if (!verifies) return cost;
  const Transducer theirs = our_machine([&](MachineSink& sink) { machine->copy_to(sink); }, task.is_acceptor);
  const Transducer ours = run_ours(task).first;
  const bool spells_words = task.work == MachineWork::determinize && !task.is_acceptor;
  require(spells_words ? ours.is_deterministic() : ours.state_count() == theirs.state_count(),
          "the sizes differ");
  require(ours.state_count() > 0 && !find_difference(ours, theirs), "the results differ");
  return cost;
}

ChildCost median_cost(std::vector<ChildCost> costs) {
  std::ranges::sort(costs, {}, &ChildCost::seconds);
  return costs[costs.size() / 2];
}

void compare_with_openfst(const Context& /*context*/) {
  constexpr int repeats = 3;
  const auto dictionary = [](MachineSink& sink) { make_dictionary(sink, 100'000); };
  const std::vector<MachineTask> tasks{
      {"determinize `(a\\|b)*a(a\\|b){19}`", MachineWork::determinize, true, make_twentieth_from_last},
      {"minimize the trie of a million words", MachineWork::minimize, true,
       [](MachineSink& sink) { make_trie(sink, 1'000'000); }},
      {"compose a transducer of 100,000 words with rewrite rules", MachineWork::compose, false, dictionary},
      {"determinize that transducer", MachineWork::determinize, false, dictionary},
  };
  print_heading({"Work", "codomata", "OpenFst", "Speed", "Memory"});
  for (const MachineTask& task : tasks) {
    std::vector<ChildCost> our_costs;
    std::vector<ChildCost> their_costs;
    for (int repeat = 0; repeat < repeats; ++repeat) {
      our_costs.push_back(reported_by_child([&] { return run_ours(task).second; }));
      their_costs.push_back(reported_by_child([&] { return run_openfst(task, repeat == 0); }));
    }
    const ChildCost ours = median_cost(our_costs);
    const ChildCost theirs = median_cost(their_costs);
    print_row({task.name, fmt::format("{:.2f} s, {:.0f} MiB", ours.seconds, ours.peak_mebibytes),
               fmt::format("{:.2f} s, {:.0f} MiB", theirs.seconds, theirs.peak_mebibytes),
               fmt::format("{:.1f} times", theirs.seconds / ours.seconds),
               fmt::format("{:.2f}", ours.peak_mebibytes / theirs.peak_mebibytes)});
  }
}

const Benchmark automata_benchmark("automata", compare_with_openfst);

}  // namespace
}  // namespace codomata::bench
