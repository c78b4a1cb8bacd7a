// Adds a family of integer codes.
#include <iostream>

#include <codomata/codomata.hpp>

using namespace codomata;

// Buckets of 1, R, R^2, ... values, under a run of zeros.
Subcode growing_buckets(IntegerGraph& graph, ParameterReader& read) {
  const std::uint64_t ratio = read.number("R", 2, 1000);
  return graph.buckets(Bit::zero, 0, [&](unsigned bucket) {
    WideNumber size = 1;
    while (bucket-- > 0) size *= ratio;
    return size;
  });
}

int main() {
  const IntegerFamily family{"growing", "R", "buckets that grow by R; from 0", growing_buckets,
                             each_number(2, 9)};
  const AnyCode code = family.make("3");
  write_table(std::cout, code.rows({.count = 5}));
  std::cout << "prefix: " << std::boolalpha << check(code).prefix << '\n';

  if (const auto source = IntegerSource::from_name("zipf:1.5")) {
    if (const auto best = best_of_family(family, *source)) std::cout << best->code.name() << '\n';
  }
}
