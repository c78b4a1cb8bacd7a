// The codes reach the tables that are meant for them. The tables' own tests are those of the runners.
#include <doctest/doctest.h>

#include <codomata/automata/runner.hpp>
#include <codomata/codes/integer/codec.hpp>
#include <codomata/codes/integer/family.hpp>

#include "support/brute_force.hpp"
#include "support/loop_watch.hpp"

namespace codomata::testing {

TEST_CASE("a table of bytes is encoded by pairs and decoded in lanes, as the walk does it") {
  Random random(1);
  const GraphCodec codec(Code::from_table(random_prefix_table(random, 256)));
  const Packing bytes = Packing::of_bytes(codec.code().symbols());
  const BitWriter message = bytes.pack(random.word(300'000, 256));
  const BitWriter letters =
      walking_runner(encoder_graph(codec.code()), {bytes, Packing::of_letters(codec.channel())})
          .apply(message.bits());
  in_each_build({TunedLoop::codewords_by_pairs}, [&] {
    CHECK((codec.encoder(SymbolForm::bytes, {}).apply(message.bits()).bits().to_string() ==
           letters.bits().to_string()));
  });
  in_each_build(all_byte_lanes, [&] {
    const BitWriter back = codec.decoder(SymbolForm::bytes, std::nullopt, {}).apply(letters.bits());
    CHECK((back.bits().chars() == message.bits().chars()));
  });
}

TEST_CASE("large integers go through their tables as they do one by one") {
  struct Case {
    const char* name;
    TunedLoop encoder;
    TunedLoop decoder;
  };
  Random random(2);
  for (const Case& trial :
       {Case{"gamma", TunedLoop::words_by_magnitude, TunedLoop::fields_after_zeros},
        Case{"delta", TunedLoop::words_by_magnitude, TunedLoop::fields_after_zeros_and_tail},
        Case{"leb128", TunedLoop::words_by_groups, TunedLoop::digit_groups},
        Case{"vlq", TunedLoop::words_by_groups, TunedLoop::digit_groups},
        Case{"omega", TunedLoop::words_by_strides, TunedLoop::lanes_of_sets},
        Case{"taboo:3", TunedLoop::words_by_strides, TunedLoop::traces_back},
        Case{"fibonacci", TunedLoop::words_by_strides, TunedLoop::four_numbers}}) {
    CAPTURE(trial.name);
    const IntegerCode code = integer_code(trial.name);
    std::vector<std::uint64_t> values(2000);
    BitWriter singly;
    for (std::uint64_t& value : values) code.write(value = random.between(1 << 14, 1 << 22), singly);
    in_each_build({trial.encoder}, [&] {
      BitWriter together;
      const std::uint64_t before = loop_work.at(static_cast<std::size_t>(trial.encoder));
      code.encode(values, together);
      CHECK(loop_work.at(static_cast<std::size_t>(trial.encoder)) - before == values.size());
      CHECK((together.bits().to_string() == singly.bits().to_string()));
    });
    in_each_build({trial.decoder}, [&] { CHECK((code.decode(singly.bits()) == values)); });
  }
}

TEST_CASE("integers in groups of digits are read in bulk as their graph reads them, valid or not") {
  Random random(3);
  const auto outcome = [](const std::invocable auto& decode) {
    try {
      return std::pair(decode(), std::string());
    } catch (const DataError& error) {
      return std::pair(std::vector<std::uint64_t>(), std::to_string(error.position().value()));
    }
  };
  for (const char* name : {"leb128", "vlq"}) {
    for (int round = 0; round < 60; ++round) {
      const IntegerCode code = IntegerCodec(integer_code(name), {.lenient = round % 5 == 0}).integer_code();
      const std::uint32_t most_bits = std::array{7U, 8U, 30U, 49U, 64U}.at(round / 5 % 5);
      BitWriter coded;
      for (std::uint32_t left = random.below(round % 2 == 0 ? 3000 : 70); left > 0; --left)
        code.write(random.below(UINT32_MAX) * 0x100000001ULL >> (64 - random.between(1, most_bits)), coded);
      std::vector<std::uint8_t> bytes(coded.bits().bytes().begin(), coded.bits().bytes().end());
      if (round % 3 == 0) bytes.insert(bytes.begin() + random.below(bytes.size() + 1), {0x80, 0x80, 0});
      if (round % 7 == 0) bytes.push_back(0x81);
      const auto expected = outcome([&] {
        const BitWriter fields = code.decoder().apply(BitSpan(bytes));
        std::vector<std::uint64_t> values;
        for (BitReader in(fields.bits()); in.remaining() > 0;) values.push_back(in.read(64));
        return values;
      });
      in_each_build(bytes.size() > 1 ? std::vector{TunedLoop::digit_groups} : std::vector<TunedLoop>(),
                    [&] { CHECK((outcome([&] { return code.decode(BitSpan(bytes)); }) == expected)); });
    }
  }
}

}  // namespace codomata::testing
