#include <algorithm>

#include <doctest/doctest.h>

#include <codomata/codes/encoder.hpp>
#include <codomata/codes/verdicts.hpp>

#include "support/brute_force.hpp"
#include "support/command.hpp"
#include "support/refusal.hpp"

namespace codomata::testing {
namespace {

Code inline_code(std::string_view words) { return Code::from_table(parse_inline_table(words)); }

// The length of a shortest string with two parses, up to `longest`.
std::optional<std::size_t> shortest_clash(const Table& table, std::size_t longest) {
  std::vector<std::multiset<std::string>> messages(longest + 1);
  messages[0].insert("");
  for (std::size_t length = 0; length <= longest; ++length) {
    if (std::ranges::adjacent_find(messages[length]) != messages[length].end()) return length;
    for (const std::string& message : messages[length]) {
      for (const TableRow& row : table) {
        if (length + row.codeword.size() <= longest)
          messages[length + row.codeword.size()].insert(message + row.codeword);
      }
    }
  }
  return std::nullopt;
}

// The first `length` letters of every message that starts with `start`.
std::set<std::string> beginnings(const Table& table, const std::string& start, std::size_t length) {
  if (start.size() >= length) return {start.substr(0, length)};
  std::set<std::string> all;
  for (const TableRow& row : table) all.merge(beginnings(table, start + row.codeword, length));
  return all;
}

// The definition in Béal et al., Exercise 12.8.1.
bool has_delay(const Table& table, std::size_t delay) {
  for (const TableRow& row : table) {
    const auto own = beginnings(table, row.codeword, row.codeword.size() + delay);
    for (const TableRow& other : table) {
      if (&other == &row) continue;
      for (const std::string& text : beginnings(table, other.codeword, row.codeword.size() + delay)) {
        if (own.contains(text)) return false;
      }
    }
  }
  return true;
}

bool any_two(const Table& table, const std::predicate<std::string, std::string> auto& are_nested) {
  for (const TableRow& row : table) {
    for (const TableRow& other : table) {
      if (&row != &other && are_nested(row.codeword, other.codeword)) return true;
    }
  }
  return false;
}

void check_decoders(const Code& code, const Table& table, const Verdicts& verdicts, Random& random) {
  std::vector<std::string> message;
  std::string letters;
  for (const Letter symbol : random.word(random.below(40), static_cast<Letter>(table.size()))) {
    message.push_back(table[symbol].symbol);
    letters += table[symbol].codeword;
  }
  CHECK(Encoder(code).encode(message) == letters);
  CHECK(Decoder(code).decode(letters) == message);
  for (const DecoderKind kind : all_decoder_kinds) {
    if (kind == DecoderKind::sliding_block ? static_cast<bool>(verdicts.window.value())
                                           : kind >= verdicts.decoder) {
      CHECK(Decoder(code, kind).decode(letters) == message);
    } else {
      CHECK_THROWS_AS(Decoder(code, kind), PropertyError);
    }
  }
}

}  // namespace

TEST_CASE("random codes agree with brute force on verdict, witness, delay and decoding") {
  constexpr std::size_t longest_clash = 12;
  constexpr std::size_t longest_delay = 8;
  Random random(1);
  for (int round = 0; round < 1200; ++round) {
    const Letter radix = random.between(2, 3);
    const Table table = random_table(random, random.between(1, radix + 2), 4, radix);
    const Code code = Code::from_table(table, Alphabet::digits(radix));
    const Verdicts verdicts = check(code);
    CHECK(verdicts.is_prefix() !=
          any_two(table, [](auto whole, auto part) { return whole.starts_with(part); }));
    CHECK(verdicts.is_suffix() !=
          any_two(table, [](auto whole, auto part) { return whole.ends_with(part); }));
    const auto last_round = sardinas_patterson_sets(code).back();
    CHECK(verdicts.is_uniquely_decodable() == (last_round.empty() || !last_round[0].empty()));
    if (verdicts.ambiguity) {
      CHECK(shortest_clash(table, verdicts.ambiguity->text.size()) == verdicts.ambiguity->text.size());
      CHECK(verdicts.ambiguity->parses[0].symbols != verdicts.ambiguity->parses[1].symbols);
      CHECK_THROWS_AS(Decoder{code}, PropertyError);
      continue;
    }
    CHECK(!shortest_clash(table, longest_clash));
    if (verdicts.delay) CHECK(has_delay(table, *verdicts.delay));
    if (!verdicts.is_prefix()) CHECK(!has_delay(table, verdicts.delay ? *verdicts.delay - 1 : longest_delay));
    check_decoders(code, table, verdicts, random);
  }
}

TEST_CASE("the examples of Béal et al., section 12.8") {
  const Code code = inline_code("a=00,b=10,c=100");
  CHECK(best_decoder(code) == DecoderKind::covering);
  CHECK(Decoder(code).decode("10001010000") == std::vector<std::string>{"b", "a", "b", "c", "a"});
  CHECK(contains(refusal_of([&] { return Decoder(code, DecoderKind::sequential); }), "'100(00)*'"));
  CHECK(*deciphering_delay(inline_code("0,001")) == 2);
}

TEST_CASE("the first symbol may depend on the millionth letter") {
  const Decoder decoder(inline_code("0,01,11"));
  CHECK(decoder.decode("0" + std::string(999'998, '1')).front() == "0");
  CHECK(decoder.decode("0" + std::string(999'999, '1')).front() == "01");
}

TEST_CASE("faults that other libraries have shipped") {
  CHECK(
      contains(refusal_of([] { return Decoder(inline_code("0,01,11"), DecoderKind::sequential); }), "(11)*"));
  CHECK(contains(refusal_of([] { return Decoder(inline_code("a=0,b=10,c=010")); }),
                 "'010' is both 'a b' and 'c'"));
  CHECK(describe(find_ambiguity(inline_code("a=10,b=10,c=0")).value()) == "'10' is both 'a' and 'b'");
  CHECK(!check(inline_code("1,10")).is_prefix());
  CHECK(check(inline_code("1,10")).is_uniquely_decodable());
  CHECK(!check(inline_code("1,11")).is_uniquely_decodable());
}

TEST_CASE("regular codes") {
  const Code golomb = Code::from_regex("1*0[01][01]");
  CHECK(check(golomb).is_complete());
  CHECK(Decoder(golomb).decode("000110111010") == std::vector<std::string>{"000", "11011", "1010"});
  CHECK(check(Code::from_regex("10*")).decoder == DecoderKind::sequential);
  CHECK(Decoder(Code::from_regex("10*")).decode("100110") == std::vector<std::string>{"100", "1", "10"});
  CHECK(check(Code::from_regex("(00|01)*1")).kraft_sum == "1");
  CHECK(check(Code::from_regex("0(10)*0")).kraft_sum == "1/3");
  CHECK(check(Code::from_regex("1(000)*1|00000")).kraft_sum == "71/224");  // 2/7 + 1/32
  CHECK(check(Code::from_regex("[01]+")).kraft_sum == "inf");
  CHECK(find_ambiguity(Code::from_regex("01*|10")).value().text == "010");
  CHECK_THROWS_AS((void)Encoder(golomb).encode({"11"}), DataError);
}

TEST_CASE("a finite regular code gets the verdicts of its table") {
  Random random(2);
  for (int round = 0; round < 300; ++round) {
    std::set<std::string> words;
    for (const TableRow& row : random_table(random, 4, 4, 2)) words.insert(row.codeword);
    std::string list;
    for (const std::string& word : words) list += (list.empty() ? "" : ",") + word;
    const Verdicts expected = check(inline_code(list));
    std::ranges::replace(list, ',', '|');
    const Verdicts verdicts = check(Code::from_regex(list));
    CHECK(verdicts.is_prefix() == expected.is_prefix());
    CHECK(verdicts.is_suffix() == expected.is_suffix());
    CHECK(verdicts.kraft_sum == expected.kraft_sum);
    CHECK(verdicts.decoder == expected.decoder);
    if (verdicts.delay) CHECK(*verdicts.delay == *expected.delay);
  }
}

TEST_CASE("words may be far longer than a register, over any characters") {
  const std::string run(5000, '.');
  const Code code = Code::from_table({{"long", run + "é"}, {"longer", run + "."}, {"short", "é"}});
  CHECK(Decoder(code).decode("é" + run + "é") == std::vector<std::string>{"short", "long"});
  CHECK(check(code).is_prefix());
}

}  // namespace codomata::testing
