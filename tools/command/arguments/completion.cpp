#include <algorithm>
#include <array>

#include <fmt/format.h>

#include <codomata/core/detail/strings.hpp>

#include "arguments/parser.hpp"

namespace codomata::cli {
namespace {

constexpr std::array<std::string_view, 4> values_that_may_be_files{"FILE", "DATA", "TABLE", "SOURCE"};

constexpr std::string_view completion_function = R"bash(
_codomata() {
  local words=() word command='' pending='' position=0 has_options=1 current head='' offers=''
  # Bash also breaks words at = and :, which codes contain, so split the line afresh.
  local line=${COMP_LINE:0:COMP_POINT}x quoting="[\\\\\"']"
  local next_word="^[[:space:]]*(([^[:space:]\\\"']|\\\\.|\"[^\"]*(\"|\$)|'[^']*('|\$))+)"
  while [[ $line =~ $next_word ]]; do
    words+=("${BASH_REMATCH[1]//$quoting/}")
    line=${line:${#BASH_REMATCH[0]}}
  done
  current=${words[-1]%x}

  for word in "${words[@]:1:${#words[@]}-2}"; do
    if [[ -z $command ]]; then
      command=$word
    elif [[ $pending ]]; then
      pending=
    elif [[ $has_options && $word == -- ]]; then
      has_options=
    elif [[ $has_options && $word =~ ^--?[a-z] ]]; then
      _codomata_offers "$command $word" && pending=$word
    else
      position=$((position + 1))
    fi
  done
  if [[ -z $pending && $has_options && $current == --*=* ]]; then
    pending=${current%%=*} head=$pending= current=${current#*=}
  fi

  if [[ $pending ]]; then
    _codomata_offers "$command $pending"
  elif [[ $has_options && $current == -* ]]; then
    _codomata_offers "$command -"
  else
    _codomata_offers "$command $position"
  fi

  COMPREPLY=()
  read -ra words <<<"$offers"
  for word in "${words[@]}"; do
    if [[ $word == @files ]]; then
      local count=${#COMPREPLY[@]}
      mapfile -t -O "$count" COMPREPLY < <(compgen -f -- "$current")
      ((${#COMPREPLY[@]} > count)) && compopt -o filenames 2>/dev/null
    elif [[ $word == "$current"* ]]; then
      COMPREPLY+=("$word")
    fi
  done
  [[ ${COMPREPLY[0]-} == *: ]] && compopt -o nospace 2>/dev/null

  # Bash replaces only its own last word, $2.
  local typed=$head$current
  local kept=${typed%"${2//$quoting/}"}
  COMPREPLY=("${COMPREPLY[@]/#/"$head"}")
  COMPREPLY=("${COMPREPLY[@]#"$kept"}")
}

complete -F _codomata codomata
)bash";

std::string shell_quoted(std::string_view text) {
  std::string quoted = "'";
  for (const char byte : text) quoted += byte == '\'' ? R"('\'')" : std::string(1, byte);
  return quoted + "'";
}

std::string completion_case(const std::string& pattern, const std::vector<std::string>& offers) {
  return fmt::format("    {}) offers={} ;;\n", pattern,
                     shell_quoted(fmt::format("{}", fmt::join(offers, " "))));
}

std::vector<std::string> offers_for(const Command& command, const Parameter& parameter,
                                    std::span<const KnownNames> known) {
  if (!parameter.choices.empty()) return parameter.choices;
  std::vector<std::string> offers;
  bool may_be_file =
      !parameter.name.starts_with('-') || std::ranges::count(values_that_may_be_files, parameter.value) > 0;
  for (const KnownNames& kind : known) {
    if (!kind.command.empty() && kind.command != command.name) continue;
    if (parameter.name.find(kind.argument) == std::string::npos &&
        parameter.name != "--" + lower_case(kind.argument))
      continue;
    offers.insert(offers.end(), kind.names.begin(), kind.names.end());
    may_be_file = kind.may_be_file;
  }
  if (may_be_file) offers.emplace_back("@files");
  return offers;
}

std::string completion_cases(const Command& command, std::span<const KnownNames> known) {
  std::string text;
  std::string rest;  // matches every number, so it comes last
  std::vector<std::string> options{"--help"};
  std::size_t position = 0;
  const auto key = [&](const std::string& place) { return shell_quoted(command.name + " " + place); };
  for (const Parameter& parameter : all_parameters(command)) {
    const std::vector<std::string> offers = offers_for(command, parameter, known);
    if (parameter.name.starts_with('-')) {
      options.push_back(parameter.name);
      if (!parameter.value.empty()) text += completion_case(key(parameter.name), offers);
    } else if (parameter.name.find("...") != std::string::npos) {
      rest = completion_case(key("") + "[0-9]*", offers);
    } else {
      text += completion_case(key(std::to_string(position++)), offers);
    }
  }
  return text + completion_case(key("-"), options) + rest;
}

}  // namespace

std::string bash_completion(std::span<const Command> commands, std::span<const KnownNames> known) {
  std::vector<std::string> command_names{"help"};
  std::string cases;
  for (const Command& command : commands) {
    command_names.push_back(command.name);
    cases += completion_cases(command, known);
  }
  return fmt::format(
      "# Bash completion for codomata, written by `codomata completion`.\n\n"
      "# Sets `offers` for a command and a place: an option that takes a value, the number of an\n"
      "# argument, or - for the options themselves. Fails if there is no such place.\n"
      "_codomata_offers() {{\n  offers=\n  case $1 in\n{}{}{}    *) return 1 ;;\n  esac\n}}\n{}",
      completion_case("' 0' | 'help 0'", command_names), completion_case("' -'", {"--help", "--version"}),
      cases, completion_function);
}

}  // namespace codomata::cli
