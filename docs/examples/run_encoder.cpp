// Proves that Franaszek's encoder obeys its constraint, and runs it through a noisy channel.
#include <iostream>
#include <sstream>

#include <codomata/codomata.hpp>

using namespace codomata;

int main() {
  const AnyCode code = load("franaszek");
  for (const Constraint& constraint : {rll(2, 7), rll(2, 6)}) {
    const auto violation = check(code, {.constraint = constraint}).obedience->violation;
    std::cout << constraint.name() << ": " << (violation ? describe(*violation) : "obeyed") << '\n';
  }

  // On a stream, a sliding-block decoder carries on past an error.
  std::istringstream received(code.encode("one wrong letter").to_string().replace(77, 1, "1"));
  const Damage damage = code.decode(received, std::cout, {.symbols = SymbolForm::bytes}).damage;
  std::cout << "\ndamaged near letter " << damage.first_position << '\n';
}
