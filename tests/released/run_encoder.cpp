// Proves that Franaszek's encoder obeys its constraint, and runs it through a noisy channel.
#include <iostream>
#include <sstream>

#include <codomata/codes/stream.hpp>
#include <codomata/constrained/encoder_codec.hpp>
#include <codomata/constrained/violation.hpp>
#include <codomata/constrained/word_pairs.hpp>

int main() {
  const auto encoder = codomata::franaszek_encoder();
  for (const auto& constraint : {codomata::rll(2, 7), codomata::rll(2, 6)}) {
    const auto violation = find_violation(encoder.code(), constraint);
    std::cout << constraint.name() << ": " << (violation ? describe(*violation) : "obeyed") << '\n';
  }

  const codomata::EncoderCodec codec(encoder);
  const codomata::StreamOptions options{.symbols = codomata::SymbolForm::bytes};
  std::istringstream message("one wrong letter");
  std::ostringstream sent;
  encode_stream(codec, message, sent, options);

  std::istringstream received(sent.str().replace(77, 1, "1"));
  const auto damage = decode_stream(codec, received, std::cout, options).damage;
  std::cout << "\ndamaged near letter " << damage.first_position << '\n';
}
