// The values of `design --method`.
#pragma once

#include <span>

#include <codomata/constrained/encoder_file.hpp>

#include "shell/report.hpp"

namespace codomata::cli {

struct DesignMethod {
  std::string_view name;
  std::string_view summary;
  // Designs the encoder, verifies it, and reports on it.
  AnyEncoder (*run)(const Constraint&, const Arguments&, Report&);
  bool takes_budget = false;  // and --enough
};

// The first is the default.
[[nodiscard]] std::span<const DesignMethod> design_methods();

}  // namespace codomata::cli
