#include <algorithm>

#include <fmt/core.h>

#include <codomata/core/detail/report_writer.hpp>

#include "commands/commands.hpp"
#include "commands/fst_operations.hpp"

namespace codomata::cli {
namespace {

struct ListEntry {
  std::string group;
  std::string usage;
  std::string summary;
};

std::vector<ListEntry> list_entries() {
  std::vector<ListEntry> entries{
      {"Codes that you give", "FILE", "a table with a line SYMBOL CODEWORD for each symbol"},
      {"Codes that you give", "FILE.json", "an encoder, as design writes it"},
      {"Codes that you give", "FILE.att",
       "AT&T text: a transducer from symbols to letters, or an acceptor of codewords"},
      {"Codes that you give", "0,01,11", "words, each its own symbol"},
      {"Codes that you give", "a=0,b=01", "symbols with their words"},
      {"Codes that you give", "regex:PATTERN", "the words of a regular expression, each its own symbol"},
  };
  for (const Family& family : full_catalogue().families())
    entries.push_back({family.group, beginning_of(family) + family.parameters, family.summary});
  for (const BuildMethod& method : build_methods()) {
    std::string options;
    for (const BuildOption option : method.options) options += fmt::format(" {}", name_of(option));
    if (method.from_lengths != nullptr) options += " --order";
    entries.push_back({"Methods of build", method.name,
                       method.summary + (options.empty() ? "" : " [" + options.substr(1) + "]")});
  }
  for (const Operation& operation : all_operations()) {
    entries.push_back({"Operations of fst", operation.name, operation.summary});
  }
  for (const ConstraintForm& form : constraint_forms()) {
    entries.push_back(
        {"Constraints", fmt::format("{}:{}", form.name, form.parameters), std::string(form.summary)});
  }
  entries.push_back({"Constraints", "FILE", "the paths of a graph in AT&T text"});
  entries.push_back({"Constraints", "A+B", "what both allow"});
  for (const DesignMethod method : all_design_methods)
    entries.push_back({"Methods of design", std::string(name_of(method)), std::string(summary_of(method))});
  for (ListEntry& entry : entries) entry.summary = with_flags(entry.summary);
  return entries;
}

void write_report(ReportWriter& report, const std::vector<ListEntry>& entries) {
  std::vector<std::string> groups;
  std::vector<Json> objects;
  for (const ListEntry& entry : entries) {
    if (std::ranges::find(groups, entry.group) == groups.end()) groups.push_back(entry.group);
    objects.push_back(
        Json::object({{"group", entry.group}, {"usage", entry.usage}, {"summary", entry.summary}}));
  }
  report.put("entries", objects);
  for (const std::string& group : groups) {
    std::string text = group;
    for (const ListEntry& entry : entries) {
      if (entry.group == group) text += fmt::format("\n  {:<29} {}", entry.usage, entry.summary);
    }
    report.paragraph(text);
  }
}

Exit run_list(const Arguments& arguments) {
  print(list_entries(), arguments);
  return Exit::yes;
}

}  // namespace

Command list_command() {
  return {"list", "List the built-in codes, constraints and methods", {"list"}, {json_option()}, run_list};
}

}  // namespace codomata::cli
