#include "speed/contest.hpp"

#include <algorithm>
#include <cmath>
#include <random>
#include <sstream>

#include <fmt/core.h>

#include <codomata/codes/optimal/huffman.hpp>

namespace codomata::bench {

std::string repeated_corpus(const Context& context, std::size_t size) {
  std::string corpus;
  for (const std::string name : {"bib", "book1", "geo", "obj1", "paper1", "progc"})
    corpus += context.read("corpus/" + name);
  std::string data;
  data.reserve(size);
  while (data.size() < size) data.append(corpus, 0, size - data.size());
  return data;
}

std::vector<std::uint64_t> zipf_values(std::size_t count) {
  std::vector<double> sums(1 << 20);
  double sum = 0;
  for (std::size_t at = 0; at < sums.size(); ++at)
    sums[at] = sum += std::pow(static_cast<double>(at + 1), -1.1);
  std::mt19937_64 engine(1);
  std::uniform_real_distribution<double> uniform(0, sum);
  std::vector<std::uint64_t> values(count);
  for (std::uint64_t& value : values)
    value = std::ranges::lower_bound(sums, uniform(engine)) - sums.begin() + 1;
  return values;
}

std::vector<std::uint64_t> geometric_values(std::size_t count) {
  std::mt19937_64 engine(2);
  std::geometric_distribution<std::uint64_t> geometric(0.1);
  std::vector<std::uint64_t> values(count);
  for (std::uint64_t& value : values) value = geometric(engine) + 1;
  return values;
}

Code huffman_code_for(const std::string& data) {
  std::istringstream stream(data);
  return Code::from_table(huffman(count_bytes(stream)));
}

void print_contest_heading() { print_heading({"Work", "Size", "codomata", "Peer", "Ratio", "Target"}); }

void print_contest(const Contest& contest, double our_seconds, double peer_seconds) {
  const double millions = static_cast<double>(contest.size) / 1e6;
  const bool is_bytes = contest.unit == Contest::Unit::megabytes_a_second;
  const auto speed = [&](double seconds) {
    return is_bytes ? fmt::format("{:.0f} MB/s", millions / seconds)
                    : fmt::format("{:.2f} ns", seconds * 1e3 / millions);
  };
  const double ratio = peer_seconds / our_seconds;
  print_row({contest.work, fmt::format("{:.3g} {}", millions, is_bytes ? "MB" : "M values"),
             speed(our_seconds), contest.peer + " " + speed(peer_seconds), fmt::format("{:.2f}", ratio),
             contest.target == 0
                 ? ""
                 : fmt::format("{}{}", contest.target, ratio < contest.target ? ", missed" : "")});
}

}  // namespace codomata::bench
