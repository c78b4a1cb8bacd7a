// Shows one code in four languages.
#include <iostream>

#include <codomata/codomata.hpp>

using namespace codomata;

int main() {
  const AnyCode code = load("a=0,b=10,c=11");
  const auto show = [](const std::string& text, std::string_view start) {
    const std::size_t at = text.find(start);
    std::cout << text.substr(at, text.find('\n', at) + 1 - at);
  };
  show(to_dot(draw(code, CodeGraph::decoder)), "digraph");  // save_picture() makes an image of it
  show(to_c(code, {.name = "abc"}), "#ifndef");
  show(to_verilog(code, {.name = "abc"}), "module abc");
  std::cout << to_att(code);
}
