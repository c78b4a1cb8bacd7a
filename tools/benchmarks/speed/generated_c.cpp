// Exports codes as C, compiles that with `cc -O2` for no particular processor, and loads it.
#include <cstdlib>
#include <filesystem>
#include <fstream>

#include <dlfcn.h>
#include <unistd.h>

#include <codomata/codes/encoder.hpp>
#include <codomata/codomata.hpp>

#include "peers.hpp"
#include "speed/contest.hpp"

namespace codomata::bench {
namespace {

struct GeneratedResult {
  int status;
  std::size_t read;
  std::size_t written;
};

template <class Input, class Output>
using GeneratedFunction = GeneratedResult (*)(const Input*, std::size_t, int, Output*, std::size_t);

// The library stays loaded until the benchmark's process ends.
void* load_generated(const AnyCode& code, SymbolForm form) {
  std::string folder = std::filesystem::temp_directory_path() / "codomata-XXXXXX";
  require(mkdtemp(folder.data()) != nullptr, "cannot make a temporary folder");
  const std::string source = folder + "/code.c";
  const std::string library = folder + "/code.so";
  std::ofstream out(source);
  out << to_c(code, {.symbols = form});
  out.close();
  (void)cost_in_child([&] {
    execlp("cc", "cc", "-std=c99", "-O2", "-shared", "-fPIC", source.c_str(), "-o", library.c_str(), nullptr);
    require(false, "cannot run cc");
  });
  void* loaded = dlopen(library.c_str(), RTLD_NOW);
  std::filesystem::remove_all(folder);
  require(loaded != nullptr, "cannot load the generated C");
  return loaded;
}

template <class Symbol>
void race_generated(const Code& code, SymbolForm form, const std::string& data, const std::string& work) {
  const auto decode =
      reinterpret_cast<GeneratedFunction<char, Symbol>>(dlsym(load_generated(code, form), "code_decode_all"));
  BitWriter coded = stream_encoder(code, Packing::of_bytes(code.symbols())).apply(BitSpan(data));
  coded.write(0xff, (8 - coded.size() % 8) % 8);
  const std::string_view bytes = coded.bits().chars();

  std::vector<Symbol> ours(data.size());
  std::string theirs(data.size(), '\0');
  const auto run_ours = [&] {
    require(decode(bytes.data(), bytes.size(), 1, ours.data(), ours.size()).status == 0,
            "the generated C failed");
  };
  const auto seconds =
      median_seconds({run_ours, [&] { peers::nghttp2_decode(bytes, theirs); }}, repeats_for(data.size()));
  require(std::ranges::equal(ours, BitSpan(data).bytes()) && theirs == data, "an HPACK decoder is wrong");
  print_contest({work, "nghttp2", 3, data.size()}, seconds[0], seconds[1]);
}

void race_generated_integers(const std::string& name, std::vector<std::uint64_t> values) {
  const IntegerCode code = integer_code(name);
  const auto decode = reinterpret_cast<GeneratedFunction<std::uint8_t, std::uint64_t>>(
      dlsym(load_generated(code, SymbolForm::tokens), "code_decode_all"));
  BitWriter coded;
  code.encode(values, coded);
  for (std::size_t at = 0; coded.size() % 8 != 0; ++at) code.write(values.emplace_back(at + 1), coded);
  const auto bytes = coded.bits().bytes();
  std::vector<std::uint64_t> ours(values.size() + 8);
  std::vector<std::uint64_t> theirs(values.size());
  const int other_than_last = ~bytes.back() & 1;  // so no bit can be taken for padding
  const auto seconds = median_seconds(
      {[&] {
         ours.resize(decode(bytes.data(), bytes.size(), other_than_last, ours.data(), ours.size()).written);
       },
       [&] { code.decode(coded.bits(), theirs); }},
      5);
  require(ours == values && theirs == values, "the generated C is wrong");
  print_contest({"Generated C decodes `" + name + "`", "the library", 0.33, values.size(),
                 Contest::Unit::nanoseconds_a_value},
                seconds[0], seconds[1]);
}

void race_generated_encoder(const std::string& name, const AnyCode& code, const std::string& data) {
  void* const library = load_generated(code, SymbolForm::bytes);
  const auto encode = reinterpret_cast<GeneratedFunction<char, char>>(dlsym(library, "code_encode_all"));
  const auto decode = reinterpret_cast<GeneratedFunction<char, char>>(dlsym(library, "code_decode_all"));
  const Transcoder encoder = code.codec().encoder(SymbolForm::bytes, {});
  const Transcoder decoder = code.codec().decoder(SymbolForm::bytes, std::nullopt, {});
  BitWriter coded = encoder.apply(BitSpan(data));
  BitWriter back;
  std::string sent(coded.bits().bytes().size(), '\0');
  std::string received(data.size(), '\0');
  const auto seconds =
      median_seconds({[&] { encode(data.data(), data.size(), 0, sent.data(), sent.size()); },
                      [&] { coded.clear(), encoder.apply(BitSpan(data), coded); },
                      [&] { decode(sent.data(), sent.size(), 0, received.data(), received.size()); },
                      [&] { back.clear(), decoder.apply(coded.bits(), back); }},
                     3);
  require(sent == coded.bits().chars() && received == data, "the generated C is wrong");
  print_contest({"Generated C encodes " + name, "the library", 0.33, data.size()}, seconds[0], seconds[1]);
  print_contest({"Generated C decodes " + name, "the library", 0.33, data.size()}, seconds[2], seconds[3]);
}

const Benchmark generated_c_speed("export", [](const Context& context) {
  const Code code = Code::from_table(read_table(read_text(context.path("tables/hpack.tsv"))));
  const std::string data = repeated_corpus(context, contest_sizes[0]);
  print_contest_heading();
  race_generated<std::uint8_t>(code, SymbolForm::bytes, data, "Generated C decodes HPACK to bytes");
  race_generated<std::uint16_t>(code, SymbolForm::tokens, data,
                                "Generated C decodes HPACK to 16-bit symbols");
  const auto zipf = zipf_values(data.size() / sizeof(std::uint64_t));
  for (const std::string name : {"gamma", "delta", "fibonacci", "leb128", "taboo:3", "fibonacci-c2"})
    race_generated_integers(name, zipf);
  race_generated_integers("golomb:7", geometric_values(zipf.size()));
  race_generated_encoder("8b/10b", load(context.path("tables/8b10b.json")), data);
  race_generated_encoder("`mfm`", load("mfm"), data);
  race_generated_encoder("`franaszek`", load("franaszek"), data);
  race_generated_encoder("`rll:1,7`", design(rll(1, 7), {2, 3}), data);
});

}  // namespace
}  // namespace codomata::bench
