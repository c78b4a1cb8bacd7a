#include <random>

#include <doctest/doctest.h>

#include <codomata/codes/circular.hpp>
#include <codomata/codes/decodability.hpp>

namespace codomata {
namespace {

bool is_product_of(const Table& table, std::string_view text) {
  std::vector<bool> ends(text.size() + 1);
  ends[0] = true;
  for (std::size_t at = 0; at < text.size(); ++at) {
    for (const TableRow& row : table) {
      if (ends[at] && text.substr(at).starts_with(row.codeword)) ends[at + row.codeword.size()] = true;
    }
  }
  return ends.back();
}

bool is_rotation_in(const Table& table, const std::string& first, const std::string& second) {
  return is_product_of(table, first + second) && is_product_of(table, second + first) &&
         !is_product_of(table, first);
}

std::string bits_below_top(unsigned marked) {
  std::string bits;
  for (; marked > 1; marked /= 2) bits += marked % 2 == 0 ? '0' : '1';
  return bits;
}

}  // namespace

TEST_CASE("Franaszek's words are a circular code") {
  CHECK(!find_rotation(Code::from_table(parse_inline_table("ba,ca,aba,cba,aca,acba,aaca"))));
  CHECK(!find_rotation(Code::from_regex("10*")));
  CHECK(find_rotation(Code::from_regex("01|10")).has_value());
}

TEST_CASE("the circular-code test agrees with trying every short circle") {
  std::mt19937 random(1);
  int circular = 0;
  for (int trial = 0; trial < 200; ++trial) {
    Table table;
    for (const char* symbol : {"a", "b", "c"})
      table.push_back({symbol, bits_below_top(static_cast<unsigned>(2 + random() % 30))});
    const Code code = Code::from_table(table);
    if (find_ambiguity(code)) continue;
    if (const auto rotation = find_rotation(code)) {
      CHECK(is_rotation_in(table, rotation->first, rotation->second));
      continue;
    }
    ++circular;
    bool has_rotation = false;
    for (unsigned marked = 4; marked < 2048; ++marked) {
      const std::string circle = bits_below_top(marked);
      for (std::size_t cut = 1; cut < circle.size(); ++cut)
        has_rotation |= is_rotation_in(table, circle.substr(0, cut), circle.substr(cut));
    }
    CHECK(!has_rotation);
  }
  CHECK(circular > 5);
}

}  // namespace codomata
