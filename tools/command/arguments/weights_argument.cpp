#include "arguments/shared.hpp"

namespace codomata::cli {

Parameter decimal_mark_option() {
  return {"--decimal-mark", "MARK", "Of the weights; the other stands between thousands", {"point", "comma"}};
}

Weights load_weights(const std::string& path, const Arguments& arguments) {
  const Text text = read_text(path, arguments.limits());
  const auto mark = arguments.text("--decimal-mark");
  if (!mark) return read_weights(text);
  return read_localized_weights(text, mark == "point" ? DecimalMark::point : DecimalMark::comma);
}

std::optional<Weights> given_weights(const Arguments& arguments) {
  if (const auto path = arguments.text("--weights")) return load_weights(*path, arguments);
  arguments.refuse({"--decimal-mark"}, "goes with --weights");
  return std::nullopt;
}

}  // namespace codomata::cli
