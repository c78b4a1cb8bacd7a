#include <iostream>
#include <sstream>

#include <codomata/codes/decoder.hpp>
#include <codomata/codes/encoder.hpp>
#include <codomata/codes/optimal/huffman.hpp>

int main() {
  using codomata::BitSpan, codomata::BitWriter, codomata::Code, codomata::Packing, codomata::Transcoder;

  const std::string text = "abracadabra";
  std::istringstream sample(text);
  const Code code = Code::from_table(codomata::huffman(codomata::count_bytes(sample)));

  const Packing bytes = Packing::of_bytes(code.symbols());
  const BitWriter coded = stream_encoder(code, bytes).apply(BitSpan(text));

  Transcoder decoder = stream_decoder(code, bytes);
  BitWriter decoded;
  decoder.feed(coded.bits().first(5), decoded);  // pieces may end anywhere
  decoder.feed(coded.bits().after(5), decoded);
  decoder.finish(decoded);

  std::cout << decoded.bits().chars() << " takes " << coded.size() << " bits\n";
}
