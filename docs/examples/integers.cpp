// Finds the integer code that suits some numbers, and uses it.
#include <iostream>

#include <codomata/codomata.hpp>

using namespace codomata;

int main() {
  const std::vector<int> gaps{3, 0, 7, 12, 1, 4, 4, 9, 2, 21, 5, 0, 6};
  const ComparisonReport ranking = comparison_report(gaps, {.codes = {"golomb", "gamma", "fibonacci"}});
  std::cout << to_text(ranking) << '\n';

  const AnyCode best(ranking.ranking[0].code, ranking.ranking[0].options);
  const Coded sent = best.encode(gaps);
  std::cout << sent.size() << " bits, " << (best.decode_integers<int>(sent) == gaps ? "and back" : "but lost")
            << '\n';

  write_table(std::cout, exp_golomb(0, {.sign = SignMapping::h264}).rows({.count = 3}));
  for (const auto& [length, words, probability] : lengths_report(fibonacci(), 5).lengths)
    std::cout << words.to_string() << " of length " << length << '\n';
  std::cout << full_catalogue().families().front().name << " comes first in the catalogue\n";
}
