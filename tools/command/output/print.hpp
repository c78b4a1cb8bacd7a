// All that the command says, with the library's options as its flags.
#pragma once

#include <ostream>

#include <codomata/core/files.hpp>
#include <codomata/core/report.hpp>

#include "arguments/command.hpp"

namespace codomata::cli {

[[nodiscard]] inline Parameter json_option() { return {"--json", "", "Print one JSON object"}; }
[[nodiscard]] inline Parameter output_option() {
  return {"-o", "FILE", "Write there, and replace the file only on success"};
}

[[nodiscard]] std::string as_flag(std::string_view name, std::string_view value);
[[nodiscard]] inline std::string with_flags(std::string_view message) {
  return spell_options(message, as_flag);
}

// Writes "codomata: MESSAGE" to standard error.
void tell(std::string_view message);

[[nodiscard]] ReportFormat format_for(const Arguments& arguments, bool is_terminal);

// Writes `text` to a file, or to standard output.
Exit print_text(std::string_view text, const std::string& path = "-");

void print(const Reportable auto& report, const Arguments& arguments, const std::string& path = "-") {
  OutputFile out(path);
  out.stream() << render(report, format_for(arguments, out.is_terminal()), as_flag);
  out.commit();
}

}  // namespace codomata::cli
