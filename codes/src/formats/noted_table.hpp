#pragma once

#include <codomata/codes/table.hpp>

namespace codomata {

struct NotedTable {
  Table table;
  std::vector<std::string> notes;  // which column was taken for the codewords, where another would do
};

// read_table(), with what it assumed.
[[nodiscard]] NotedTable read_noted_table(const Text& text);

}  // namespace codomata
