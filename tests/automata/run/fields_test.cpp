#include <doctest/doctest.h>

#include <codomata/automata/detail/fields.hpp>
#include <codomata/codes/integer/family.hpp>

namespace codomata::testing {

TEST_CASE("the fields of a graph of numbers spell its codewords") {
  for (const char* name : {"gamma", "delta", "golomb:5", "fibonacci", "zeta:2"}) {
    CAPTURE(name);
    const IntegerCode code = integer_code(name);
    std::size_t found = 0;
    for (const FieldWords& words : find_field_words(code.code().decoder_graph(), 11, 1 << 12)) {
      for (std::uint64_t field = 0; field >> words.width == 0; ++field, ++found) {
        BitWriter word;
        word.write(words.prefix << words.width | field, words.length());
        CHECK(word.bits().to_string() == code.codeword(words.least + field));
      }
    }
    CHECK(code.length(code.min_value() + found - 1) <= 11);
    CHECK(code.length(code.min_value() + found) > 11);
  }
}

TEST_CASE("gamma has one field for each magnitude") {
  CHECK(find_field_words(integer_code("gamma").code().decoder_graph(), 21, 100).size() == 11);
}

}  // namespace codomata::testing
