#include <doctest/doctest.h>

#include <codomata/constrained/bit_stuffing.hpp>
#include <codomata/constrained/load_constraint.hpp>
#include <codomata/constrained/variable_length_design.hpp>
#include <codomata/constrained/violation.hpp>
#include <codomata/constrained/word_pairs.hpp>

#include "data.hpp"
#include "support/encoder_runs.hpp"

namespace codomata::testing {
namespace {

FixedRateEncoder published_8b10b() {
  return std::get<FixedRateEncoder>(read_encoder(read_text(data_path("tables/8b10b.json"))));
}

Table published_table(const std::string& name) { return read_table(read_text(data_path("tables/" + name))); }

}  // namespace

TEST_CASE("8b10b has runs of at most 5, and a decoder without state") {
  const FixedRateEncoder encoder = published_8b10b();
  CHECK(!find_violation(encoder.code(), load_constraint("forbid:000000,111111")));
  CHECK(find_violation(encoder.code(), load_constraint("forbid:00000")).has_value());
  CHECK(!find_violation(encoder.code(), rds(7)));
  CHECK(*sliding_window(encoder) == Window{0, 0});

  const EncoderCodec codec(encoder);
  CHECK(sent_by(codec, "\x03\x03") ==
        "1100011011"
        "1100010100");
  const Received wrong_disparity = received_by(codec,
                                               "1100011011"
                                               "1100011011");
  CHECK(wrong_disparity.message == "\x03\x03");
  CHECK(wrong_disparity.damage.count == 1);
}

TEST_CASE("Commodore's GCR obeys rll:0,2, and two words of EFM clash") {
  const Code gcr = Code::from_table(published_table("gcr-commodore.tsv"));
  CHECK(!find_violation(gcr, rll(0, 2)));
  CHECK(find_violation(gcr, rll(0, 1)).has_value());

  const Violation clash = find_violation(Code::from_table(published_table("efm.tsv")), rll(2, 10)).value();
  REQUIRE(clash.message.codewords.size() == 2);
  CHECK(!holds_none_of(clash.message.codewords[0] + clash.message.codewords[1], forbidden_runs(2, 10)));
}

TEST_CASE("book1, nothing, zeros and ones come back through every kind of encoder") {
  const std::vector<std::pair<AnyEncoder, std::vector<std::string>>> encoders{
      {published_8b10b(), {"000000", "111111"}},
      {mfm_encoder(), forbidden_runs(1, 3)},
      {franaszek_encoder(), forbidden_runs(2, 7)},
      {encoder_from_word_pairs(published_table("rll27.tsv")), forbidden_runs(2, 7)},
      {design_by_poles(rll(1, 7), {2, 3}), forbidden_runs(1, 7)},
      {design_by_variable_length_splitting(rll(2, 7), {1, 2}), forbidden_runs(2, 7)},
      {design_by_bit_stuffing(rll(0, 5)), forbidden_runs(0, 5)},
      {design_by_enumeration(homopolymer(3), {190, 96}), {"AAAA", "CCCC", "GGGG", "TTTT"}}};
  const std::vector<std::string> messages{contents_of(data_path("corpus/book1")), "", std::string(999, '\0'),
                                          std::string(999, '\xff')};
  for (const auto& [encoder, forbidden] : encoders) {
    const EncoderCodec codec(read_encoder({"e.json", file_of(encoder)}));
    for (const std::string& message : messages) {
      const std::string letters = sent_by(codec, message);
      CHECK(holds_none_of(letters, forbidden));
      const bool comes_back = received_by(codec, letters).message == message;
      CHECK(comes_back);
    }
  }
}

}  // namespace codomata::testing
