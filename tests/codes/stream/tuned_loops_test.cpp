// The codes reach the tables that are meant for them. The tables' own tests are those of the runners.
#include <doctest/doctest.h>

#include <codomata/automata/runner.hpp>
#include <codomata/codes/codec.hpp>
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
  in_each_build({TunedLoop::bits_by_pairs}, [&] {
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
        Case{"fibonacci", TunedLoop::words_by_strides, TunedLoop::four_numbers}}) {
    CAPTURE(trial.name);
    const IntegerCode code = integer_code(trial.name);
    std::vector<std::uint64_t> values(2000);
    BitWriter singly;
    for (std::uint64_t& value : values) code.write(value = random.between(1 << 14, 1 << 22), singly);
    in_each_build({trial.encoder}, [&] {
      BitWriter together;
      code.encode(values, together);
      CHECK((together.bits().to_string() == singly.bits().to_string()));
    });
    in_each_build({trial.decoder}, [&] { CHECK((code.decode(singly.bits()) == values)); });
  }
}

}  // namespace codomata::testing
