// Proves that Franaszek's encoder obeys its constraint, and runs it through a noisy channel.
#include <iostream>
#include <sstream>

#include <codomata/codes/stream.hpp>
#include <codomata/constrained/encoder_codec.hpp>
#include <codomata/constrained/violation.hpp>
#include <codomata/constrained/word_pairs.hpp>

int main() {
  using namespace codomata;
  const FixedRateEncoder encoder = franaszek_encoder();
  for (const Constraint& constraint : {rll(2, 7), rll(2, 6)}) {
    const auto violation = find_violation(encoder.code(), constraint);
    std::cout << constraint.name() << ": " << (violation ? describe(*violation) : "obeyed") << '\n';
  }

  const EncoderCodec codec(encoder);
  const StreamOptions options{.symbols = SymbolForm::bytes};
  std::istringstream message("one wrong letter");
  std::ostringstream sent;
  encode_stream(codec, message, sent, options);

  std::istringstream received(sent.str().replace(77, 1, "1"));
  const Damage damage = decode_stream(codec, received, std::cout, options).damage;
  std::cout << "\ndamaged near letter " << damage.first_position << '\n';
}
