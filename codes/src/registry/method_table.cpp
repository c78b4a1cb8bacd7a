#include "method_table.hpp"

#include "robust_methods.hpp"

namespace codomata {

std::span<const BuildMethod> build_methods() {
  static const std::vector<BuildMethod> all = [] {
    std::vector<BuildMethod> methods;
    const auto add = [&](const std::vector<BuildMethod>& more) {
      methods.insert(methods.end(), more.begin(), more.end());
    };
    add(symbol_methods());
    add(phrase_methods());
    add(robust_methods());
    return methods;
  }();
  return all;
}

}  // namespace codomata
