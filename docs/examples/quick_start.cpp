// Refutes one code, and decodes with another.
#include <iostream>

#include <codomata/codomata.hpp>

using namespace codomata;

int main() {
  const CheckReport report = check(table_code({{"a", "0"}, {"b", "01"}, {"c", "10"}}));
  if (report.witness) std::cout << describe(*report.witness) << '\n';

  // Neither prefix nor suffix, and of unbounded delay: the decoder picks the covering by itself.
  const AnyCode code = load("a=00,b=10,c=100");
  std::cout << "10001010000 is";
  for (const std::string& symbol : code.decode_symbols(code.letters("10001010000")))
    std::cout << ' ' << symbol;
  std::cout << "\nc a b is " << code.encode(std::vector{"c", "a", "b"}).to_string() << '\n';
  std::cout << to_text(check(code));
}
