// What a table file has beside its rows: what was assumed in reading it, and comment lines `# KEY: VALUE`
// that change what the rows mean.
#pragma once

#include <codomata/codes/codec.hpp>
#include <codomata/codes/optimal/methods.hpp>
#include <codomata/codes/optimal/phrase_code.hpp>
#include <codomata/codes/table.hpp>

namespace codomata {

struct NotedTable {
  Table table;
  std::vector<std::string> notes;  // which column was taken for the codewords, where another would do
};

// read_table(), with what it assumed.
[[nodiscard]] NotedTable read_noted_table(const Text& text);

struct Directive {
  std::string value;
  std::size_t line;
};

// It is found in the quotes and empty fields that a spreadsheet adds, too. Throws InputError if the key
// occurs twice.
[[nodiscard]] std::optional<Directive> find_directive(const Text& text, std::string_view key);

// The rows of a finite table that `range` asks for; without a count, all that follow.
[[nodiscard]] Table rows_within(std::span<const TableRow> table, RowRange range);

// A graph that was compiled from such a file, and can print it again.
class DirectedCodec : public GraphCodec {
 public:
  DirectedCodec(Code code, std::vector<std::string> directives, Table table, std::string note)
      : GraphCodec(std::move(code), {std::move(note)}),
        directives_(std::move(directives)),
        table_(std::move(table)) {}

  [[nodiscard]] std::vector<std::string> directives() const override { return directives_; }
  [[nodiscard]] Table rows(RowRange range, const Limits& /*limits*/) const override {
    return rows_within(table_, range);
  }
  [[nodiscard]] Table rows_for(const Alphabet& symbols, const Limits& limits) const override;

 private:
  std::vector<std::string> directives_;
  Table table_;
};

inline constexpr std::string_view feedback_directive = "redundancy feedback: static";

// The rows, and the directives that declare their phrases.
[[nodiscard]] BuiltCode table_file_of(const PhraseCode& code);

}  // namespace codomata
