// What the comparisons with hand-tuned codecs share: their data, and one table.
#pragma once

#include <array>
#include <streambuf>

#include <codomata/codes/code.hpp>

#include "harness.hpp"

namespace codomata::bench {

// The second is there to show that cost is linear.
inline constexpr std::array<std::size_t, 2> contest_sizes{16'000'000, 160'000'000};
[[nodiscard]] inline int repeats_for(std::size_t size) { return size > contest_sizes[0] ? 5 : 15; }

// The files of the corpus, one after another and again, to `size` bytes.
[[nodiscard]] std::string repeated_corpus(const Context& context, std::size_t size);
[[nodiscard]] Code huffman_code_for(const std::string& data);
// Zipf's law with exponent 1.1 on 1 to 2^20.
[[nodiscard]] std::vector<std::uint64_t> zipf_values(std::size_t count);
// From 1, with mean 10.
[[nodiscard]] std::vector<std::uint64_t> geometric_values(std::size_t count);

// Lets iostreams read and write memory that is already there.
struct MemoryBuffer : std::streambuf {
  explicit MemoryBuffer(std::span<char> bytes) {
    setg(bytes.data(), bytes.data(), bytes.data() + bytes.size());
    setp(bytes.data(), bytes.data() + bytes.size());
  }
  [[nodiscard]] std::size_t written() const { return static_cast<std::size_t>(pptr() - pbase()); }
};

struct Contest {
  enum class Unit { megabytes_a_second, nanoseconds_a_value };

  std::string work;
  std::string peer;
  double target;     // the least ratio of our speed to the peer's, or 0 for none
  std::size_t size;  // in bytes of plain data, or in values
  Unit unit = Unit::megabytes_a_second;
};

void print_contest_heading();
void print_contest(const Contest& contest, double our_seconds, double peer_seconds);

}  // namespace codomata::bench
