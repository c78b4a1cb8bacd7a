#include "arguments/parser.hpp"

#include <algorithm>

#include <fmt/format.h>

#include <codomata/core/detail/strings.hpp>

#include "output/print.hpp"

namespace codomata::cli {
namespace {

bool is_option(const Parameter& parameter) { return parameter.name.starts_with('-'); }

// Codewords such as `-.,..` or `--,.` and negative numbers are no options: a letter follows an option's
// dashes.
bool is_shaped_like_an_option(std::string_view word) {
  const std::size_t dashes = word.find_first_not_of('-');
  return (dashes == 1 || dashes == 2) && word[dashes] >= 'a' && word[dashes] <= 'z';
}

std::string bare_name(const Parameter& parameter) {
  std::string name = parameter.name;
  if (!is_option(parameter))
    std::erase_if(name, [](char mark) { return mark == '[' || mark == ']' || mark == '.'; });
  return name;
}

std::string help_rows(const Parameters& parameters) {
  std::string text;
  for (const Parameter& parameter : parameters) {
    const bool shows_choices =
        is_option(parameter) && !parameter.choices.empty() && parameter.choices.size() <= 4;
    const std::string value =
        shows_choices ? fmt::format("{}", fmt::join(parameter.choices, "|")) : parameter.value;
    const std::string head = fmt::format("{} {}", bare_name(parameter), value);
    text += fmt::format("  {:<24}{}{}\n", head, head.size() > 23 ? "\n" + std::string(26, ' ') : "",
                        parameter.help);
    if (!shows_choices && !parameter.choices.empty()) {
      text += fmt::format("{:26}One of: {}\n", "", fmt::join(parameter.choices, ", "));
    }
  }
  return text;
}

std::string help_for(const Command& command) {
  std::string usage = "codomata " + command.name;
  for (const Parameter& parameter : command.parameters) {
    if (!is_option(parameter)) usage += " " + parameter.name;
  }
  return fmt::format(
      "Usage: {} [OPTIONS]\n\n{}.\n\n{}\nLimits, each followed by a number such as 5000 or 2G:\n  "
      "{}\n\nExamples:\n  codomata "
      "{}\n",
      usage, command.summary, help_rows(command.parameters), fmt::join(mapped(all_limits, option_for), " "),
      fmt::join(command.examples, "\n  codomata "));
}

std::string overview(std::span<const Command> commands) {
  std::string text =
      "Usage: codomata COMMAND [ARGUMENTS]\n\nVariable-length and constrained codes, as graphs.\n\n";
  for (const Command& command : commands) {
    text += fmt::format("  {:<12}{}\n{:16}codomata {}\n", command.name, command.summary, "",
                        command.examples.at(0));
  }
  return text +
         "\nCODE is a file, a built-in name (see `codomata list`), words such as 0,01,11 or a=0,b=01,\n"
         "or regex:PATTERN. `codomata COMMAND --help` gives a command's options.\n"
         "Exit status: 0 yes or done, 1 no, 2 a bad call or definition, 3 a limit.\n";
}

class CommandLine {
 public:
  explicit CommandLine(const Command& command) : command_(command), parameters_(all_parameters(command)) {}

  Arguments parse(std::span<const std::string> words) && {
    std::vector<std::string> positionals;
    bool has_options = true;
    for (std::size_t at = 0; at < words.size(); ++at) {
      if (has_options && words[at] == "--") {
        has_options = false;
      } else if (has_options && is_shaped_like_an_option(words[at])) {
        at += take_option(words.subspan(at));
      } else {
        positionals.push_back(words[at]);
      }
    }
    take_positionals(positionals);
    return Arguments(std::move(values_));
  }

 private:
  [[noreturn]] void fail(std::string_view cause) const {
    throw InputError(fmt::format("{}\nSee `codomata {} --help`.", cause, command_.name));
  }

  void store(const Parameter& parameter, const std::string& value) {
    if (!parameter.choices.empty() &&
        std::ranges::find(parameter.choices, value) == parameter.choices.end()) {
      fail(fmt::format("{} is one of {}, not {}{}", bare_name(parameter), fmt::join(parameter.choices, ", "),
                       in_quotes(value), suggestion(value, parameter.choices)));
    }
    values_[bare_name(parameter)].push_back(value);
  }

  // Returns how many words after the first it took.
  std::size_t take_option(std::span<const std::string> words) {
    const std::string given = words[0].substr(0, words[0].find('='));
    const std::string name = given == "--output" ? "-o" : given;
    const auto option = std::ranges::find(parameters_, name, &Parameter::name);
    if (option == parameters_.end()) {
      const std::vector<std::string> names = mapped(parameters_, &Parameter::name);
      fail(fmt::format("{} has no option {}{}", command_.name, in_quotes(given), suggestion(given, names)));
    }
    if (values_.contains(name) && !option->value.ends_with("..."))
      fail(fmt::format("{} is given twice", given));
    const bool is_joined = given != words[0];
    if (option->value.empty() && is_joined) fail(fmt::format("{} takes no value", given));
    if (option->value.empty() || is_joined) {
      store(*option, is_joined ? words[0].substr(given.size() + 1) : "");
      return 0;
    }
    const bool is_left_out =
        words.size() == 1 ||
        (words[1].starts_with('-') && std::ranges::count(parameters_, words[1], &Parameter::name) > 0);
    if (is_left_out) fail(fmt::format("{} needs its {}", given, option->value));
    store(*option, words[1]);
    return 1;
  }

  void take_positionals(std::span<const std::string> words) {
    for (const Parameter& parameter : parameters_) {
      if (is_option(parameter)) continue;
      if (words.empty() && !parameter.name.starts_with('[')) {
        fail(fmt::format("{} needs {}", command_.name, bare_name(parameter)));
      }
      const bool takes_all = parameter.name.find("...") != std::string::npos;
      const std::size_t count = takes_all ? words.size() : std::min<std::size_t>(words.size(), 1);
      for (const std::string& word : words.first(count)) store(parameter, word);
      words = words.subspan(count);
    }
    if (words.empty()) return;
    const bool may_be_codeword =
        values_.contains("CODE") && words[0].find_first_not_of("0123456789,") == std::string::npos;
    fail(fmt::format("{} is one argument too many{}", in_quotes(words[0]),
                     may_be_codeword ? "; join words with commas alone, as in 0,10,11" : ""));
  }

  const Command& command_;
  Parameters parameters_;
  std::map<std::string, std::vector<std::string>> values_;
};

}  // namespace

Parameters all_parameters(const Command& command) {
  Parameters parameters = command.parameters;
  for (const Limit limit : all_limits) parameters.push_back({option_for(limit), "N", ""});
  return parameters;
}

Exit dispatch(std::span<const Command> commands, std::vector<std::string> words) {
  const auto is_help = [](const std::string& word) { return word == "--help" || word == "-h"; };
  if (words.empty()) throw InputError("no command was given\n\n" + overview(commands));
  if (words[0] == "--version") return print_text("codomata " CODOMATA_VERSION "\n");
  if (words[0] == "help") {
    std::erase(words, "help");
    words.emplace_back("--help");
  }
  if (is_help(words[0])) return print_text(overview(commands));

  const auto command = std::ranges::find(commands, words[0], &Command::name);
  if (command == commands.end()) {
    if (words.size() > 1 && is_shaped_like_an_option(words[0]))
      throw InputError("the command comes first, and its options after it\nSee `codomata --help`.");
    std::vector<std::string> names{"help", "--help", "--version"};
    for (const Command& known : commands) names.push_back(known.name);
    throw InputError(fmt::format("there is no command {}{}\nSee `codomata --help`.", in_quotes(words[0]),
                                 suggestion(words[0], names)));
  }
  if (std::any_of(words.begin(), std::ranges::find(words, "--"), is_help))
    return print_text(help_for(*command));
  return command->run(CommandLine(*command).parse(std::span(words).subspan(1)));
}

}  // namespace codomata::cli
