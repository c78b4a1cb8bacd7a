#include <iostream>

#include <codomata/codes/integer/compare.hpp>
#include <codomata/codes/verdicts.hpp>

using codomata::IntegerGraph;

// Buckets of 1, R, R^2, ... values, under a run of zeros.
codomata::Subcode growing_buckets(IntegerGraph& graph, codomata::ParameterReader& read) {
  const std::uint64_t ratio = read.number("R", 2, 1000);
  return graph.buckets(codomata::Bit::zero, 0, [&](unsigned bucket) {
    codomata::WideNumber size = 1;
    while (bucket-- > 0) size *= ratio;
    return size;
  });
}

int main() {
  const codomata::IntegerFamily family{"growing", "R", "buckets that grow by R; from 0", growing_buckets,
                                       codomata::each_number(2, 9)};
  const codomata::IntegerCode code = family.make("3");
  for (std::uint64_t value = 0; value < 5; ++value) std::cout << value << ' ' << code.codeword(value) << '\n';
  std::cout << "prefix: " << std::boolalpha << check(code.code()).is_prefix() << '\n';

  codomata::BitWriter bits;
  code.write(UINT64_MAX, bits);
  bits.write(5, 3);
  codomata::BitReader reader(bits.bits());
  std::cout << code.read(reader) << " and " << reader.read(3) << '\n';

  if (const auto source = codomata::IntegerSource::from_name("zipf:1.5")) {
    if (const auto best = best_of_family(family, *source)) std::cout << best->code.name() << '\n';
  }

  codomata::Catalogue catalogue = codomata::standard_catalogue();
  catalogue.add(catalogue_entry(family));
  std::cout << catalogue.load("growing:4")->rows({.from = 5, .count = 1}, {})[0].codeword << '\n';
}
