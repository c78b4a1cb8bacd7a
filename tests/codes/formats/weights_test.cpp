#include <sstream>

#include <doctest/doctest.h>

#include <codomata/codes/att_code.hpp>
#include <codomata/codes/integer/list.hpp>
#include <codomata/codes/optimal/phrase_code.hpp>
#include <codomata/codes/weights.hpp>

#include "support/refusal.hpp"

namespace codomata {
namespace {

using WeightCounts = std::vector<std::uint64_t>;

Weights weights_from(std::string_view bytes) { return read_weights(decode_text("w", bytes)); }

WeightCounts counts_in(const Weights& weights) { return {weights.counts().begin(), weights.counts().end()}; }
WeightCounts counts_from(std::string_view bytes) { return counts_in(weights_from(bytes)); }

std::string weights_refusal(std::string_view bytes) {
  return refusal_of([&] { return weights_from(bytes); });
}

TEST_CASE("an error about a whole file has the file as its place") {
  const auto place_named_by = [](const auto& read, const std::string& content) -> std::string {
    try {
      static_cast<void>(read(Text{"file", content}));
    } catch (const InputError& error) {
      CHECK(error.what() == "file: " + std::string(error.cause()));
      return error.place().name;
    }
    return "no error";
  };
  CHECK(place_named_by(read_weights, "a 0\nb 0\n") == "file");
  CHECK(place_named_by(read_integers, "title\n") == "file");
  CHECK(place_named_by(read_phrase_code, "# phrase separator: +\na++b\t0\n") == "file");
  CHECK(place_named_by([](const Text& text) { return read_att_codec(text); },
                       "0\t0\ta\t<eps>\n0\t0\tb\t1\n0\n") == "file");
}

TEST_CASE("weights read the same however they were written") {
  for (const char* file : {
           "a\t0.5\nb\t0.375\nc\t0.125\n",
           "a 0,5\nb 0,375\nc 0,125\n",
           "a;0,5\nb;0,375\nc;0,125\n",
           "a,\"0,5\"\nb,\"0,375\"\nc,\"0,125\"\n",
           "a, .5\nb, +0.3750\nc, 125e-3\n",
           "a\t50 %\nb\t37,5%\nc\t12.5\xa0%\n",
           "a 1/2\nb 3/8\nc 1.25E-01\n",
           "Letter frequencies\n\nPROBABILITY;Note;Letter\n0,5;x;a\n0,375;;b\n0,125;y;c\n",
           "Symbol  Weight (%)\na 50%\nb 37.5%\nc 12.5%\n",
       }) {
    CAPTURE(file);
    const Weights weights = weights_from(file);
    CHECK(weights.symbols() == Alphabet::of_characters("abc"));
    CHECK(counts_in(weights) == WeightCounts{4, 3, 1});
    CHECK(weights.unit() == 0.125);
  }
}

TEST_CASE("weights are exact while they fit 64 bits") {
  CHECK(counts_from("a 100\nb 200\nc 0") == WeightCounts{100, 200, 0});
  CHECK(counts_from("a 0.1\nb 0.2\nc 0.3") == WeightCounts{1, 2, 3});
  CHECK(counts_from("a 1/3\nb 1/7\nc 0.5") == WeightCounts{14, 6, 21});
  CHECK(counts_from("a 18446744073709551615\nb 1") == WeightCounts{UINT64_MAX, 1});
  CHECK(counts_from("a 1e300\nb 3e300") == WeightCounts{1, 3});
  CHECK(counts_from("a 1.000000000000000000000000\nb 1e-19") == WeightCounts{10000000000000000000U, 1});
  CHECK(weights_from("a 0.25\nb 0.07").unit() == doctest::Approx(0.01));
}

TEST_CASE("rounded weights keep their ratios and stay positive") {
  const Weights weights = weights_from("a 1\nb 0.5\nc 1e-200\nd 0\ne 0.33333333333333333333333");
  const WeightCounts counts = counts_in(weights);
  CHECK(counts[0] == 2 * counts[1]);
  CHECK(counts[2] == 1);
  CHECK(counts[3] == 0);
  CHECK(static_cast<double>(counts[4]) * weights.unit() == 1.0 / 3);
}

TEST_CASE("a separator that could mark thousands needs proof") {
  CHECK(weights_refusal("a 5\nb 1,234")
            .starts_with("w:2: the weight '1,234' is 1.234 with `decimal-mark=comma`, and 1234 with "
                         "`decimal-mark=point`"));
  CHECK(weights_refusal("a 0,5\nb 1.234").starts_with("w:2: the weight '1.234' is 1.234 with"));
  CHECK(counts_from("a 0,5\nb 1,250") == WeightCounts{2, 5});
  CHECK(weights_refusal("a\t1\nb\t1,234.5").ends_with("give `decimal-mark=point`"));
  CHECK(weights_refusal("a\t1\nb\t1.234.567").ends_with("give `decimal-mark=comma`"));
  CHECK(weights_refusal("a\t1\nb\t1 234").ends_with("without thousands separators"));
}

TEST_CASE("points that could stand between thousands are never passed over in silence") {
  for (const char* file : {"symbol;count\na;12.500\nb;3.400\nc;150", "a;12.500\nb;3.400\nc;150",
                           "symbol,Occurrences\na,12.500\nb,3.400\nc,150"}) {
    CAPTURE(file);
    CHECK(weights_refusal(file).find("'12.500' is 12.5 with `decimal-mark=point`, and 12500 with") !=
          std::string::npos);
    const Text text = decode_text("w", file);
    CHECK(counts_in(read_localized_weights(text, DecimalMark::comma)) == WeightCounts{12500, 3400, 150});
    CHECK(counts_in(read_localized_weights(text, DecimalMark::point)) == WeightCounts{125, 34, 1500});
  }
  const Weights assumed = weights_from("a 1\nb 1.250");
  CHECK(counts_in(assumed) == WeightCounts{4, 5});
  REQUIRE(assumed.notes().size() == 1);
  CHECK(assumed.notes()[0].ends_with("and 1250 with `decimal-mark=comma`; the first was assumed"));
  // Both readings give the same ratios, or another weight settles it.
  for (const char* file : {"a;12.500\nb;3.400\nc;0", "a;12.500\nb;0.400\nc;150", "a;12.500\nb;3.4\nc;150"})
    CHECK(weights_from(file).notes().empty());
}

TEST_CASE("a known decimal mark allows the other only between thousands") {
  const auto read = [](const char* file, DecimalMark mark) {
    return read_localized_weights(decode_text("w", file), mark);
  };
  CHECK(counts_in(read("a 1,234,567\nb 1,000.5", DecimalMark::point)) == WeightCounts{2469134, 2001});
  CHECK(counts_in(read("a;1.234.567\nb;1.000,5", DecimalMark::comma)) == WeightCounts{2469134, 2001});
  for (const std::string weight : {"0,500", "1,5", "1,2345", "1234,567", "1.5,000", "1,234,"}) {
    CHECK(refusal_of([&] {
            return read(("a\t1\nb\t" + weight).c_str(), DecimalMark::point);
          }).ends_with("has a comma that does not stand between thousands"));
  }
}

TEST_CASE("a second column of weights is noted if it says something else") {
  CHECK(weights_from("symbol,count,percent\na,2,66.7\nb,1,33.3").notes().empty());
  CHECK(weights_from("symbol,percent,count\na,20,2\nb,80,1").notes() ==
        std::vector<std::string>{
            "'w': the column 'count' was read, and not 'percent'; to read that one, rename the first"});
}

TEST_CASE("bad weights are refused with their line") {
  for (const std::string weight :
       {"nan", "inf", "n/a", "1/0", "1e999", "1e-999", "0x10", "1e", "%", "++1", "."}) {
    CAPTURE(weight);
    CHECK(weights_refusal("a " + weight + "\nb 1")
              .starts_with("w:1: the weight '" + weight + "' of 'a' is not a"));
  }
  CHECK(weights_refusal("a 1\nb -2") == "w:2: the weight '-2' of 'b' is negative");
  CHECK(weights_refusal("a 0\nb 0") == "w: every weight is zero, so there is nothing to code");
  CHECK(weights_refusal("a,0,5\nb,0,5").starts_with("w:1: the row has 3 fields"));
  CHECK(weights_refusal("a 1\nb 2\nTotal 3").starts_with("w:3: 'Total' looks like the sum"));
  CHECK(counts_from("word 9\ncount 2\ntotal 1") == WeightCounts{9, 2, 1});
  CHECK_THROWS_AS(Weights(WeightCounts{}), InputError);
  CHECK_THROWS_AS(Weights(Alphabet::binary(), {1}), InputError);
}

TEST_CASE("entropy holds for zero weights and for sums past 64 bits") {
  CHECK(entropy(Weights(WeightCounts{2, 1, 1, 0})) == 1.5);
  CHECK(entropy(Weights(WeightCounts{UINT64_MAX, UINT64_MAX})) == 1);
}

TEST_CASE("bytes are counted") {
  std::istringstream data(std::string(100001, 'a') + "\xff\n\xff");
  const Weights weights = count_bytes(data);
  CHECK(weights.symbols() == Alphabet({"10", "97", "255"}));
  CHECK(counts_in(weights) == WeightCounts{1, 100001, 2});
  std::istringstream nothing;
  CHECK(count_bytes(nothing).symbols() == Alphabet::numbers(1));
}

}  // namespace
}  // namespace codomata
