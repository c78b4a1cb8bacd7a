// How soon each integer code is ready, and whether decoding is linear and in constant memory.
#include <algorithm>
#include <random>

#include <fmt/core.h>

#include <codomata/codes/integer/family.hpp>
#include <codomata/codes/integer/source.hpp>

#include "harness.hpp"

namespace codomata::bench {
namespace {

// From a name to one value encoded and decoded.
double seconds_until_ready(const std::string& name) {
  const auto first_use = [&] {
    const IntegerCode code = integer_code(name);
    BitWriter word;
    code.write(1, word);
    require(code.decode(word.bits()) == std::vector<std::uint64_t>{1}, code.name());
  };
  return median_seconds({first_use}, 3)[0];
}

// Each family with the slowest of the parameters that `compare` tries, and some with the largest graphs.
void print_readiness() {
  const IntegerSource source({{1, 1}, {1000000, 1}});
  std::vector<std::pair<double, std::string>> slowest;
  for (const IntegerFamily& family : integer_families()) {
    auto& worst = slowest.emplace_back(family.trials ? 0 : seconds_until_ready(family.name), family.name);
    for (const std::string& text : family.trials ? family.trials(source) : std::vector<std::string>()) {
      const std::string name = family.name + ':' + text;
      worst = std::max(worst, {seconds_until_ready(name), name});
    }
  }
  for (const std::string name :
       {"fibonacci:32", "wang:32", "yamamoto-flag:16", "yamamoto-dvfl:6,1", "yamamoto-dvfl:16,1"}) {
    slowest.emplace_back(seconds_until_ready(name), name);
  }
  std::sort(slowest.rbegin(), slowest.rend());
  print_heading({"Code", "Ready in ms"});
  for (const auto& [seconds, name] : slowest) print_row({name, fmt::format("{:.1f}", 1e3 * seconds)});
}

void decode_repeatedly(const IntegerCode& code, BitSpan message, std::size_t values, std::size_t times) {
  Transcoder decoder = code.decoder();
  BitWriter fields;
  std::size_t decoded = 0;
  for (std::size_t turn = 0; turn < times; ++turn) {
    decoder.feed(message, fields);
    if (turn + 1 == times) decoder.finish(fields);
    decoded += fields.size() / 64;
    fields.clear();
  }
  require(decoded == values * times, code.name());
}

void print_scaling() {
  std::mt19937_64 random(1);
  std::vector<std::uint64_t> values(10'000);
  for (std::uint64_t& value : values) value = 1 + (random() >> (48 + random() % 16));
  print_heading({"Code", "ns a value, 300,000 values", "3 million", "Peak MiB, 300,000", "3 million"});
  for (const char* name : {"gamma", "fibonacci", "fibonacci-c2", "taboo:3"}) {
    const IntegerCode code = integer_code(name);
    BitWriter message;
    code.encode(values, message);
    require(code.decode(message.bits()) == values, name);
    const ChildCost small =
        cost_in_child([&] { decode_repeatedly(code, message.bits(), values.size(), 30); });
    const ChildCost large =
        cost_in_child([&] { decode_repeatedly(code, message.bits(), values.size(), 300); });
    print_row({name, fmt::format("{:.0f}", small.seconds / 3e5 * 1e9),
               fmt::format("{:.0f}", large.seconds / 3e6 * 1e9), fmt::format("{:.1f}", small.peak_mebibytes),
               fmt::format("{:.1f}", large.peak_mebibytes)});
  }
}

const Benchmark integer_readiness("integer-readiness", [](const Context& /*context*/) { print_readiness(); });
const Benchmark integer_scaling("integer-scaling", [](const Context& /*context*/) { print_scaling(); });

}  // namespace
}  // namespace codomata::bench
