#include <algorithm>
#include <array>

#include <fmt/core.h>

#include <codomata/automata/detail/c_program.hpp>

namespace codomata {
namespace {

struct TakenName {
  std::string_view macro;
  std::string_view header;
  std::string_view substitute;
};

constexpr std::array taken_names{TakenName{"F_OK", "unistd.h", "F_SUCCESS"},
                                 TakenName{"R_OK", "unistd.h", "R_SUCCESS"},
                                 TakenName{"W_OK", "unistd.h", "W_SUCCESS"},
                                 TakenName{"X_OK", "unistd.h", "X_SUCCESS"},
                                 TakenName{"MM_OK", "fmtmsg.h", "MM_SUCCESS"},
                                 TakenName{"EX_OK", "sysexits.h", "EX_SUCCESS"},
                                 TakenName{"TIME_OK", "sys/timex.h", "TIME_SUCCESS"},
                                 TakenName{"si_status", "signal.h", "si_status_type"}};

std::string in_capitals(std::string text) {
  for (char& byte : text) byte = byte >= 'a' && byte <= 'z' ? static_cast<char>(byte - 'a' + 'A') : byte;
  return text;
}

std::optional<TakenName> find_taken(const std::string& identifier) {
  const auto* taken = std::ranges::find(taken_names, identifier, &TakenName::macro);
  return taken == taken_names.end() ? std::nullopt : std::optional(*taken);
}

}  // namespace

Substitutions c_names(const SourceName& name) {
  Substitutions names{{"name", name.text()}, {"NAME", in_capitals(name.text())}};
  const auto add = [&](const std::string& key, const std::string& usual, std::string_view declaration) {
    const auto taken = find_taken(usual);
    names[key] = taken ? taken->substitute : usual;
    names[key + "_alias"] =
        taken ? fmt::format("#ifndef {} /* <{}> gives it another meaning */\n{}\n#endif\n", usual,
                            taken->header, filled(declaration, {{"usual", usual}, {"own", names[key]}}))
              : "";
  };
  add("OK", names["NAME"] + "_OK", "  ${usual} = ${own},");
  add("status", name.text() + "_status", "typedef ${own} ${usual};");
  return names;
}

std::optional<std::string> c_name_warning(const SourceName& name) {
  auto taken = find_taken(in_capitals(name.text()) + "_OK");
  if (!taken) taken = find_taken(name.text() + "_status");
  if (!taken) return std::nullopt;
  return fmt::format("{} has another meaning in <{}>; a program that includes that header must write {}",
                     taken->macro, taken->header, taken->substitute);
}

}  // namespace codomata
