// Writes and parses the DC coefficients of a JPEG scan, with an exp-Golomb count before them.
#include <iostream>

#include <codomata/codomata.hpp>

int main() {
  using namespace codomata;

  // ITU-T T.81, table K.3: the number of words of each length, and then their symbols.
  const std::vector<std::uint8_t> counts{0, 1, 5, 1, 1, 1, 1, 1, 1};
  const std::vector<std::uint8_t> symbols{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11};
  const auto sizes = PrefixCoder::from_counts(counts, symbols, Incomplete::allowed);
  const IntegerCoder numbers(exp_golomb(0));
  std::cout << "Kraft sum " << check(sizes.code()).kraft_sum->to_string() << '\n';

  std::array<std::uint8_t, 16> memory{};
  MsbBitWriter out(memory);
  out.write(numbers, 2);
  for (const unsigned magnitude : {5U, 300U}) {
    const unsigned size = std::bit_width(magnitude);
    out.write(sizes, size);
    out.write(magnitude, size);
  }
  const std::span<const std::uint8_t> bytes = out.finish(0xff);

  MsbBitReader in(bytes);
  for (std::uint64_t left = in.read(numbers); left > 0; --left) {
    const unsigned size = in.read(sizes);
    std::cout << in.read(size) << '\n';
  }

  const auto symbol = in.try_read(sizes);
  if (!symbol && symbol.witness().is_end_of_input()) std::cout << "no more at bit " << in.position() << '\n';
}
