#include <random>
#include <sstream>

#include <doctest/doctest.h>

#include <codomata/codes/table.hpp>

#include "support/refusal.hpp"

namespace codomata {
namespace {

Table table_from(std::string_view bytes) { return read_table(decode_text("t", bytes)); }

std::string table_refusal(std::string_view bytes) {
  return refusal_of([&] { return table_from(bytes); });
}

std::string table_file_of(const Table& table) {
  std::ostringstream out;
  write_table(out, table);
  return out.str();
}

std::string damage_hint_for(std::string_view words) {
  return find_damage_hint(parse_inline_table(words)).value_or("none");
}

TEST_CASE("a table reads the same however it was saved") {
  const Table expected{{"a", "0"}, {"é", "10"}, {"c", "011"}};
  for (const char* file : {
           "a\t0\né\t10\nc\t011\n",
           "\xef\xbb\xbf# note\r\na\t0\r\n\r\né\t10\r\nc\t011",
           "a;0\r\xe9;10\rc;011\r;\r",
           "a,0,\né,10,\nc,011,\n",
           "a, 0\né, 10\nc, 011\n",
           "a ,0\né ,10\nc ,011\n",
           "  a    0\né\t\t10\n c \t011  \n",
           "\"a\",\"0\"\n\"é\",\"10\"\n\"c\",=\"011\"\n",
           "'a' '0'\n'é' '10'\n'c' '011'\n",
           "SYMBOL\tCode Word\na\t0\né\t10\nc\t011\n",
           "My \"best\" code\n\nSymbol,Codeword\na,0\né,10\nc,011\n",
           "Table 1\nHuffman code by symbol\nsymbol  codeword\n------  --------\na 0\né 10\nc 011\n",
           "Letter codes\nsymbol codeword\na 0\né 10\nc 011\n",
           "sep=;\n;Huffman code;Code length;Char\n;0;1;a\n;10;2;é\n;011;3;c\n",
           "```\na 0\né 10\nc 011\n```\n",
       }) {
    CAPTURE(file);
    CHECK(table_from(file) == expected);
  }
}

TEST_CASE("a first row is never taken for a header or a title") {
  CHECK(table_from("symbol .-\ncode -\n") == Table{{"symbol", ".-"}, {"code", "-"}});
  CHECK(table_from("Met ATG\nPhe TTC\nGly GGC\n").size() == 3);
  CHECK(table_from("a code\nb word\nc bits\n").size() == 3);
  CHECK(table_from("--- ---\n. .\n").size() == 2);
  CHECK(table_from("a ,.\nb .,\n") == Table{{"a", ",."}, {"b", ".,"}});
  CHECK(table_from("0,1 0\n1,1 1\n") == Table{{"0,1", "0"}, {"1,1", "1"}});
  CHECK(table_from("end of block\t0\n,\t1\n") == Table{{"end of block", "0"}, {",", "1"}});
  CHECK(table_refusal("a\nb 0\nc 1\n").starts_with("t:1: 'a' has no codeword; a title"));
  CHECK(table_refusal("a 0 1\nb 0\nc 1\n").starts_with("t:1: the row has 3 fields"));
}

TEST_CASE("an ambiguous or malformed table is refused with its line") {
  CHECK(table_refusal("Zeichen\tKodewort\na\t0\nb\t1\n").starts_with("t:1: 'Kodewort' looks like a heading"));
  CHECK(table_refusal("a 0\nsymbol codeword\nt 10\n").starts_with("t:1: this could be a title or a row"));
  CHECK(table_refusal("!\t0\n#\t10\n$\t11\n").starts_with("t:2: this could be a comment or the symbol #"));
  CHECK(table_from("# 10\na 0\n# rare\nb 1\n").size() == 2);
  CHECK(table_refusal("symbol,code,code\na,0,1\n").starts_with("t:1: the header could mean several"));
  CHECK(table_refusal("symbol\tcode\tnote\na\t0\tx\nb\t\t1\n").starts_with("t:3: 'b' has no codeword"));
  CHECK(table_refusal("a\t0\n \t1\n").starts_with("t:2: the row has no symbol"));
  CHECK(table_refusal("a\t0\nb\t1 0\n").starts_with("t:2: the codeword '1 0' contains white space"));
  CHECK(table_refusal("a 0\n\nb 10\na 11\n") == "t:4: the symbol 'a' is already on line 1");
  for (const char* file : {"", "# only this\n", "symbol,codeword\n"}) {
    CHECK(table_refusal(file).starts_with("t has no rows"));
  }
}

TEST_CASE("a written table is read back") {
  CHECK(table_file_of({{"a", "0"}, {" ", "10"}, {"#", "110"}, {",", "111"}}) ==
        "a\t0\n\\s\t10\n\"#\"\t110\n,\t111\n");
  const std::vector<std::string> symbols{" ",      "#",      "# x", ",",   ";",     "\"",    "'",
                                         "\t",     "\n",     "\\n", "\\",  "a b",   "a,",    "```",
                                         "symbol", "letter", "---", "'a'", "a\r\n", "\ufeff"};
  const std::vector<std::string> words{"0", "1",   "01",   ",",      ";1",  "#",  "\"",
                                       "'", "\\s", "code", "symbol", "---", "abc"};
  std::mt19937 random(2);
  for (int round = 0; round < 3000; ++round) {
    Table table;
    for (std::size_t row = 0, rows = 1 + random() % 4, first = random(); row < rows; ++row) {
      table.push_back({symbols[(first + row * 7) % symbols.size()], words[random() % words.size()]});
    }
    const std::string file = table_file_of(table);
    CAPTURE(file);
    REQUIRE(table_from(file) == table);
  }
}

TEST_CASE("inline words make a table") {
  CHECK(parse_inline_table("0, 01") == Table{{"0", "0"}, {"01", "01"}});
  CHECK(parse_inline_table(R"(a=0,==10,\s=11)") == Table{{"a", "0"}, {"=", "10"}, {" ", "11"}});
  CHECK(parse_inline_table("1,1,1") == Table{{"1", "1"}, {"1'", "1"}, {"1''", "1"}});
  CHECK(parse_inline_table("1,1=0") == Table{{"1'", "1"}, {"1", "0"}});
  for (const char* words : {"", "0,,1", "0,", "a=", "=0", "a=0,a=1", "0 1", "\xff"}) {
    CHECK_THROWS_AS(static_cast<void>(parse_inline_table(words)), InputError);
  }
}

TEST_CASE("damage by a spreadsheet gets a hint, and a valid table none") {
  CHECK(damage_hint_for("0,1,10,11").starts_with("no codeword has a leading zero"));
  CHECK(damage_hint_for("a=0,b=1.01E+11").starts_with("the codeword '1.01E+11' of 'b' looks like a number"));
  CHECK(damage_hint_for("a=01,b=11,Total=12").starts_with("the last row"));
  CHECK(damage_hint_for("0.0,10.0").starts_with("the codeword '0.0'"));
  CHECK(damage_hint_for("00,01,1O,11").starts_with("only the codeword '1O'"));
  for (const char* words : {"0,10,11", "0,01,10", "1,10", ".,-,.-", "A,CG,CT,E+"}) {
    CHECK(damage_hint_for(words) == "none");
  }
}

}  // namespace
}  // namespace codomata
