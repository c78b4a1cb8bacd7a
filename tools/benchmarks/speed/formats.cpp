#include <cstring>
#include <sstream>

#include <fmt/core.h>

#include "format_examples.hpp"
#include "peers.hpp"
#include "real_formats.hpp"
#include "speed/contest.hpp"

namespace codomata::bench {
namespace {

void race_gunzip(const Context& context) {
  std::vector<std::string> originals;
  std::vector<std::string> files;
  std::size_t size = 0;
  for (const std::string name : {"bib", "book1", "geo", "obj1", "paper1", "progc"}) {
    size += originals.emplace_back(context.read("corpus/" + name)).size();
    files.push_back(peers::zlib_gzip(originals.back()));
  }
  std::array<std::vector<std::string>, 3> outputs;
  const auto on_each_file = [&](std::size_t rival, const auto& run) {
    for (const std::string& original : originals) outputs.at(rival).emplace_back(original.size(), '\0');
    return [&, rival, run] {
      for (std::size_t at = 0; at < files.size(); ++at) run(files[at], outputs.at(rival)[at]);
    };
  };
  const auto ours = [](std::string& file, std::string& data) {
    MemoryBuffer from(file);
    MemoryBuffer to(data);
    std::istream input(&from);
    std::ostream output(&to);
    examples::run_gunzip(input, output);
  };
  const auto seconds = median_seconds({on_each_file(0, ours), on_each_file(1, &peers::zlib_gunzip),
                                       on_each_file(2, &peers::libdeflate_gunzip)},
                                      51);
  for (const auto& output : outputs) require(output == originals, "the corpus does not come back");
  print_contest({"`gunzip.cpp` on the corpus", "zlib", 0.8, size}, seconds[0], seconds[1]);
  print_contest({"`gunzip.cpp` on the corpus", "libdeflate", 0, size}, seconds[0], seconds[2]);
}

void race_jpeg(int quality) {
  const std::string file = peers::libjpeg_picture({.width = 2048, .height = 1536, .quality = quality});
  std::ostringstream ours;
  std::string theirs;
  require(
      examples::run_jpeg(file, &ours) == peers::libjpeg_coefficients(file, &theirs) && ours.str() == theirs,
      "the coefficients differ");
  const auto seconds = median_seconds(
      {[&] { examples::run_jpeg(file, nullptr); }, [&] { peers::libjpeg_coefficients(file, nullptr); }}, 31);
  print_contest(
      {fmt::format("`jpeg.cpp` at quality {}, without printing", quality), "libjpeg-turbo", 0.8, file.size()},
      seconds[0], seconds[1]);
}

const Benchmark format_speed("speed-formats", [](const Context& context) {
  print_contest_heading();
  race_gunzip(context);
  race_jpeg(75);
  race_jpeg(95);
});

}  // namespace
}  // namespace codomata::bench
