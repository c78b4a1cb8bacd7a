#include <random>

#include <doctest/doctest.h>

#include <codomata/core/detail/rows.hpp>

#include "support/refusal.hpp"

namespace codomata {
namespace {

// Each row as LINE:field|field| and a space.
std::string rows_of(const std::string& content, Separator separator) {
  const Text text{"f", content};
  std::string shown;
  for (RowReader row(text, separator); row.next(); shown += ' ') {
    shown += std::to_string(row.line()) + ':';
    for (const std::string& field : row.fields()) shown += field + '|';
  }
  return shown;
}

TEST_CASE("rows keep their line numbers past comments and empty rows") {
  CHECK(rows_of("# note\n\n a \t b\n  # more\n \nc", Separator::spaces) == "3:a|b| 6:c| ");
  CHECK(rows_of("a b , ,c,,\n,,\n\"# a, b\",\n", Separator::comma) == "1:a b||c| ");
  CHECK(rows_of("```tsv\n\ta b \t1\n```\n", Separator::tab) == "2:|a b|1| ");
}

TEST_CASE("quotes hold any character") {
  CHECK(rows_of(R"("#" ", " "a""b" '"' ' ' 01' ="001")", Separator::spaces) == R"(1:#|, |a"b|"| |01'|001| )");
  CHECK(rows_of("\" 01\n' 10", Separator::spaces) == "1:\"|01| 2:'|10| ");
}

TEST_CASE("a backslash is itself unless it makes an escape") {
  CHECK(rows_of(R"(\s,"\t",\n,a\x2cb,\nu,\,\xff,\x4)", Separator::comma) ==
        "1: |\t|\n|a,b|\\nu|\\|\\xff|\\x4| ");
}

TEST_CASE("broken quotes are refused") {
  for (const char* row : {"a,1\n\"b,2", "a,1\n\"b\"c,2", "a,1\n\"\"\",2"}) {
    CHECK(refusal_of([&] { return rows_of(row, Separator::comma); }).starts_with("f:2: a quote opens"));
  }
}

TEST_CASE("any written field is read back") {
  constexpr std::string_view awkward = " \t\n\r#,;\"'\\=xsnt20`";
  std::mt19937 random(1);
  for (int round = 0; round < 20000; ++round) {
    std::vector<std::string> values(2);
    for (std::string& value : values) {
      for (auto size = 1 + random() % 5; size > 0; --size) value += awkward[random() % awkward.size()];
    }
    const std::string line = as_field(values[0]) + '\t' + as_field(values[1]);
    for (const Separator separator : {Separator::tab, Separator::spaces}) {
      REQUIRE(rows_of(line, separator) == "1:" + values[0] + '|' + values[1] + "| ");
    }
  }
}

}  // namespace
}  // namespace codomata
