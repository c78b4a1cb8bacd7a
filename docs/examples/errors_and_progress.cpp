// Handles bad data, and cancels a long call.
#include <iostream>

#include <codomata/codomata.hpp>

using namespace codomata;

int main() {
  const AnyCode code = load("a=0,b=100,c=101");
  try {
    std::cout << code.decode(code.letters("010011"), SymbolForm::chars);
  } catch (const DataError& error) {
    std::cout << error.unit() << ' ' << error.position().value() << ": " << error.cause() << '\n';
  }

  try {
    const ProgressScope scope([](const Progress& /*progress*/) { return false; });
    std::cout << to_text(design(rll(2, 7), {1, 2}).report);
  } catch (const Cancelled& cancelled) {
    std::cout << cancelled.what() << '\n';
  }
}
