// The tables that make generated C fast change nothing else.
#include <doctest/doctest.h>

#include <codomata/codomata.hpp>

#include "support/brute_force.hpp"
#include "support/generated.hpp"

namespace codomata::testing {
namespace {

// `symbols` must go through the shortcut, and with any damage come out as they do without it.
void check_shortcut(const std::vector<std::string>& definition, const std::string& symbols,
                    const Coded& expected, Random& random) {
  CAPTURE(definition[0]);
  const CompiledCode fast(definition);
  const CompiledCode small(definition, CompiledCode::Tables::small);
  const std::string bytes = fast.encode(symbols);
  CHECK((bytes.substr(0, expected.bits().size() / 8) ==
         expected.bits().chars().substr(0, expected.bits().size() / 8)));
  CHECK(fast.skimmed_bits(bytes) > 8 * bytes.size() / 4);
  CHECK(small.skimmed_bits(bytes) == 0);
  for (int round = 0; round < 8; ++round) {
    std::string damaged = bytes;
    damaged.replace(random.below(bytes.size()), round, round % 2 == 0 ? 1 : 14,
                    static_cast<char>(round % 4 == 1 ? 0 : random.below(256)));
    CHECK((fast.try_decode(damaged) == small.try_decode(damaged)));
  }
}

}  // namespace

TEST_CASE("the shortcuts of integer codes in C equal the walk") {
  Random random(1);
  for (const std::string name : {"gamma", "fibonacci", "leb128", "golomb:100000", "taboo:3", "fibonacci-c2",
                                 "apostolico-2:3", "sleb128"}) {
    const bool is_signed = name == "sleb128";
    std::vector<std::int64_t> values;
    std::string symbols;
    for (int at = 0; at < 1500; ++at) {
      const std::int64_t size = 1 + (random.below(1 << 20) >> random.below(20));
      values.push_back(at % 300 == 7 && name[1] != 'o' ? INT64_MAX >> random.below(20)
                       : is_signed && at % 2 == 0      ? -size
                                                       : size);
      symbols += std::to_string(values.back()) + ' ';
    }
    check_shortcut({name}, symbols, load(name).encode(values), random);
  }
}

TEST_CASE("the shortcuts of channel encoders in C equal the walk") {
  Random random(2);
  const Scratch scratch;
  std::string message(2000, '\0');
  for (char& byte : message) byte = static_cast<char>(random.below(256));
  const DesignOptions quick{.budget = Budget(1'000'000)};
  std::vector<std::string> definitions{"mfm", "franaszek"};
  for (const DesignedCode& code : {design(rll(0, 3), {DesignMethod::block, Rate{8, 9}}),
                                   design(rll(1, 7), {DesignMethod::splitting, Rate{2, 3}, {}, quick}),
                                   design(homopolymer(2), {DesignMethod::splitting, Rate{3, 2}, {}, quick}),
                                   design(rll(0, 5), {DesignMethod::stuffing})}) {
    std::ostringstream file;
    code.save(file);
    definitions.push_back(scratch.write(std::to_string(definitions.size()) + ".json", file.str()));
  }
  for (const std::string& definition : definitions)
    check_shortcut({definition}, as_numbers(message), load(definition).encode(message), random);
}

}  // namespace codomata::testing
