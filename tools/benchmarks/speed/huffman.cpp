#include <algorithm>
#include <istream>
#include <ostream>

#include <codomata/codes/any_code.hpp>

#include "peers.hpp"
#include "speed/contest.hpp"

namespace codomata::bench {
namespace {

using peers::Huff0;

constexpr StreamOptions packed_bytes{.symbols = SymbolForm::bytes, .form = CodedForm::packed};

std::size_t run_packed(decltype(encode_stream)& run, const Codec& codec, std::span<char> input,
                       std::span<char> output) {
  MemoryBuffer source(input);
  MemoryBuffer sink(output);
  std::istream in(&source);
  std::ostream out(&sink);
  run(codec, in, out, packed_bytes);
  return sink.written();
}

void race_huffman(std::string data) {
  const AnyCode code(huffman_code_for(data));
  const Codec& codec = code.codec();
  const Transcoder encoder = codec.encoder(SymbolForm::bytes, {});
  const Transcoder decoder = codec.decoder(SymbolForm::bytes, std::nullopt, {});
  BitWriter coded = encoder.apply(BitSpan(data));
  BitWriter decoded = decoder.apply(coded.bits());
  std::string packed(data.size(), '\0');
  packed.resize(run_packed(encode_stream, codec, data, packed));
  Huff0 one(data, Huff0::Streams::one);
  Huff0 four(data, Huff0::Streams::four);
  const std::string deflated = peers::deflate_huffman_only(data);
  std::string out(data.size(), '\0');

  const std::vector<std::function<void()>> into_out{
      [&] { run_packed(decode_stream, codec, packed, out); },
      [&] { one.decode(out, Huff0::Symbols::one_a_look_up); },
      [&] { one.decode(out, Huff0::Symbols::two_a_look_up); },
      [&] { four.decode(out, Huff0::Symbols::one_a_look_up); },
      [&] { four.decode(out, Huff0::Symbols::two_a_look_up); },
      [&] { peers::libdeflate_inflate(deflated, out); },
  };
  auto rivals = into_out;
  rivals.emplace_back([&] { decoded.clear(), decoder.apply(coded.bits(), decoded); });
  rivals.emplace_back([&] { coded.clear(), encoder.apply(BitSpan(data), coded); });
  rivals.emplace_back([&] { one.encode(data); });
  rivals.emplace_back([&] { four.encode(data); });
  BitWriter unpacked;
  rivals.emplace_back(
      [&] { unpacked.clear(), code.decode(BitSpan(packed).bytes(), unpacked, packed_bytes); });
  const auto seconds = median_seconds(rivals, repeats_for(data.size()));
  require(decoded.bits().chars() == data && unpacked.bits().chars() == data, "our stream does not come back");
  for (const auto& decode : into_out) {
    std::ranges::fill(out, '\0');
    decode();
    require(out == data, "a Huffman decoder is wrong");
  }

  print_contest({"Decode one Huffman bit stream", "Huff0 1X", 2.5, data.size()}, seconds[6],
                std::min(seconds[1], seconds[2]));
  print_contest({"Decode one Huffman bit stream", "libdeflate", 0, data.size()}, seconds[6], seconds[5]);
  print_contest({"Decode a packed Huffman stream", "Huff0 4X", 1, data.size()}, seconds[10],
                std::min(seconds[3], seconds[4]));
  print_contest({"The same through iostreams", "Huff0 4X", 0.8, data.size()}, seconds[0],
                std::min(seconds[3], seconds[4]));
  print_contest({"Encode Huffman", "Huff0", 0.9, data.size()}, seconds[7], std::min(seconds[8], seconds[9]));
}

void race_book1(const std::string& book) {
  const GraphCodec codec(huffman_code_for(book));
  const Transcoder decoder = codec.decoder(SymbolForm::bytes, std::nullopt, {});
  const BitWriter coded = codec.encoder(SymbolForm::bytes, {}).apply(BitSpan(book));
  const std::string deflated = peers::deflate_huffman_only(book);
  Table table = codec.code().table();
  for (TableRow& row : table) std::ranges::reverse(row.codeword);
  const AnyCode reversed(Code::from_table(table));
  const Transcoder covering = reversed.codec().decoder(SymbolForm::bytes, std::nullopt, {});
  const Coded backwards = reversed.encode(book);
  BitWriter covered;
  BitWriter ours;
  std::string theirs(book.size(), '\0');
  const auto seconds = median_seconds({[&] { ours.clear(), decoder.apply(coded.bits(), ours); },
                                       [&] { peers::zlib_inflate(deflated, theirs); },
                                       [&] { covered.clear(), covering.apply(backwards, covered); }},
                                      31);
  require(ours.bits().chars() == book && theirs == book && covered.bits().chars() == book,
          "book1 does not come back");
  print_contest({"Decode `book1`", "zlib", 2, book.size()}, seconds[0], seconds[1]);
  print_contest({"The same with its words reversed", "forwards", 0.125, book.size()}, seconds[2], seconds[0]);
}

const Benchmark huffman_speed("speed-huffman", [](const Context& context) {
  print_contest_heading();
  race_book1(context.read("corpus/book1"));
  for (const std::size_t size : contest_sizes) race_huffman(repeated_corpus(context, size));
});

}  // namespace
}  // namespace codomata::bench
