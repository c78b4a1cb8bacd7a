// Builds a code for some text, uses it, and saves it.
#include <iostream>
#include <sstream>

#include <codomata/codomata.hpp>

using namespace codomata;

int main() {
  const std::string text = "abracadabra";
  const AnyCode code = huffman_code(text);
  const Coded sent = code.encode(text);
  std::cout << code.decode(sent) << " takes " << sent.size() << " bits\n";

  // A packed stream has lengths and checksums, so it suits a file.
  const StreamOptions packed{.symbols = SymbolForm::bytes, .form = CodedForm::packed};
  std::istringstream input(text);
  std::stringstream file;
  code.encode(input, file, packed);

  std::ostringstream table;
  code.save(table);
  read_code({"the saved table", table.str()}).decode(file, std::cout, packed);
  std::cout << '\n' << table.str();
}
