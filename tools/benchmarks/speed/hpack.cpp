#include <codomata/codes/encoder.hpp>
#include <codomata/codes/padding.hpp>

#include "peers.hpp"
#include "speed/contest.hpp"

namespace codomata::bench {
namespace {

// Cuts `data` into strings of `length` bytes, each padded as HPACK asks.
void race_hpack(const Code& code, const std::string& data, std::size_t length, const std::string& work,
                double target) {
  const Packing bytes = Packing::of_bytes(code.symbols());
  const Transcoder encoder = stream_encoder(code, bytes);
  BitWriter coded;
  std::vector<std::size_t> ends;
  for (std::size_t start = 0; start < data.size(); start += length) {
    encoder.apply(BitSpan(std::string_view(data).substr(start, length)), coded);
    coded.write(0xff, (8 - coded.size() % 8) % 8);
    ends.push_back(coded.size() / 8);
  }
  const auto for_each_string = [&, all = coded.bits().chars()](const auto& decode) {
    std::size_t start = 0;
    for (const std::size_t end : ends) {
      decode(all.substr(start, end - start));
      start = end;
    }
  };

  const Transcoder decoder = stream_decoder(with_padding(code, Padding::ones), bytes);
  BitWriter ours;
  std::string theirs(data.size(), '\0');
  const auto run_ours = [&] {
    ours.clear();
    for_each_string([&](std::string_view string) { decoder.apply(BitSpan(string), ours); });
  };
  const auto run_theirs = [&] {
    std::span<char> rest(theirs);
    for_each_string(
        [&](std::string_view string) { rest = rest.subspan(peers::nghttp2_decode(string, rest)); });
  };
  const auto seconds = median_seconds({run_ours, run_theirs}, repeats_for(data.size()));
  require(ours.bits().chars() == data && theirs == data, "an HPACK decoder is wrong");
  print_contest({work, "nghttp2", target, data.size()}, seconds[0], seconds[1]);
}

const Benchmark hpack_speed("speed-hpack", [](const Context& context) {
  const Code code = Code::from_table(read_table(read_text(context.path("tables/hpack.tsv"))));
  print_contest_heading();
  for (const std::size_t size : contest_sizes) {
    const std::string data = repeated_corpus(context, size);
    race_hpack(code, data, size, "Decode HPACK in bulk", 8);
    race_hpack(code, data, 30, "Decode HPACK, 30-byte strings", 2);
  }
});

}  // namespace
}  // namespace codomata::bench
