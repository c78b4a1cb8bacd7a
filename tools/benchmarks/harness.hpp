// What every benchmark uses: timing, the published data, and the table of results.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace codomata::bench {

struct Context {
  std::string data;  // the folder with corpus/ and tables/

  // Throws if the file is missing.
  [[nodiscard]] std::string read(const std::string& name) const;
  [[nodiscard]] std::string path(const std::string& name) const { return data + "/" + name; }
};

// A static object of this type adds a benchmark, which `tools/bench NAME` runs. The start of a name will do.
struct Benchmark {
  Benchmark(std::string_view name, void (*run)(const Context&));
};

[[nodiscard]] double seconds_for(const std::function<void()>& work);

// The median seconds of each rival. They take turns, so that all meet the same noise.
[[nodiscard]] std::vector<double> median_seconds(const std::vector<std::function<void()>>& rivals,
                                                 int repeats);

struct ChildCost {
  double seconds;
  double peak_mebibytes;
};

// Runs `work` in a child process, so that its peak memory can be told. Throws if it fails.
[[nodiscard]] ChildCost cost_in_child(const std::function<void()>& work);
// The same for the codomata command, with its standard output discarded.
[[nodiscard]] ChildCost cost_of_command(std::vector<std::string> arguments);

// Stops the run unless `holds`: no figure is printed for a wrong result.
void require(bool holds, std::string_view what);

// Both print Markdown.
void print_heading(const std::vector<std::string>& columns);
void print_row(const std::vector<std::string>& cells);

}  // namespace codomata::bench
