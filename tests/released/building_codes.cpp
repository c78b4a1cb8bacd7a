// Builds three codes for one source, and sends a message that ends inside a phrase.
#include <iostream>

#include <codomata/codes/decoder.hpp>
#include <codomata/codes/encoder.hpp>
#include <codomata/codes/optimal/huffman.hpp>
#include <codomata/codes/optimal/parse_trees.hpp>
#include <codomata/codes/optimal/unequal_costs.hpp>

int main() {
  const codomata::Weights weights(codomata::Alphabet({"a", "b", "c"}), {7, 2, 1});

  std::cout << "Huffman\n";
  write_table(std::cout, huffman(weights));

  std::cout << "Karp, where a 0 costs 1 and a 1 costs 9\n";
  write_table(std::cout, karp(weights, codomata::LetterCosts({1, 9})).table);

  const codomata::Code code = compile(tunstall(weights, 8));
  const std::string letters = codomata::Encoder(code).encode({"a", "a", "a", "b", "a", "a"});
  std::cout << "Tunstall\n" << letters << " is";
  for (const std::string& symbol : codomata::Decoder(code).decode(letters)) std::cout << ' ' << symbol;
  std::cout << '\n';
}
