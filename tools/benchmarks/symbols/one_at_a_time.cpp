#include <cmath>
#include <random>

#include <fmt/core.h>

#include <codomata/codomata.hpp>

#include "plain_loops.hpp"
#include "speed/contest.hpp"

namespace codomata::bench {
namespace {

using Values = std::vector<std::uint64_t>;
using Bytes = std::vector<std::uint8_t>;

constexpr int symbol_repeats = 31;

void print_against_loop(const std::string& work, double target, std::size_t count, double ours,
                        double theirs) {
  print_contest({work, "plain loop", target, count, Contest::Unit::nanoseconds_a_value}, ours, theirs);
}

// With a mean of 10, or spread evenly over 20 magnitudes.
Values drawn_values(bool is_wide) {
  std::mt19937_64 engine(1);
  std::geometric_distribution<std::uint64_t> geometric(1.0 / 11);
  std::uniform_real_distribution<double> magnitude(0, 20);
  Values values(1'000'000);
  for (std::uint64_t& value : values)
    value = is_wide ? static_cast<std::uint64_t>(std::exp2(magnitude(engine))) : geometric(engine);
  return values;
}

template <class Reader>
[[gnu::noinline]] void read_each(Reader in, std::ranges::range auto& values, const auto& read) {
  for (auto& value : values) value = static_cast<std::remove_reference_t<decltype(value)>>(read(in));
}

template <class Writer>
[[gnu::noinline]] void write_each(Writer out, const std::ranges::range auto& values, const auto& write) {
  for (const auto value : values) write(out, value);
  if constexpr (requires { out.finish(); }) out.finish();
}

template <class Symbols>
void race_symbols(const std::string& name, const Symbols& values, const auto& coder, const auto& read,
                  const auto& write) {
  Bytes ours(8 * values.size());
  Bytes theirs = ours;
  Symbols our_values(values.size());
  Symbols their_values = our_values;
  std::vector<std::function<void()>> rivals{
      [&] {
        write_each(MsbBitWriter(ours), values, [&](auto& out, auto value) { out.write(coder, value); });
      },
      [&] { write_each(PlainWriter{theirs.data()}, values, write); },
      [&] { read_each(MsbBitReader(ours), our_values, [&](auto& in) { return in.read(coder); }); },
      [&] { read_each(PlainReader{theirs.data()}, their_values, read); }};
  Symbols released_values = our_values;
  if constexpr (std::same_as<Symbols, Values>) {
    const IntegerCode& code = coder.code().integers()->integer_code();
    rivals.emplace_back([&] {
      read_each(BitReader(BitSpan(ours)), released_values, [&](auto& in) { return code.read(in); });
    });
  }
  const auto seconds = median_seconds(rivals, symbol_repeats);
  require(ours == theirs && our_values == values && their_values == values, "the symbols do not come back");
  print_against_loop("Read " + name, 0.8, values.size(), seconds[2], seconds[3]);
  if (seconds.size() > 4) {
    require(released_values == values, "the values do not come back");
    print_against_loop("The same with `IntegerCode::read`", 0.8, values.size(), seconds[4], seconds[3]);
  }
  print_against_loop("Write " + name, 0.8, values.size(), seconds[0], seconds[1]);
}

// A format has its parameter in a variable, so the compiler must not see it.
unsigned unseen(unsigned parameter) { return *static_cast<volatile unsigned*>(&parameter); }

void race_integer_codes() {
  const Values small = drawn_values(false);
  const Values wide = drawn_values(true);
  for (const Values* values : {&small, &wide}) {
    const std::string source = values == &small ? ", geometric" : ", wide";
    race_symbols(
        "`exp-golomb:0`" + source, *values, IntegerCoder(exp_golomb(0)),
        [](PlainReader& in) { return in.exp_golomb(); },
        [](PlainWriter& out, std::uint64_t value) { out.exp_golomb(value); });
    race_symbols(
        "`leb128`" + source, *values, IntegerCoder(leb128()), [](PlainReader& in) { return in.leb128(); },
        [](PlainWriter& out, std::uint64_t value) { out.leb128(value); });
  }
  const unsigned k = unseen(3);
  race_symbols(
      "`rice:3`, geometric", small, IntegerCoder(rice(k)), [k](PlainReader& in) { return in.rice(k); },
      [k](PlainWriter& out, std::uint64_t value) { out.rice(value, k); });
  const unsigned m = unseen(7);
  const unsigned width = std::bit_width(m) - 1;
  const unsigned shorts = (2U << width) - m;
  race_symbols(
      "`golomb:7`, geometric", small, IntegerCoder(golomb(m)),
      [=](PlainReader& in) { return in.golomb(m, width, shorts); },
      [=](PlainWriter& out, std::uint64_t value) { out.golomb(value, m, width, shorts); });
}

Bytes lengths_for(std::span<const std::uint8_t> data, std::size_t symbols, std::uint8_t longest) {
  std::vector<std::uint64_t> histogram(symbols);
  for (const std::uint8_t byte : data) ++histogram[byte];
  return limited_lengths(histogram, longest);
}

// Each block has its own code, and each rival starts from what its format would hand it.
void race_blocks(const Bytes& text) {
  constexpr std::size_t size = 32 * 1024;
  struct CodedBlock {
    Bytes lengths;
    Table table;
    Bytes bytes;
    std::size_t bits;
  };
  std::vector<CodedBlock> blocks;
  for (std::size_t at = 0; at + size <= text.size(); at += size) {
    const auto data = std::span(text).subspan(at, size);
    const Bytes lengths = lengths_for(data, 256, PlainTable::width);
    const AnyCode code = PrefixCoder::from_lengths(lengths).code();
    const Coded coded = code.encode(data);
    blocks.push_back({lengths, code.rows(), {coded.bytes().begin(), coded.bytes().end()}, coded.size()});
    blocks.back().bytes.resize(coded.bytes().size() + 8);
  }
  std::array<Bytes, 3> decoded;
  decoded.fill(Bytes(blocks.size() * size));
  const auto for_each_block = [&](std::size_t rival, const auto& decode) {
    return [&, rival, decode] {
      for (std::size_t at = 0; at < blocks.size(); ++at)
        decode(blocks[at], std::span(decoded.at(rival)).subspan(at * size, size));
    };
  };
  const auto by_coder = [](const CodedBlock& block, std::span<std::uint8_t> data) {
    const auto coder = PrefixCoder::from_lengths(block.lengths);
    read_each(MsbBitReader(block.bytes), data, [&](auto& in) { return in.read(coder); });
  };
  const auto by_graph = [](const CodedBlock& block, std::span<std::uint8_t> data) {
    const Code code = Code::from_table(block.table);
    const BitWriter bytes =
        stream_decoder(code, Packing::of_bytes(code.symbols())).apply(BitSpan(block.bytes).first(block.bits));
    std::ranges::copy(bytes.bits().bytes(), data.begin());
  };
  const auto by_loop = [](const CodedBlock& block, std::span<std::uint8_t> data) {
    const PlainTable table(block.lengths);
    read_each(PlainReader{block.bytes.data()}, data, [&](PlainReader& in) { return table.read(in); });
  };
  const auto seconds = median_seconds(
      {for_each_block(0, by_coder), for_each_block(1, by_graph), for_each_block(2, by_loop)}, symbol_repeats);
  for (const Bytes& data : decoded)
    require(std::equal(data.begin(), data.end(), text.begin()), "the blocks do not come back");
  print_against_loop("32 kB blocks, each with a table from lengths", 1.5, decoded[0].size(), seconds[0],
                     seconds[2]);
  print_against_loop("The same through `Code::from_table` and `stream_decoder`", 0.8, decoded[0].size(),
                     seconds[1], seconds[2]);
}

void time_tables_from_lengths(const Bytes& text) {
  constexpr int tables = 1000;
  std::vector<std::uint64_t> histogram(286, 1);
  for (const std::uint8_t byte : text) ++histogram[byte];
  const Bytes lengths = limited_lengths(histogram, 15);
  const auto make_all = [&] {
    for (int made = 0; made < tables; ++made) static_cast<void>(PrefixCoder::from_lengths(lengths));
  };
  const double microseconds = median_seconds({make_all}, symbol_repeats)[0] * 1e6 / tables;
  print_row({"A coder from 286 lengths", "", fmt::format("{:.1f} µs", microseconds), "", "", "15 µs"});
}

const Benchmark symbol_speed("speed-symbols", [](const Context& context) {
  print_contest_heading();
  race_integer_codes();
  const std::string book = context.read("corpus/book1");
  const Bytes text(book.begin(), book.end());
  const Bytes lengths = lengths_for(text, 256, PlainTable::width);
  const PlainTable table(lengths);
  race_symbols(
      "a table's symbol, `book1`", text, PrefixCoder::from_lengths(lengths),
      [&](PlainReader& in) { return table.read(in); },
      [&](PlainWriter& out, std::uint8_t symbol) { table.write(out, symbol); });
  race_blocks(text);
  time_tables_from_lengths(text);
});

}  // namespace
}  // namespace codomata::bench
