#pragma once

#include <string>
#include <vector>

#include <codomata/core/detail/strings.hpp>

#include "support/command.hpp"

namespace codomata::testing {

// The path of a published table, vector or corpus file, such as "tables/hpack.tsv".
[[nodiscard]] inline std::string data_path(const std::string& name) { return CODOMATA_DATA "/" + name; }

// The tab-separated fields of each line that is no comment. Throws if there is none.
[[nodiscard]] inline std::vector<std::vector<std::string>> data_rows(const std::string& name) {
  const std::string text = contents_of(data_path(name));
  std::vector<std::vector<std::string>> rows;
  for (const std::string_view line : split(text, '\n')) {
    const auto fields = split(line, '\t');
    if (!line.empty() && line[0] != '#') rows.emplace_back(fields.begin(), fields.end());
  }
  if (rows.empty()) throw std::runtime_error(name + " has no rows");
  return rows;
}

}  // namespace codomata::testing
