#include "speed/contest.hpp"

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
