// Exports HPACK's table as C, compiles that with `cc -O2` for no particular processor, and loads it.
#include <cstdlib>
#include <filesystem>
#include <fstream>

#include <dlfcn.h>
#include <unistd.h>

#include <codomata/codes/encoder.hpp>
#include <codomata/codes/export.hpp>

#include "peers.hpp"
#include "speed/contest.hpp"

namespace codomata::bench {
namespace {

struct GeneratedResult {
  int status;
  std::size_t read;
  std::size_t written;
};

// The library stays loaded until the benchmark's process ends.
void* load_generated(const Code& code, SymbolForm form) {
  std::string folder = std::filesystem::temp_directory_path() / "codomata-XXXXXX";
  require(mkdtemp(folder.data()) != nullptr, "cannot make a temporary folder");
  const std::string source = folder + "/hpack.c";
  const std::string library = folder + "/hpack.so";
  std::ofstream out(source);
  write_c(out, code, form, SourceName("hpack"));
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
  using Decode = GeneratedResult (*)(const char*, std::size_t, int, Symbol*, std::size_t);
  const auto decode = reinterpret_cast<Decode>(dlsym(load_generated(code, form), "hpack_decode_all"));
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

const Benchmark generated_c_speed("export", [](const Context& context) {
  const Code code = Code::from_table(read_table(read_text(context.path("tables/hpack.tsv"))));
  const std::string data = repeated_corpus(context, contest_sizes[0]);
  print_contest_heading();
  race_generated<std::uint8_t>(code, SymbolForm::bytes, data, "Generated C decodes HPACK to bytes");
  race_generated<std::uint16_t>(code, SymbolForm::tokens, data,
                                "Generated C decodes HPACK to 16-bit symbols");
});

}  // namespace
}  // namespace codomata::bench
