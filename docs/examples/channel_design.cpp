// Designs an encoder for the (1, 7) run-length constraint, and sends a message through it.
#include <iostream>

#include <codomata/codomata.hpp>

using namespace codomata;

int main() {
  const Constraint channel = rll(1, 7);
  std::cout << to_text(capacity_report(channel, {.max_length = 3})) << '\n';

  const DesignedCode code =
      design(channel, {.rate = Rate{2, 3}, .search = DesignOptions{.enough_states = 4}});
  std::cout << to_text(code.report) << '\n';

  const Coded sent = code.encode("Hi");
  std::cout << sent.to_string() << " is " << code.decode(sent) << '\n';
}
