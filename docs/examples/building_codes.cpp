// Builds three codes for one source, and sends a message that ends inside a phrase.
#include <iostream>
#include <map>

#include <codomata/codomata.hpp>

using namespace codomata;

int main() {
  const Weights weights = weights_of(std::map<char, double>{{'a', 0.7}, {'b', 0.2}, {'c', 0.1}});

  std::cout << "Huffman\n";
  huffman_code(weights).save(std::cout);

  std::cout << "Karp, where a 0 costs 1 and a 1 costs 9\n";
  build(Construction::karp, weights, {.costs = LetterCosts({1, 9})}).save(std::cout);

  const AnyCode code = build(Construction::tunstall, weights, {.words = 8});
  const Coded sent = code.encode("aaabaa", SymbolForm::chars);
  std::cout << "Tunstall\n" << sent.to_string() << " is " << code.decode(sent, SymbolForm::chars) << '\n';
}
