#include <doctest/doctest.h>

#include <codomata/automata/builder.hpp>
#include <codomata/automata/runner.hpp>
#include <codomata/codes/integer/family.hpp>

#include "support/runner_checks.hpp"
#include "support/seasoned_runner.hpp"

namespace codomata::testing {
namespace {

// One of `loops`, if there are any, must work in the table runner once it has built its tables.
void check_against_walk(const Transducer& machine, const Ports& ports, Random& random, std::size_t length,
                        const std::vector<TunedLoop>& loops) {
  CAPTURE(length);
  const Transcoder walk = walking_runner(machine, ports);
  const unsigned width = ports.input.width();
  const BitWriter valid = ports.input.pack(random_walk(machine, random, length));
  check_against(walk, seasoned_runner(machine, ports), valid.bits(), width, random, loops);
  check_against(walk, table_runner(machine, ports), valid.bits(), width, random, {});
  if (length < 1000) check_against(walk, covering_runner(machine, ports), valid.bits(), width, random, {});
}

Code random_prefix_code(Random& random, std::size_t words, bool is_complete) {
  Table table = random_prefix_table(random, words);
  if (!is_complete) table.pop_back();
  return Code::from_table(table);
}

// A deterministic machine with all states final. Some edges are missing.
Transducer random_sequential_machine(Random& random, Letter radix, std::uint32_t longest_output) {
  const std::uint32_t states = random.between(1, 6);
  TransducerBuilder builder(Alphabet::numbers(radix), Alphabet::binary());
  builder.set_initial(builder.add_states(states));
  for (std::uint32_t state = 0; state < states; ++state) {
    builder.set_final(state_at(state), random.word(random.below(2), 2));
    for (Letter letter = 0; letter < radix; ++letter) {
      if (letter > 0 && random.below(8) == 0) continue;
      const Word output = random.word(random.between(0, longest_output), 2);
      builder.add_edge(state_at(state), state_at(random.below(states)), letter, output);
    }
  }
  return std::move(builder).build();
}

// Words with a run, which may overflow, and then a field; or any prefix code with random addends.
Code random_number_code(Random& random) {
  TransducerBuilder builder(Alphabet::binary(), {});
  const StateId end = builder.add_states(40);  // state n has n bits of its field to go
  const StateId start = builder.add_state();
  builder.set_final(end);
  builder.set_initial(start);
  if (random.below(3) == 0) {
    for (const TableRow& row : random_prefix_table(random, random.between(2, 60))) {
      builder.add_edge(start, end, Alphabet::binary().parse(row.codeword), {},
                       UINT64_MAX >> random.below(64));
    }
    return Code::from_numbers(std::move(builder).build());
  }
  for (std::uint32_t bits = 1; bits < 40; ++bits) {
    for (const Letter bit : {0U, 1U})
      builder.add_edge(state_at(bits), state_at(bits - 1), bit, {}, std::uint64_t{bit} << (bits - 1));
  }
  const Letter run = random.below(2);
  const std::uint32_t step = random.below(4);
  StateId state = start;
  for (std::uint32_t length = 0; length < 12; ++length) {
    builder.add_edge(state, state_at(length * step), 1 - run, {}, std::uint64_t{1} << (length * step));
    const StateId next = length < 11 ? builder.add_state() : state;
    builder.add_edge(state, next, run, {}, length < 11 ? 0 : UINT64_MAX >> random.below(4));
    state = next;
  }
  return Code::from_numbers(std::move(builder).build());
}

// A complete prefix code in which a byte can end up to 8 words, or only 4.
Table random_table_ending(Random& random, std::size_t words, unsigned most_in_a_byte) {
  Table table = most_in_a_byte == 8 ? Table{{"", ""}} : random_prefix_table(random, words / 2);
  for (TableRow& row : table) row.codeword.insert(0, "0");
  for (const TableRow& row : random_prefix_table(random, words / 2))
    table.push_back({"", "1" + row.codeword});
  for (std::size_t at = 0; at < table.size(); ++at) table[at].symbol = std::to_string(at);
  return table;
}

constexpr std::array<std::size_t, 3> runner_lengths{30, 700, 260'000};

// By the place in runner_lengths. The shortest input is for the edges of a table, and may never enter it.
std::vector<TunedLoop> loops_for(std::size_t round, TunedLoop if_short, std::vector<TunedLoop> if_long) {
  return std::array{std::vector<TunedLoop>(), std::vector{if_short}, std::move(if_long)}.at(round % 3);
}

}  // namespace

TEST_CASE("table decoders equal the walk") {
  Random random(1);
  for (std::size_t round = 0; round < 36; ++round) {
    const Code code = random_prefix_code(random, random.between(3, round % 2 == 0 ? 12 : 400), round % 4 < 2);
    const Packing symbols =
        round % 5 == 0 ? Packing::of_bytes(code.symbols()) : Packing::of_symbols(code.symbols());
    const bool stops_early = !symbols.field_of(code.symbols().size() - 1);
    check_against_walk(
        code.decoder_graph(), {Packing::of_letters(code.channel()), symbols}, random,
        runner_lengths.at(round % 3),
        stops_early ? std::vector<TunedLoop>() : loops_for(round, TunedLoop::one_lane, all_byte_lanes));
  }
}

TEST_CASE("lanes of each size equal the walk, with an error in any of them") {
  Random random(10);
  for (const auto& [words, most, loop] : {std::tuple(60, 4U, TunedLoop::lanes_of_4),
                                          {60, 8U, TunedLoop::lanes_of_8},
                                          {600, 8U, TunedLoop::lanes_of_40}}) {
    Table table = random_table_ending(random, words, most);
    const Word lost = Alphabet::binary().parse(table.back().codeword);
    table.pop_back();
    const Code code = Code::from_table(table);
    const Ports ports{Packing::of_letters(code.channel()), Packing::of_symbols(code.symbols())};
    check_against_walk(code.decoder_graph(), ports, random, 100'000, {loop});

    const Transcoder walk = walking_runner(code.decoder_graph(), ports);
    const Transcoder fast = seasoned_runner(code.decoder_graph(), ports);
    const Word rest = joined(lost, random_walk(code.decoder_graph(), random, 30'000));
    for (std::size_t length = 1000; length < 30'000; length += 900) {
      const BitWriter input =
          ports.input.pack(joined(random_walk(code.decoder_graph(), random, length), rest));
      const std::string expected = run_in_pieces(walk, input.bits());
      CHECK(expected.find("fault at") != std::string::npos);
      const LoopWatch watch;
      CHECK((run_in_pieces(fast, input.bits()) == expected));
      if (length > 3000) CHECK(watch.ran(loop));
    }
  }
}

TEST_CASE("a short input takes the table of words, and a long one goes on to the byte table") {
  Random random(11);
  for (const std::size_t words : {5, 40, 300}) {
    Table table;
    for (const TableRow& row : random_prefix_table(random, words)) {
      if (row.codeword.size() <= 14) table.push_back({std::to_string(table.size()), row.codeword});
    }
    const Code code = Code::from_table(table);
    const Ports ports{Packing::of_letters(code.channel()), Packing::of_symbols(code.symbols())};
    const std::size_t short_bits = std::size_t{code.decoder_graph().state_count()} * 1000;
    const BitWriter input = ports.input.pack(random_walk(code.decoder_graph(), random, 10 * short_bits));
    const Transcoder walk = walking_runner(code.decoder_graph(), ports);
    const Transcoder fast = table_runner(code.decoder_graph(), ports);
    const LoopWatch watch;
    const BitSpan start = input.bits().first(short_bits);
    CHECK((run_in_pieces(fast, start) == run_in_pieces(walk, start)));
    CHECK(watch.ran(TunedLoop::short_words));
    CHECK_FALSE(watch.ran(TunedLoop::one_lane));
    CHECK((run_in_pieces(fast, input.bits(), {short_bits + 3}) == run_in_pieces(walk, input.bits())));
    CHECK(watch.ran(TunedLoop::one_lane));
  }
}

TEST_CASE("codes that seldom or never synchronize decode all the same") {
  Random random(2);
  for (const char* words : {"0=00000000000000000,1=11111111111111111,2=01010101010101010",
                            "0=000,1=001,2=01,3=100,4=1010,5=1011,6=110,7=111", "0=001,1=010,2=100"}) {
    const Code code = Code::from_table(parse_inline_table(words));
    check_against_walk(code.decoder_graph(),
                       {Packing::of_letters(code.channel()), Packing::of_bytes(code.symbols())}, random,
                       400'000, {TunedLoop::lanes_of_4});
  }
}

TEST_CASE("table encoders equal the walk") {
  Random random(3);
  for (std::size_t round = 0; round < 30; ++round) {
    const Code code = round % 4 == 0 ? Code::from_table(random_table(random, 20, 70, 3))
                                     : random_prefix_code(random, random.between(2, 256), true);
    check_against_walk(
        encoder_graph(code),
        {Packing::of_symbols(code.symbols()), Packing::of_letters(code.channel()), Role::encoder}, random,
        runner_lengths.at(round % 3) / 16,
        loops_for(round, TunedLoop::codewords_by_bytes, {TunedLoop::codewords_by_pairs}));
  }
}

TEST_CASE("tables from bits to bits equal the walk") {
  Random random(4);
  for (std::size_t round = 0; round < 60; ++round) {
    const Transducer machine =
        random_sequential_machine(random, random.between(2, 5), round % 4 == 0 ? 12 : 3);
    const Packing output = round % 5 == 0 ? Packing::of_symbols(machine.output_alphabet())
                                          : Packing::of_letters(machine.output_alphabet());
    auto loops = round % 5 == 0 ? loops_for(round, TunedLoop::one_lane, all_byte_lanes)
                 : machine.state_count() == 1
                     ? loops_for(round, TunedLoop::codewords_by_bytes, {TunedLoop::codewords_by_pairs})
                     : loops_for(round, TunedLoop::words_of_bytes, {TunedLoop::lanes_of_sets});
    if (round % 4 == 0) loops.clear();  // many bytes write too much for a table, and are left to the walk
    check_against_walk(machine, {Packing::of_letters(machine.input_alphabet()), output}, random,
                       runner_lengths.at(round % 3) / 4, loops);
  }
}

TEST_CASE("tables of numbers equal the walk") {
  Random random(5);
  const std::vector by_bytes{TunedLoop::four_numbers, TunedLoop::eight_numbers};
  const std::vector by_any_table{TunedLoop::lanes_of_sets, TunedLoop::fields_after_zeros,
                                 TunedLoop::fields_after_ones};
  for (std::size_t round = 0; round < 45; ++round) {
    const Code code = random_number_code(random);
    check_against_walk(code.decoder_graph(), {Packing::of_letters(code.channel()), Packing::of_sums()},
                       random, runner_lengths.at(round % 3),
                       round % 3 == 0   ? std::vector<TunedLoop>()
                       : round % 3 == 1 ? by_bytes
                                        : by_any_table);
  }
}

TEST_CASE("tables of numbers of each size equal the walk") {
  Random random(11);
  for (const auto& [words, most, loop] : {std::tuple(60, 4U, TunedLoop::four_numbers),
                                          {60, 8U, TunedLoop::eight_numbers},
                                          {600, 4U, TunedLoop::four_numbers},
                                          {600, 8U, TunedLoop::eight_numbers}}) {
    TransducerBuilder builder(Alphabet::binary(), {});
    const StateId start = builder.add_state();
    const StateId end = builder.add_state();
    builder.set_initial(start);
    builder.set_final(end);
    for (const TableRow& row : random_table_ending(random, words, most))
      builder.add_edge(start, end, Alphabet::binary().parse(row.codeword), {}, random.below(300));
    check_against_walk(Code::from_numbers(std::move(builder).build()).decoder_graph(),
                       {Packing::of_letters(Alphabet::binary()), Packing::of_sums()}, random, 50'000, {loop});
  }
}

TEST_CASE("tables of fields equal the walk") {
  Random random(7);
  const LoopWatch watch;
  for (const std::string name : {"gamma", "delta", "rice:9", "golomb:14", "exp-golomb:5", "zeta:3",
                                 "exp-golomb:50", "start-step-stop:3,2,inf", "subexponential:2"}) {
    CAPTURE(name);
    const Transducer decoder = integer_code(name).code().decoder_graph();
    for (const std::size_t length : {2100, 9000, 300'000}) {
      check_against_walk(decoder, {Packing::of_letters(Alphabet::binary()), Packing::of_sums()}, random,
                         length, all_field_lanes);
    }
  }
  for (const TunedLoop loop : all_field_lanes) CHECK(watch.ran(loop));
}

TEST_CASE("integer codes that no table of fields suits equal the walk") {
  Random random(12);
  for (const std::string name : {"unary", "start-step-stop:3,2,9", "start-step-stop:50,3,inf"}) {
    CAPTURE(name);
    check_against_walk(integer_code(name).code().decoder_graph(),
                       {Packing::of_letters(Alphabet::binary()), Packing::of_sums()}, random, 300'000,
                       {TunedLoop::four_numbers, TunedLoop::eight_numbers});
  }
}

TEST_CASE("tables of small encoders equal the walk") {
  Random random(8);
  const LoopWatch watch;
  for (std::uint32_t length = 8; length <= 16; ++length) {
    const std::uint32_t states = random.between(2, length < 11 ? 5 : 3);
    TransducerBuilder builder(Alphabet::numbers(256), Alphabet::binary());
    builder.set_initial(builder.add_states(states));
    for (std::uint32_t state = 0; state < states; ++state) {
      builder.set_final(state_at(state));
      for (Letter byte = 0; byte < 256; ++byte) {
        builder.add_edge(state_at(state), state_at(random.below(states)), byte, random.word(length, 2));
      }
    }
    const Transducer machine = std::move(builder).build();
    const bool is_small = length <= 14 && states * (length + 6) <= 64;
    check_against_walk(machine,
                       {Packing::of_bytes(machine.input_alphabet()), Packing::of_letters(Alphabet::binary())},
                       random, 2000, {is_small ? TunedLoop::small_machine : TunedLoop::words_of_bytes});
  }
  CHECK(watch.ran(TunedLoop::small_machine));
}

TEST_CASE("a stream may be cut at every bit") {
  Random random(6);
  for (const Code& code :
       {random_prefix_code(random, 20, false), random_number_code(random), random_number_code(random)}) {
    const Ports ports{Packing::of_letters(code.channel()),
                      code.graph().has_addends() ? Packing::of_sums() : Packing::of_symbols(code.symbols())};
    const BitWriter input = ports.input.pack(random_walk(code.decoder_graph(), random, 600));
    const LoopWatch watch;
    const std::string expected = run_in_pieces(walking_runner(code.decoder_graph(), ports), input.bits());
    for (const Transcoder& fast :
         {table_runner(code.decoder_graph(), ports), covering_runner(code.decoder_graph(), ports)}) {
      for (std::size_t cut = 0; cut <= input.size(); ++cut)
        CHECK((run_in_pieces(fast, input.bits(), {cut}) == expected));
    }
    CHECK(watch.ran_any({TunedLoop::one_lane, TunedLoop::four_numbers, TunedLoop::eight_numbers}));
  }
}

TEST_CASE("a stream that is long enough for lanes may be cut at every bit") {
  Random random(9);
  for (const Code& code : {random_prefix_code(random, 40, false), integer_code("delta").code()}) {
    const bool has_numbers = code.graph().has_addends();
    const Ports ports{Packing::of_letters(code.channel()),
                      has_numbers ? Packing::of_sums() : Packing::of_bytes(code.symbols())};
    const BitWriter input =
        ports.input.pack(random_walk(code.decoder_graph(), random, has_numbers ? 4400 : 30'500));
    const std::string expected = run_in_pieces(walking_runner(code.decoder_graph(), ports), input.bits());
    const Transcoder fast = table_runner(code.decoder_graph(), ports);
    const std::size_t cuts = has_numbers ? input.size() : 800;
    std::size_t in_lanes = 0;  // not all: a piece may begin with a word that is too long for the table
    for (std::size_t cut = 0; cut <= cuts; ++cut) {
      const LoopWatch watch;
      in_each_build({}, [&] { CHECK((run_in_pieces(fast, input.bits(), {cut}) == expected)); });
      in_lanes += watch.ran_any(has_numbers ? all_field_lanes : all_byte_lanes) ? 1 : 0;
    }
    CHECK(in_lanes > cuts * 3 / 4);
  }
}

TEST_CASE("a loop that is compiled twice runs in both builds") {
  const Ports ports{Packing::of_letters(Alphabet::binary()), Packing::of_sums()};
  const Transcoder gamma = seasoned_runner(integer_code("gamma").code().decoder_graph(), ports);
  const std::string ones(8, '\xff');
  const LoopWatch watch;
  CHECK(gamma.apply(BitSpan(ones)).size() == 64 * 64);
  CHECK(watch.ran(TunedLoop::portable_build) == (best_build() == TunedLoop::portable_build));
  in_each_build({TunedLoop::eight_numbers}, [&] { CHECK(gamma.apply(BitSpan(ones)).size() == 64 * 64); });
  CHECK(watch.ran(TunedLoop::portable_build));
  CHECK(watch.ran(best_build()));
  if (best_build() == TunedLoop::portable_build) MESSAGE("this processor cannot run the loops for AVX2");
}

TEST_CASE("the covering needs only constant memory where the delay is finite") {
  const Code code = Code::from_table(parse_inline_table("0=0,1=001"));
  const Ports ports{Packing::of_letters(code.channel()), Packing::of_bytes(code.symbols())};
  const std::string zeros(30'000, '\0');
  CHECK(covering_runner(code.decoder_graph(), ports, {.memory = 1000}).apply(BitSpan(zeros)).size() ==
        zeros.size() * 64);
}

}  // namespace codomata::testing
