#include <fmt/core.h>

#include <codomata/codes/integer/family.hpp>

#include "peers.hpp"
#include "speed/contest.hpp"

namespace codomata::bench {
namespace {

void race_integers(const std::string& name, const std::string& source,
                   const std::vector<std::uint64_t>& values) {
  const IntegerCode code = integer_code(name);
  BitWriter coded;
  code.encode(values, coded);
  std::vector<std::uint64_t> words(coded.size() / 64 + 2);
  std::vector<std::uint64_t> ours(values.size());
  std::vector<std::uint64_t> theirs(values.size());
  const auto seconds = median_seconds(
      {[&] { coded.clear(), code.encode(values, coded); }, [&] { peers::sdsl_encode(name, values, words); },
       [&] { code.decode(coded.bits(), ours); }, [&] { peers::sdsl_decode(name, words, theirs); }},
      repeats_for(values.size() * sizeof values[0]));
  require(ours == values && theirs == values, "integers do not come back");
  const auto contest = [&](const std::string& verb, double target) {
    return Contest{fmt::format("{} `{}`, {}", verb, name, source), "sdsl", target, values.size(),
                   Contest::Unit::nanoseconds_a_value};
  };
  print_contest(contest("Decode", name == "gamma" ? 2.5 : 2), seconds[2], seconds[3]);
  print_contest(contest("Encode", name == "delta" ? 0 : 3), seconds[0], seconds[1]);
}

struct Numbers {
  Numbers(const std::string& name, const std::vector<std::uint64_t>& sent)
      : code(integer_code(name)), values(sent), back(sent.size()) {
    code.encode(values, coded);
  }
  void decode() { code.decode(coded.bits(), back); }
  void check() const { require(back == values, code.name() + " does not give the values back"); }

  IntegerCode code;
  const std::vector<std::uint64_t>& values;
  std::vector<std::uint64_t> back;
  BitWriter coded{};
};

// It checks nothing.
void read_leb128(const std::uint8_t* in, std::span<std::uint64_t> values) {
  for (std::uint64_t& value : values) {
    std::uint64_t sum = *in & 0x7f;
    for (unsigned shift = 7; *in++ >= 0x80; shift += 7) sum |= std::uint64_t{*in & 0x7fU} << shift;
    value = sum;
  }
}

void race_leb128(const std::string& source, const std::vector<std::uint64_t>& values) {
  Numbers ours("leb128", values);
  const auto bytes = ours.coded.bits().bytes();
  std::vector<std::uint64_t> by_loop(values.size());
  std::vector<std::uint64_t> by_protobuf(values.size());
  const auto seconds = median_seconds({[&] { ours.decode(); }, [&] { read_leb128(bytes.data(), by_loop); },
                                       [&] { peers::protobuf_decode(bytes, by_protobuf); }},
                                      15);
  ours.check();
  require(by_loop == values && by_protobuf == values, "a peer is wrong");
  const std::string work = "Decode `leb128`, " + source;
  print_contest({work, "a loop over bytes", 1.4, values.size(), Contest::Unit::nanoseconds_a_value},
                seconds[0], seconds[1]);
  print_contest({work, "protobuf", 0, values.size(), Contest::Unit::nanoseconds_a_value}, seconds[0],
                seconds[2]);
}

void race_gamma(const std::string& name, const std::string& source,
                const std::vector<std::uint64_t>& values) {
  Numbers ours(name, values);
  Numbers gamma("gamma", values);
  const auto seconds = median_seconds({[&] { ours.decode(); }, [&] { gamma.decode(); }}, 5);
  ours.check();
  print_contest({fmt::format("Decode `{}`, {}", name, source), "`gamma`", 0.125, values.size(),
                 Contest::Unit::nanoseconds_a_value},
                seconds[0], seconds[1]);
}

// The families whose graphs are not deterministic, and LEB128.
const Benchmark family_speed("speed-families", [](const Context& /*context*/) {
  const auto zipf = zipf_values(contest_sizes[0] / sizeof(std::uint64_t));
  const auto geometric = geometric_values(zipf.size());
  print_contest_heading();
  race_leb128("Zipf", zipf);
  race_leb128("geometric", geometric);
  for (const std::string name : {"gamma-interleaved",
                                 "prefix-c2",
                                 "nibble",
                                 "ternary-comma",
                                 "ternary-comma-modified",
                                 "comma:3",
                                 "taboo-block:3",
                                 "doubled",
                                 "fibonacci-c2",
                                 "fibonacci-c3",
                                 "apostolico-1:3",
                                 "apostolico-2:3",
                                 "semaphore:101",
                                 "capocelli:2",
                                 "taboo:3",
                                 "yamamoto-flag:3",
                                 "yamamoto-dvfl:3,2",
                                 "reversible-exp-golomb:2",
                                 "suffix-phased-in:2000000",
                                 "vlq",
                                 "sleb128"}) {
    race_gamma(name, "Zipf", zipf);
    race_gamma(name, "geometric", geometric);
  }
});

const Benchmark integer_speed("speed-integers", [](const Context& /*context*/) {
  print_contest_heading();
  for (const std::size_t size : contest_sizes) {
    const auto zipf = zipf_values(size / sizeof(std::uint64_t));
    const auto geometric = geometric_values(zipf.size());
    for (const std::string name : {"gamma", "delta", "fibonacci"}) {
      race_integers(name, "Zipf", zipf);
      race_integers(name, "geometric", geometric);
    }
  }
});

}  // namespace
}  // namespace codomata::bench
