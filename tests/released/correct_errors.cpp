// Builds a code of free distance 3, flips a bit of a message, and gets the message back.
#include <fmt/format.h>

#include <codomata/codes/decoder.hpp>
#include <codomata/codes/encoder.hpp>
#include <codomata/codes/robust/bifix.hpp>
#include <codomata/codes/robust/correction.hpp>
#include <codomata/codes/robust/distance.hpp>

int main() {
  const codomata::Weights weights(codomata::Alphabet::of_characters("abcd"), {8, 4, 2, 1});
  const auto code = codomata::Code::from_table(codomata::bifix_code(weights, {.free_distance = 3}));
  fmt::print("free distance {}\n", free_distance(code)->distance);

  codomata::Word bits = code.channel().parse(codomata::Encoder(code).encode({"b", "a", "d", "c", "a", "b"}));
  bits[5] ^= 1;
  const codomata::Recovery recovery = decode_viterbi(code, bits);
  fmt::print("{}, after {} correction\n", fmt::join(symbols_of(code, recovery), " "), recovery.corrected);
}
