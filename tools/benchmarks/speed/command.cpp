// The command as a whole process. Its input is a file in the page cache, and its output /dev/null.
#include <algorithm>
#include <filesystem>
#include <fstream>
#include <thread>

#include <fmt/core.h>
#include <unistd.h>

#include <codomata/core/text.hpp>

#include "peers.hpp"
#include "speed/contest.hpp"

namespace codomata::bench {
namespace {

struct Files {
  Files() { std::filesystem::create_directory(folder); }
  Files(const Files&) = delete;
  Files& operator=(const Files&) = delete;
  ~Files() { std::filesystem::remove_all(folder); }

  std::string folder = std::filesystem::temp_directory_path() / fmt::format("codomata-bench-{}", getpid());
  std::string plain = folder + "/plain";
  std::string table = folder + "/table.tsv";
  std::string packed = folder + "/packed";
  std::string copy = folder + "/copy";
};

std::vector<std::string> packed_call(const std::string& verb, const Files& files, int threads,
                                     const std::string& output = "-") {
  return {verb,        files.table, verb == "encode" ? files.plain : files.packed,
          "--symbols", "bytes",     "--as",
          "packed",    "--threads", std::to_string(threads),
          "-o",        output};
}

// This process stays small, since a child starts with the peak memory of its parent. So zlib's data
// lives in a child too, which leaves the seconds of one run in a file.
double zlib_seconds(const Context& context, const Files& files, std::size_t size) {
  (void)cost_in_child([&] {
    const std::string data = repeated_corpus(context, size);
    const std::string deflated = peers::deflate_huffman_only(data);
    std::string out(size, '\0');
    std::ofstream(files.copy) << median_seconds({[&] { peers::zlib_inflate(deflated, out); }}, 5)[0];
    require(out == data, "zlib is wrong");
  });
  return std::stod(read_text(files.copy).content);
}

void race_packed_file(const Context& context, const Files& files, std::size_t size) {
  (void)cost_in_child(
      [&] { std::ofstream(files.plain, std::ios::binary) << repeated_corpus(context, size); });
  (void)cost_of_command({"build", "huffman", "--from-file", files.plain, "-o", files.table});
  (void)cost_of_command(packed_call("encode", files, 2, files.packed));
  (void)cost_of_command(packed_call("decode", files, 2, files.copy));
  (void)cost_in_child([&] {
    require(Context{files.folder}.read("copy") == repeated_corpus(context, size),
            "the file does not come back");
  });

  double peak = 0;
  const auto call = [&](const std::string& verb, int threads) {
    return [&, verb, threads] {
      peak = std::max(peak, cost_of_command(packed_call(verb, files, threads)).peak_mebibytes);
    };
  };
  // Two processes share nothing, so they show what the machine's second processor is worth.
  const auto two_processes = [&] {
    const std::jthread other([&] { (void)cost_of_command(packed_call("decode", files, 1)); });
    (void)cost_of_command(packed_call("decode", files, 1));
  };
  const auto seconds = median_seconds(
      {call("decode", 1), call("decode", 2), call("encode", 1), call("encode", 2), two_processes}, 11);
  print_contest({fmt::format("The command decodes a packed file, in {:.0f} MiB", peak), "zlib", 4, size},
                seconds[0], zlib_seconds(context, files, size));
  print_contest({"It decodes with two threads", "one thread", 1.7, size}, seconds[1], seconds[0]);
  print_contest({"It encodes with two threads", "one thread", 1.7, size}, seconds[3], seconds[2]);
  print_contest({"Two processes each decode it", "one thread", 0, size}, seconds[4] / 2, seconds[0]);
}

void time_checks(const Files& files) {
  print_heading({"`check`", "Time", "Memory"});
  const auto print_check = [](const std::string& work, const std::string& code, int repeats) {
    double peak = 0;
    const double seconds = median_seconds({[&] {
                                            peak = cost_of_command({"check", code}).peak_mebibytes;
                                          }},
                                          repeats)[0];
    print_row({work, fmt::format("{:.1f} ms", seconds * 1e3), fmt::format("{:.0f} MiB", peak)});
  };
  print_check("`a=00,b=10,c=100`", "a=00,b=10,c=100", 51);

  (void)cost_in_child([&] {
    std::ofstream weights(files.plain);
    for (std::uint64_t rank = 1; rank <= 100'000; ++rank)
      weights << rank << '\t' << 1'000'000'000 / rank << '\n';
  });
  (void)cost_of_command({"build", "huffman", files.plain, "-o", files.table});
  print_check("Huffman's code for 100,000 words of Zipf's law", files.table, 3);
  (void)cost_in_child([&] {
    Table table = read_table(read_text(files.table));
    for (TableRow& row : table) std::ranges::reverse(row.codeword);
    std::ofstream out(files.table);
    write_table(out, table);
  });
  print_check("The same words, reversed", files.table, 3);
}

const Benchmark command_speed("speed-command", [](const Context& context) {
  const Files files;
  print_contest_heading();
  race_packed_file(context, files, contest_sizes[1]);
  time_checks(files);
});

}  // namespace
}  // namespace codomata::bench
