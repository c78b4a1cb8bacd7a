#include "output/print.hpp"

#include <cstdio>
#include <cstdlib>

#include <fmt/core.h>

namespace codomata::cli {

std::string as_flag(std::string_view name, std::string_view value) {
  return fmt::format("--{}{}{}", name, value.empty() ? "" : " ", value);
}

void tell(std::string_view message) {
  std::fputs(fmt::format("codomata: {}\n", with_flags(message)).c_str(), stderr);
}

Exit print_text(std::string_view text, const std::string& path) {
  OutputFile out(path);
  out.stream() << text;
  out.commit();
  return Exit::yes;
}

ReportFormat format_for(const Arguments& arguments, bool is_terminal) {
  if (arguments.has("--json")) return ReportFormat::json;
  const auto setting = [](const char* name) {
    const char* value = std::getenv(name);
    return std::string_view(value == nullptr ? "" : value);
  };
  return is_terminal && setting("NO_COLOR").empty() && setting("TERM") != "dumb" ? ReportFormat::coloured_text
                                                                                 : ReportFormat::text;
}

}  // namespace codomata::cli
