#include "harness.hpp"

#include <algorithm>
#include <chrono>
#include <fstream>
#include <map>
#include <sstream>

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

namespace codomata::bench {
namespace {

std::map<std::string, void (*)(const Context&), std::less<>>& registry() {
  static std::map<std::string, void (*)(const Context&), std::less<>> benchmarks;
  return benchmarks;
}

// Each benchmark has a process of its own, so that none inherits another's memory.
void run_benchmarks(std::vector<std::string> names) {
  Context context{"../shared/data"};
  if (names.size() >= 2 && names[0] == "--data") {
    context.data = names[1];
    names.erase(names.begin(), names.begin() + 2);
  }
  std::vector<std::string> known;
  for (const auto& benchmark : registry()) known.push_back(benchmark.first);
  for (const std::string& name : names) {
    require(std::ranges::any_of(known, [&](const std::string& other) { return other.starts_with(name); }),
            fmt::format("usage: tools/bench [--data FOLDER] [{}]...", fmt::join(known, "|")));
  }
  for (const std::string& name : known) {
    const auto is_asked_for = [&](const std::string& start) { return name.starts_with(start); };
    if (!names.empty() && std::ranges::none_of(names, is_asked_for)) continue;
    fmt::print("\n## {}\n", name);
    (void)cost_in_child([&] { registry().at(name)(context); });
  }
}

int status_of(const std::function<void()>& work) {
  try {
    work();
    return std::fflush(stdout);
  } catch (const std::exception& error) {
    fmt::print(stderr, "{}\n", error.what());
    return 1;
  }
}

}  // namespace

Benchmark::Benchmark(std::string_view name, void (*run)(const Context&)) { registry().emplace(name, run); }

std::string Context::read(const std::string& name) const {
  const std::ifstream file(path(name), std::ios::binary);
  require(file.good(), "cannot read " + path(name));
  std::ostringstream text;
  text << file.rdbuf();
  return text.str();
}

double seconds_for(const std::function<void()>& work) {
  const auto start = std::chrono::steady_clock::now();
  work();
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

std::vector<double> median_seconds(const std::vector<std::function<void()>>& rivals, int repeats) {
  std::vector<std::vector<double>> times(rivals.size());
  for (int repeat = 0; repeat < repeats; ++repeat) {
    for (std::size_t rival = 0; rival < rivals.size(); ++rival)
      times[rival].push_back(seconds_for(rivals[rival]));
  }
  std::vector<double> medians;
  for (std::vector<double>& own : times) {
    std::ranges::sort(own);
    medians.push_back(own[own.size() / 2]);
  }
  return medians;
}

ChildCost cost_in_child(const std::function<void()>& work) {
  std::fflush(stdout);
  int status = -1;
  rusage usage{};
  const double seconds = seconds_for([&] {
    const pid_t child = fork();
    if (child == 0) _exit(status_of(work));
    if (child > 0) wait4(child, &status, 0, &usage);
  });
  require(status == 0, "a benchmark failed");
  return {seconds, static_cast<double>(usage.ru_maxrss) / 1024};
}

ChildCost cost_of_command(std::vector<std::string> arguments) {
  arguments.insert(arguments.begin(), CODOMATA_COMMAND);
  std::vector<char*> words(arguments.size() + 1);
  std::ranges::transform(arguments, words.begin(), [](std::string& word) { return word.data(); });
  return cost_in_child([&] {
    dup2(open("/dev/null", O_WRONLY), STDOUT_FILENO);
    require(execv(words[0], words.data()) == 0, "cannot run the command");
  });
}

void require(bool holds, std::string_view what) {
  if (!holds) throw std::runtime_error(std::string(what));
}

void print_heading(const std::vector<std::string>& columns) {
  fmt::print("\n");
  print_row(columns);
  print_row(std::vector<std::string>(columns.size(), "---"));
}

void print_row(const std::vector<std::string>& cells) {
  fmt::print("| {} |\n", fmt::join(cells, " | "));
  std::fflush(stdout);
}

}  // namespace codomata::bench

int main(int count, char** words) {
  return codomata::bench::status_of([&] { codomata::bench::run_benchmarks({words + 1, words + count}); });
}
