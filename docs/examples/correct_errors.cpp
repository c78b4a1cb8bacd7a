// Builds a code of free distance 3, flips a bit of a message, and gets the message back.
#include <iostream>
#include <map>

#include <codomata/codomata.hpp>

using namespace codomata;

int main() {
  const Weights weights = weights_of(std::map<char, int>{{'a', 8}, {'b', 4}, {'c', 2}, {'d', 1}});
  const AnyCode code = build(Construction::bifix, weights, {.free_distance = 3});
  const RobustnessReport report = robustness(code, {.weights = weights});
  if (const auto& closest = *report.free_distance) std::cout << "free distance " << closest->distance << '\n';

  Word bits = Alphabet::binary().parse(code.encode("badcab", SymbolForm::chars).to_string());
  bits[5] ^= 1;
  const Recovery recovery = decode_viterbi(code.graph(), bits);
  for (const std::string& symbol : symbols_of(code.graph(), recovery)) std::cout << symbol;
  std::cout << ", after " << recovery.corrected << " correction\n";

  std::cout << to_text(BifixReport{maximal_bifix_codes(3)});
}
