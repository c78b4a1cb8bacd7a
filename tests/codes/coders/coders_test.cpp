// One symbol at a time, held equal to the walk over the graph.
#include <numeric>
#include <random>

#include <doctest/doctest.h>

#include <codomata/codomata.hpp>

#include "support/refusal.hpp"

namespace codomata::testing {
namespace {

using Bytes = std::vector<std::uint8_t>;

Bytes in_order(BitOrder order, BitSpan bits) {
  Bytes bytes(bits.bytes().begin(), bits.bytes().end());
  for (std::uint8_t& byte : bytes)
    byte = order == BitOrder::high_first ? byte : static_cast<std::uint8_t>(reverse_bits(byte) >> 56);
  return bytes;
}

// Symbols, and where a fault came after them.
struct Reading {
  std::vector<std::string> symbols;
  std::optional<std::uint64_t> fault;
};

// The covering walks any graph an edge at a time, and shares nothing with the coders.
Reading walked(const AnyCode& code, Transcoder walk, BitSpan bits) {
  Reading reading;
  BitWriter fields;
  try {
    walk.feed(bits, fields);
    walk.finish(fields);
  } catch (const DataError& error) {
    reading.fault = error.position();
  }
  const unsigned width = code.codec().plain(SymbolForm::tokens, {}).width;
  for (std::size_t at = 0; at < fields.size(); at += width) {
    const std::uint64_t field = fields.bits().field(at, width);
    reading.symbols.push_back(code.integers() != nullptr
                                  ? std::to_string(field)
                                  : code.graph().symbols().name(static_cast<Letter>(field)));
  }
  return reading;
}

template <BitOrder Order>
Reading read_by(const auto& coder, BitSpan bits, bool has_source) {
  const Bytes bytes = in_order(Order, bits);
  ByteSource source = [&, next = std::size_t{0}]() mutable {
    const auto chunk = std::span(bytes).subspan(next, std::min(1 + next % 13, bytes.size() - next));
    next += chunk.size();
    return chunk;
  };
  auto in = has_source ? BasicBitReader<Order>(source) : BasicBitReader<Order>(bytes, bits.size());
  Reading reading;
  while (!in.at_end() && !reading.fault) {
    const std::uint64_t start = in.position();
    if (const auto symbol = in.try_read(coder)) {
      reading.symbols.push_back(std::to_string(*symbol));
    } else {
      reading.fault = symbol.witness().position;
      CHECK(symbol.witness().start == start);
      CHECK((has_source || in.position() == start));
    }
  }
  return reading;
}

template <BitOrder Order>
void check_written(const auto& coder, const auto& values, BitSpan expected) {
  Bytes memory(expected.bytes().size());
  BasicBitWriter<Order> out(memory);
  for (const auto value : values) out.write(coder, value);
  CHECK(out.position() == expected.size());
  out.finish();
  CHECK((memory == in_order(Order, expected)));
}

// On the message, and on copies that are cut or have a flipped bit.
void check_against_walk(const AnyCode& code, const auto& coder, const auto& values, std::mt19937_64& random) {
  const Coded sent = code.encode(values);
  check_written<BitOrder::high_first>(coder, values, sent);
  check_written<BitOrder::low_first>(coder, values, sent);
  const Transcoder walk = code.codec().decoder(SymbolForm::tokens, DecoderKind::covering, {});
  for (int trial = 0; trial < 8; ++trial) {
    Bytes bytes(sent.bytes().begin(), sent.bytes().end());
    if (trial >= 2) bytes[random() % bytes.size()] ^= static_cast<std::uint8_t>(1U << random() % 8);
    const BitSpan bits = BitSpan(bytes).first(trial == 1 ? random() % sent.size() : sent.size());
    const Reading expected = walked(code, walk, bits);
    const bool has_source = bits.size() % 8 == 0;
    for (const Reading& reading : {read_by<BitOrder::high_first>(coder, bits, false),
                                   read_by<BitOrder::low_first>(coder, bits, has_source)}) {
      REQUIRE(reading.fault.has_value() == expected.fault.has_value());
      // Before a fault the covering may still hold symbols back, and it sees an overflow sooner.
      REQUIRE((expected.fault ? reading.symbols.size() >= expected.symbols.size()
                              : reading.symbols.size() == expected.symbols.size()));
      CHECK(std::equal(expected.symbols.begin(), expected.symbols.end(), reading.symbols.begin()));
      if (code.integers() == nullptr) CHECK(reading.fault == expected.fault);
    }
  }
}

std::vector<std::string> words_of(const PrefixCoder& coder) {
  std::vector<std::string> words;
  for (const TableRow& row : coder.code().rows()) words.push_back(row.codeword);
  return words;
}

}  // namespace

TEST_CASE("a table's coder does what its graph does") {
  std::mt19937_64 random(1);
  for (int trial = 0; trial < 60; ++trial) {
    // Leaves split at random, or always the last, and some are dropped.
    std::vector<std::string> words{"0", "1"};
    for (std::size_t count = random() % (trial % 3 == 0 ? 80 : 400); count > 0; --count) {
      std::swap(words.back(), words[trial % 3 == 0 ? words.size() - 1 : random() % words.size()]);
      words.push_back(words.back() + '1');
      words[words.size() - 2] += '0';
    }
    std::ranges::shuffle(words, random);
    if (trial % 2 == 1) words.resize(words.size() * 3 / 4);
    Table table;
    Bytes lengths;
    for (const std::string& word : words) {
      table.push_back({std::to_string(table.size()), word});
      lengths.push_back(static_cast<std::uint8_t>(word.size()));
    }
    std::vector<std::uint32_t> symbols(120);
    for (std::uint32_t& symbol : symbols) symbol = static_cast<std::uint32_t>(random() % words.size());
    const AnyCode code = table_code(table, Alphabet::binary());
    CHECK(words_of(PrefixCoder(code)) == words);
    check_against_walk(code, PrefixCoder(code), symbols, random);
    if (std::ranges::max(lengths) > 56) continue;
    for (const CanonicalOrder order :
         {CanonicalOrder::shortest_first, CanonicalOrder::longest_first, CanonicalOrder::as_listed}) {
      const auto coder = PrefixCoder::from_lengths(lengths, {Incomplete::allowed, order});
      CHECK(check(coder.code()).kraft_sum == check(code).kraft_sum);
      check_against_walk(coder.code(), coder, symbols, random);
    }
  }
}

TEST_CASE("lengths give the words that the standards print") {
  using Words = std::vector<std::string>;
  // RFC 1951, 3.2.2; RFC 8878, 4.2.1.3; Vorbis I, 3.2.1; ITU-T T.81, table K.3.
  CHECK(words_of(PrefixCoder::from_lengths(Bytes{3, 3, 3, 3, 3, 2, 4, 4})) ==
        Words{"010", "011", "100", "101", "110", "00", "1110", "1111"});
  CHECK(words_of(
            PrefixCoder::from_lengths(Bytes{1, 2, 3, 0, 4, 4}, {.order = CanonicalOrder::longest_first})) ==
        Words{"1", "01", "001", "0000", "0001"});
  CHECK(words_of(
            PrefixCoder::from_lengths(Bytes{2, 4, 4, 4, 4, 2, 3, 3}, {.order = CanonicalOrder::as_listed})) ==
        Words{"00", "0100", "0101", "0110", "0111", "10", "110", "111"});
  const auto dc = PrefixCoder::from_counts(Bytes{0, 1, 5, 1, 1, 1, 1, 1, 1},
                                           Bytes{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11}, Incomplete::allowed);
  CHECK(words_of(dc).at(6) == "1110");
  CHECK(words_of(dc).back() == "111111110");
}

TEST_CASE("in each order, a symbol takes the first word that is free") {
  std::mt19937 random(7);
  for (std::size_t round = 0; round < 300; ++round) {
    const CanonicalOrder order = all_canonical_orders.at(round % 3);
    const unsigned radix = round % 4 == 0 ? 3 : 2;
    std::vector<std::uint32_t> lengths(1 + random() % 8);
    for (std::uint32_t& length : lengths) length = static_cast<std::uint32_t>(3 + random() % 3);
    std::vector<std::size_t> served(lengths.size());
    std::iota(served.begin(), served.end(), 0);
    std::ranges::stable_sort(served, {}, [&](std::size_t at) {
      return static_cast<int>(lengths[at]) * std::array{1, -1, 0}.at(round % 3);
    });
    Table expected(lengths.size());
    for (const std::size_t at : served) {
      std::string word(lengths[at], '0');
      const auto clashes = [&](const TableRow& row) {
        return !row.codeword.empty() && (word.starts_with(row.codeword) || row.codeword.starts_with(word));
      };
      while (std::ranges::any_of(expected, clashes)) {
        for (std::size_t place = word.size(); ++word[--place] == static_cast<char>('0' + radix);)
          word[place] = '0';
      }
      expected[at] = {std::to_string(at), word};
    }
    const CodeLengths named{Alphabet::numbers(lengths.size()), lengths};
    CHECK(build(Construction::canonical, named, {.radix = radix, .order = order}).rows() == expected);
    const Bytes bytes(lengths.begin(), lengths.end());
    if (radix == 2)
      CHECK(PrefixCoder::from_lengths(bytes, {Incomplete::allowed, order}).code().rows() == expected);
  }
}

TEST_CASE("the caller says which lengths are allowed") {
  const auto refusal = [](const Bytes& lengths, Incomplete rule) {
    return refusal_of([&] { return PrefixCoder::from_lengths(lengths, {rule}); });
  };
  CHECK(refusal({1, 1, 1}, Incomplete::allowed)
            .ends_with("they ask for 3 words of 1 bit, and there is room for 2"));
  CHECK(refusal({1, 3}, Incomplete::only_trivial).ends_with("they leave 3 words of 3 bits unused"));
  CHECK(refusal({0, 1}, Incomplete::refused).starts_with("the lengths are incomplete"));
  CHECK(refusal({0, 0}, Incomplete::refused).starts_with("every length is 0"));
  CHECK(refusal({1, 57}, Incomplete::allowed).starts_with("a length of 57"));
  CHECK_THROWS_AS(static_cast<void>(PrefixCoder::from_counts(Bytes{2}, Bytes{7}, Incomplete::allowed)),
                  InputError);
  CHECK_THROWS_AS(PrefixCoder(load("0,01")), PropertyError);
  CHECK_THROWS_AS(PrefixCoder(golomb(3)), InputError);

  MsbBitReader in("\x40");
  const auto lone = PrefixCoder::from_lengths(Bytes{0, 0, 1}, {Incomplete::only_trivial});
  CHECK(in.read(lone) == 2);
  CHECK_THROWS_WITH(in.read(lone), "at bit 1: no codeword has '1' here (the word starts at bit 1)");
  CHECK(!in.try_read(PrefixCoder()));
  CHECK_THROWS_AS(static_cast<void>(PrefixCoder().code()), InputError);
  Bytes memory(9);
  CHECK_THROWS_WITH(MsbBitWriter(memory).write(lone, 1), "at bit 0: the symbol 1 has no codeword");
}

TEST_CASE("limited lengths come straight from a histogram") {
  using Counts = std::vector<std::uint32_t>;
  CHECK(limited_lengths(Counts{16, 8, 0, 4, 2, 1, 1}, 3) == Bytes{2, 2, 0, 3, 3, 3, 3});
  CHECK(limited_lengths(Counts{0, 5}, 15) == Bytes{0, 1});
  CHECK(limited_lengths(Counts{0, 0}, 15) == Bytes{0, 0});
  CHECK_THROWS_AS(static_cast<void>(limited_lengths(Counts{1, 1, 1}, 1)), InputError);
}

TEST_CASE("an integer code's coder does what its graph does") {
  std::mt19937_64 random(2);
  std::vector<std::string> names{"golomb:1", "golomb:7",     "golomb:1023",        "rice:0",
                                 "rice:20",  "exp-golomb:5", "minimal-binary:1000"};
  const IntegerSource source = IntegerSource::from_name("uniform:1,300").value();
  for (const IntegerFamily& family : integer_families()) {
    const std::vector<std::string> trials =
        family.trials ? family.trials(source) : std::vector<std::string>{""};
    if (!trials.empty()) names.push_back(family.name + (trials[0].empty() ? "" : ":") + trials[0]);
  }
  int prefix_codes = 0;
  for (const std::string& name : names) {
    CAPTURE(name);
    const AnyCode code = load(name);
    const IntegerCode& numbers = code.integers()->integer_code();
    if (code.integers()->sign()) continue;
    if (find_prefix_pair(numbers.code())) {
      CHECK_THROWS_AS(IntegerCoder{code}, PropertyError);
      continue;
    }
    std::vector<std::uint64_t> values;
    while (values.size() < 150) {
      const std::uint64_t value =
          std::min(numbers.min_value() + (random() >> random() % 64), numbers.max_value());
      if (refusal_of([&] { return numbers.length(value); }) == "no error" && numbers.length(value) < 300)
        values.push_back(value);
    }
    check_against_walk(code, IntegerCoder(code), values, random);
    const Coded sent = code.encode(values);
    BitReader in(sent);
    for (const std::uint64_t value : values) CHECK(numbers.read(in) == value);
    ++prefix_codes;
  }
  CHECK(prefix_codes > 45);
}

TEST_CASE("a coder has its code's sign and offset") {
  const std::vector<std::int64_t> values{
      0, 1, -1, 2, -2, 1000, -1001, INT64_MAX / 4, -(INT64_MAX / 4), INT64_MAX - 1};
  for (const IntegerOptions& options : {IntegerOptions{SignMapping::zigzag},
                                        {SignMapping::h264},
                                        {SignMapping::sign_bit},
                                        {.offset = INT64_MAX / 3}}) {
    const AnyCode code = elias_delta(options);
    const SignedCoder coder(code);
    const Coded sent = code.encode(values);
    check_written<BitOrder::low_first>(coder, values, sent);
    MsbBitReader in(sent.bytes());
    for (const std::int64_t value : values) CHECK(in.read(coder) == value);
    CHECK_THROWS_AS(IntegerCoder{code}, InputError);
  }
  const IntegerCoder from_zero(elias_gamma({.offset = 1}));
  Bytes memory(30);
  CHECK_THROWS_WITH(MsbBitWriter(memory).write(from_zero, UINT64_MAX),
                    doctest::Contains("outside the domain of gamma"));
  const Coded large = elias_gamma().encode(std::vector{UINT64_MAX});
  CHECK(MsbBitReader(large.bytes()).try_read(SignedCoder(elias_gamma())).witness().cause ==
        ReadFault::Cause::value_beyond_type);
}

TEST_CASE("a BitReader sees what is stored after it has begun") {
  const IntegerCode code = integer_code("gamma");
  Bytes memory(40, 0xff);
  BitReader in{BitSpan(memory)};
  CHECK(in.read(7) == 127);
  CHECK(code.read(in) == 1);
  memory[1] = 0x2d;
  CHECK(code.read(in) == 5);
  CHECK(in.read(3) == 5);
}

}  // namespace codomata::testing
