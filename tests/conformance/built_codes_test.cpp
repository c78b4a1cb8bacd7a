#include <algorithm>

#include <doctest/doctest.h>

#include "data.hpp"

namespace codomata::testing {
namespace {

bool survives_packing(const std::string& code, const std::string& file) {
  const Finished packed = run_command({"encode", code, file, "--symbols", "bytes", "--as", "packed"});
  const Finished back = run_command({"decode", code, "--symbols", "bytes", "--as", "packed"}, packed.out);
  return back.status == 0 && back.out == contents_of(file);
}

TEST_CASE("book1 takes 3,506,988 bits under its Huffman code") {
  const Scratch scratch;
  const std::string book = data_path("corpus/book1");
  const std::string table = scratch.path("table");
  REQUIRE(run_command({"build", "huffman", "--from-file", book, "-o", table}).status == 0);
  CHECK(contains(contents_of(table), "# cost: 3506988\n"));
  CHECK(std::ranges::count_if(run_command({"encode", table, book, "--symbols", "bytes"}).out,
                              [](char letter) { return letter != '\n'; }) == 3'506'988);
  CHECK(survives_packing(table, book));
}

TEST_CASE("every method brings each corpus file back") {
  const Scratch scratch;
  const std::string table = scratch.path("table");
  for (const std::string name : {"bib", "book1", "geo", "obj1", "paper1", "progc"}) {
    const std::string file = data_path("corpus/" + name);
    CAPTURE(name);
    for (const std::string call :
         {"huffman --radix 3", "huffman --max-length 9", "huffman --block 2", "shannon", "shannon-fano",
          "alphabetic", "alphabetic --costs 1,2", "varn --costs 1,2", "karp --costs 1,2 --budget 2000",
          "one-ended", "prefix-synchronized", "redundancy-feedback", "tunstall", "dual-tree", "schalkwijk",
          "tjalkens-willems"}) {
      CAPTURE(call);
      std::vector<std::string> words{"build", "--from-file", file, "-o", table};
      for (const std::string_view word : split_at_spaces(call)) words.emplace_back(word);
      REQUIRE(run_command(words).status == 0);
      CHECK(survives_packing(table, file));
    }
    for (const std::string code : {"adaptive-huffman", "dynamic-feedback", "adaptive-golomb", "simple-9"}) {
      CAPTURE(code);
      CHECK(survives_packing(code, file));
    }
  }
}

TEST_CASE("the tables of JPEG and HPACK are the canonical codes of their lengths") {
  for (const std::string name : {"tables/jpeg-luma-dc.tsv", "tables/jpeg-luma-ac.tsv", "tables/hpack.tsv"}) {
    std::string lengths;
    std::string expected = "# method: canonical\n";
    for (const auto& row : data_rows(name)) {
      lengths += row[0] + '\t' + std::to_string(row[1].size()) + '\n';
      expected += row[0] + '\t' + row[1] + '\n';
    }
    CHECK(run_command({"build", "canonical"}, lengths).out == expected);
  }
}

}  // namespace
}  // namespace codomata::testing
