// Designs an encoder for the (1, 7) run-length constraint, and sends a message through it.
#include <iostream>
#include <sstream>

#include <codomata/codes/stream.hpp>
#include <codomata/constrained/design.hpp>
#include <codomata/constrained/design_report.hpp>
#include <codomata/constrained/encoder_codec.hpp>

int main() {
  const codomata::Constraint constraint = codomata::rll(1, 7);
  std::cout << "capacity " << capacity(constraint) << '\n';

  const auto encoder = design_encoder(constraint, codomata::Rate{2, 3}, {.enough_states = 4});
  const auto report = verify_design(encoder, constraint);
  std::cout << report.states << " states, and no encoder has fewer than " << report.state_lower_bound.value()
            << '\n';
  std::cout << "memory " << report.window->memory << ", anticipation " << report.window->anticipation << '\n';

  const codomata::EncoderCodec codec(encoder);
  const codomata::StreamOptions bytes{.symbols = codomata::SymbolForm::bytes};
  std::istringstream message("Hi\n");
  std::stringstream channel;
  encode_stream(codec, message, channel, bytes);
  std::cout << channel.str();
  decode_stream(codec, channel, std::cout, bytes);
}
