#include <iostream>

#include <codomata/codes/decodability.hpp>
#include <codomata/codes/decoder.hpp>
#include <codomata/codes/encoder.hpp>

int main() {
  using codomata::Code;

  const Code bad = Code::from_table({{"a", "0"}, {"b", "01"}, {"c", "10"}});
  if (const auto clash = find_ambiguity(bad)) std::cout << describe(*clash) << '\n';

  // Neither prefix nor suffix, and of unbounded delay: the decoder picks the covering by itself.
  const Code code = Code::from_table({{"a", "00"}, {"b", "10"}, {"c", "100"}});
  std::cout << "10001010000 is";
  for (const std::string& symbol : codomata::Decoder(code).decode("10001010000")) std::cout << ' ' << symbol;
  std::cout << "\nc a b is " << codomata::Encoder(code).encode({"c", "a", "b"}) << '\n';
}
