#include <doctest/doctest.h>

#include <codomata/codes/decodability.hpp>

#include "support/brute_force.hpp"
#include "support/command.hpp"
#include "support/refusal.hpp"
#include "support/streams.hpp"

namespace codomata::testing {

TEST_CASE("a raw stream is accepted exactly if it decodes, given its count") {
  Random random(12);
  int refused = 0;
  int advised = 0;
  int written = 0;
  for (int trial = 0; trial < 6000; ++trial) {
    const Table table = random_table(random, random.between(2, 4), 4, random.between(2, 3));
    const GraphCodec codec(Code::from_table(table));
    if (find_ambiguity(codec.code())) continue;
    const std::uint32_t count = random.below(8);
    std::string message;
    for (std::uint32_t at = 0; at < count; ++at)
      message += table[random.below(table.size())].symbol + (at + 1 < count ? " " : "\n");
    StreamOptions options{
        .form = CodedForm::raw, .padding = trial % 2 == 0 ? Padding::zeros : Padding::ones, .count = count};

    const Packing letters = Packing::of_letters(codec.channel());
    BitWriter padded = letters.pack(codec.channel().parse(encoded_by(codec, message, {})));
    padded.write(options.padding == Padding::ones ? 0xff : 0, (8 - padded.size() % 8) % 8);
    const std::string bytes(padded.bits().chars());
    const std::string refusal = refusal_of([&] { return encoded_by(codec, message, options); });
    if (refusal == "no error") {
      ++written;
      CHECK(encoded_by(codec, message, options) == bytes);
      CHECK(decoded_by(codec, bytes, options) == message);
      continue;
    }
    ++refused;
    CHECK(contains(refusal_of([&] { return decoded_by(codec, bytes, options); }), "two ways"));
    if (!contains(refusal, "`pad=")) continue;
    ++advised;
    options.padding = contains(refusal, "`pad=1`") ? Padding::ones : Padding::zeros;
    CHECK(decoded_by(codec, encoded_by(codec, message, options), options) == message);
  }
  CHECK(written > 1000);
  CHECK(refused > 20);
  CHECK(advised > 10);
}

}  // namespace codomata::testing
