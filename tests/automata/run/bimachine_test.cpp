// The covering by bytes is held equal to the covering by letters, which a limit of 0 on tables leaves.
#include <thread>

#include <doctest/doctest.h>

#include <codomata/automata/detail/left_automaton.hpp>
#include <codomata/automata/subsets.hpp>
#include <codomata/codes/decodability.hpp>
#include <codomata/codes/encoder.hpp>
#include <codomata/codes/integer/family.hpp>

#include "support/loop_watch.hpp"
#include "support/runner_checks.hpp"

namespace codomata::testing {
namespace {

constexpr Limits no_tables{.table_size = 0};

Code random_suffix_code(Random& random, std::size_t words, bool is_complete) {
  Table table = random_prefix_table(random, words);
  if (!is_complete) table.pop_back();
  for (TableRow& row : table) std::ranges::reverse(row.codeword);
  return Code::from_table(table);
}

Ports ports_of(const Code& code) {
  return {Packing::of_letters(code.channel()),
          code.graph().has_addends() ? Packing::of_sums() : Packing::of_symbols(code.symbols())};
}

void check_covering(const Code& code, Random& random, std::size_t length, const Limits& limits = {}) {
  const Transducer& machine = code.decoder_graph();
  const BitWriter input = ports_of(code).input.pack(random_walk(machine, random, length));
  check_against(covering_runner(machine, ports_of(code), no_tables),
                covering_runner(machine, ports_of(code), limits), input.bits(), ports_of(code).input.width(),
                random, {});
}

}  // namespace

TEST_CASE("the left automaton has the maximal sets of the subset construction") {
  Random random(1);
  std::size_t fewer = 0;
  for (int round = 0; round < 40; ++round) {
    const Transducer machine =
        random_suffix_code(random, random.between(3, 14), round % 2 == 0).decoder_graph();
    const WordSet all = subset_construction(machine).members;
    const LeftAutomaton left = LeftAutomaton::of(machine, {}).value();
    for (std::uint32_t set = 0; set < all.size(); ++set) {
      bool is_maximal = true;
      for (std::uint32_t other = 0; other < all.size(); ++other)
        is_maximal = is_maximal && (other == set || !std::ranges::includes(all[other], all[set]));
      CHECK(left.sets().find(all[set]).has_value() == is_maximal);
      CHECK(left.set_with(all[set]).has_value());
    }
    fewer += left.sets().size() < all.size() ? 1 : 0;
  }
  CHECK(fewer > 20);
  CHECK_FALSE(LeftAutomaton::of(Code::from_table(parse_inline_table("0,01,10")).decoder_graph(), {}));
}

TEST_CASE("the bimachine of a random suffix code equals the covering by letters") {
  Random random(2);
  for (int round = 0; round < 16; ++round) {
    const LoopWatch watch;
    check_covering(random_suffix_code(random, random.between(4, round % 4 == 0 ? 300 : 30), round % 2 == 0),
                   random, 90'000);
    CHECK(watch.ran(TunedLoop::lanes_of_sets));
    CHECK(watch.ran(TunedLoop::words_of_bytes));
  }
}

TEST_CASE("the bimachine of any uniquely decodable code equals the covering by letters") {
  Random random(3);
  std::size_t traced = 0;
  for (int round = 0; round < 60;) {
    const Code code = Code::from_table(random_table(random, random.between(3, 6), 6, random.between(2, 5)));
    if (code.decoder_graph().is_deterministic() || find_ambiguity(code)) continue;
    const LoopWatch watch;
    check_covering(code, random, ++round % 3 == 0 ? 60'000 : 3000);
    traced += watch.ran(TunedLoop::traces_back) ? 1 : 0;
  }
  CHECK(traced > 50);
}

TEST_CASE("the bimachine of an integer code equals the covering by letters") {
  Random random(4);
  for (const std::string name : {"taboo:3", "fibonacci-c2", "comma:3", "apostolico-2:3", "yamamoto-flag:3",
                                 "suffix-phased-in:1000", "sleb128", "vlq"}) {
    CAPTURE(name);
    const IntegerCode code = integer_code(name);
    std::vector<std::uint64_t> values(3000);
    for (std::uint64_t& value : values)
      value = std::clamp<std::uint64_t>((random.below(UINT32_MAX) * 0x100000001ULL) >> random.below(64),
                                        code.min_value(), code.max_value());
    BitWriter input;
    code.encode(values, input);
    const Transducer& machine = code.code().decoder_graph();
    const Transcoder fast = covering_runner(machine, ports_of(code.code()));
    check_against(covering_runner(machine, ports_of(code.code()), no_tables), fast, input.bits(), 1, random,
                  {TunedLoop::traces_back});
    CHECK((code.decode(input.bits()) == values));
  }
}

TEST_CASE("a stream through the bimachine may be cut at every bit") {
  Random random(5);
  for (const Code& code : {random_suffix_code(random, 9, false), integer_code("fibonacci-c2").code()}) {
    const BitWriter input = ports_of(code).input.pack(random_walk(code.decoder_graph(), random, 28'000));
    const std::string expected =
        run_in_pieces(covering_runner(code.decoder_graph(), ports_of(code), no_tables), input.bits());
    const Transcoder fast = covering_runner(code.decoder_graph(), ports_of(code));
    for (std::size_t cut = 0; cut < 600; ++cut) {
      const LoopWatch watch;
      CHECK((run_in_pieces(fast, input.bits(), {cut, input.size() - cut / 2}) == expected));
      CHECK(watch.ran(TunedLoop::lanes_of_sets));
    }
  }
}

TEST_CASE("input that stays pending is held, and traced back from where it is settled or ends") {
  Random random(8);
  for (const auto& [words, run] : {std::pair("0=0,1=01,2=11", 2U), {"0=00,1=10,2=100", 0U}}) {
    const Code code = Code::from_table(parse_inline_table(words));
    const Ports ports = ports_of(code);
    const Transcoder encoder = stream_encoder(code, ports.output);
    const Transcoder plain = covering_runner(code.decoder_graph(), ports, no_tables);
    const Transcoder fast = covering_runner(code.decoder_graph(), ports);
    for (int round = 0; round < 12; ++round) {
      Word message = joined(random.word(random.below(9000), 3), Word{1});
      append(message, Word(random.between(20'000, 150'000), run));
      append(message, random.word(round % 2 == 0 ? 0 : random.below(40'000), 3));
      const BitWriter input = encoder.apply(ports.output.pack(message).bits());
      check_against(plain, fast, input.bits(), 1, random, {TunedLoop::traces_back});
      std::vector<std::size_t> cuts;
      for (std::size_t cut = 0; cut < input.size(); cut += random.between(30'000, 60'000))
        cuts.push_back(cut);
      const std::uint64_t traced = loop_work[static_cast<std::size_t>(TunedLoop::traces_back)];
      CHECK(run_in_pieces(fast, input.bits(), cuts).starts_with(ports.output.pack(message).bits().chars()));
      CHECK(loop_work[static_cast<std::size_t>(TunedLoop::traces_back)] - traced + 2 * 3360 >
            input.size() / 8);
    }
    const BitWriter endless = encoder.apply(ports.output.pack(joined(Word{1}, Word(300'000, run))).bits());
    CHECK_THROWS_AS(
        static_cast<void>(
            covering_runner(code.decoder_graph(), ports, {.memory = 1 << 20}).apply(endless.bits())),
        LimitError);
  }
}

TEST_CASE("the bimachine leaves to the letters what its table has no room for") {
  Random random(6);
  const LoopWatch watch;
  for (std::uint64_t size = 2000; size < 400'000; size += size / 2)
    check_covering(random_suffix_code(random, 12, true), random, 40'000, {.table_size = size});
  CHECK(watch.ran(TunedLoop::traces_back));
}

TEST_CASE("threads fill one table of a bimachine") {
  Random random(7);
  const Code code = random_suffix_code(random, 100, true);
  const BitWriter input = ports_of(code).input.pack(random_walk(code.decoder_graph(), random, 300'000));
  const Transcoder fast = covering_runner(code.decoder_graph(), ports_of(code));
  std::array<std::string, 3> outputs;
  {
    std::array<std::jthread, 3> threads;
    for (std::size_t at = 0; at < threads.size(); ++at)
      threads.at(at) = std::jthread([&, at] { outputs.at(at) = run_in_pieces(fast, input.bits()); });
  }
  const std::string expected =
      run_in_pieces(covering_runner(code.decoder_graph(), ports_of(code), no_tables), input.bits());
  CHECK(std::ranges::count(outputs, expected) == 3);
}

}  // namespace codomata::testing
