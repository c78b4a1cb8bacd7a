// The programs of docs/examples/formats, against the tools that write their files.
#include <cmath>
#include <random>
#include <sstream>

#include <doctest/doctest.h>

#include <codomata/core/errors.hpp>

#include "format_examples.hpp"
#include "real_formats.hpp"
#include "support/command.hpp"

namespace codomata::testing {
namespace {

Finished run_example(const std::string& name, const std::string& input) {
  return run_program({CODOMATA_EXAMPLES "/formats_" + name}, input);
}

void check_refusal(const std::string& name, const std::string& input, std::string_view cause) {
  const Finished finished = run_example(name, input);
  CHECK(finished.status == 1);
  CHECK_MESSAGE(contains(finished.err, cause), finished.err);
}

// Each cut is refused. So is each flipped bit from `first_guarded` on, or it changes nothing.
void check_damage(const std::string& file, std::size_t first_guarded, const auto& read) {
  const std::string right = read(file);
  for (std::size_t size = 0; size < file.size(); ++size)
    CHECK_THROWS_AS(read(file.substr(0, size)), InputError);
  for (std::size_t bit = 0; bit < 8 * file.size(); bit += 3) {
    std::string damaged = file;
    damaged[bit / 8] = static_cast<char>(damaged[bit / 8] ^ 1 << bit % 8);
    try {
      const bool is_same = read(damaged) == right;
      CHECK_MESSAGE((is_same || bit / 8 < first_guarded), bit);
    } catch (const InputError& error) {
      CHECK(!error.cause().empty());
    }
  }
}

// Words that recur, noise, and long runs.
std::string mixed_bytes(std::size_t size) {
  std::mt19937 random(1);
  std::string data;
  while (data.size() < size) {
    const std::size_t length = 1 + random() % 300;
    const auto kind = random() % 4;
    if (kind == 0) data.append(length, static_cast<char>(random()));
    if (kind == 1 && !data.empty())
      data += data.substr(data.size() - 1 - random() % std::min<std::size_t>(data.size(), 33000), length);
    for (std::size_t at = 0; kind >= 2 && at < length; ++at)
      data += static_cast<char>(kind == 2 ? random() : 'a' + std::countr_zero(random()));
  }
  return data.substr(0, size);
}

std::string gunzipped(const std::string& file) {
  std::istringstream input(file);
  std::ostringstream output;
  examples::run_gunzip(input, output);
  return output.str();
}

// Tones with some noise, then silence, a constant, full-scale noise, and a part with unused low bits.
std::string sound(std::size_t frames, int channels, int depth) {
  std::mt19937 random(2);
  std::string bytes;
  for (std::size_t frame = 0; frame < frames; ++frame) {
    for (int channel = 0; channel < channels; ++channel) {
      const auto time = static_cast<double>(frame);
      const double tone = 0.5 * std::sin(time / 20) + 0.1 * std::sin(time / 3 + channel * (time / 9000));
      const auto usual = static_cast<std::int64_t>(std::ldexp(tone, depth - 1)) +
                         static_cast<std::int64_t>(random() % (1U << depth / 3));
      const std::array<std::int64_t, 8> parts{
          usual, usual, usual, usual, 0, -3, static_cast<std::int64_t>(random()), usual * 8};
      for (int shift = 0; shift < depth; shift += 8)
        bytes += static_cast<char>(parts.at(frame / 4096 % 8) >> shift);
    }
  }
  return bytes;
}

std::string flac_of(const std::string& samples, int channels, int depth, std::vector<std::string> options) {
  const Scratch folder;
  options.insert(options.begin(), {"flac", "--silent", "--force-raw-format", "--endian=little",
                                   "--sign=signed", "--sample-rate=44101",
                                   "--channels=" + std::to_string(channels), "--bps=" + std::to_string(depth),
                                   "-o", folder.path("a.flac"), folder.write("a.raw", samples)});
  const Finished finished = run_program(options);
  REQUIRE_MESSAGE(finished.status == 0, finished.err);
  return contents_of(folder.path("a.flac"));
}

std::string samples_of(const std::string& file) {
  std::ostringstream samples;
  examples::run_flac(file, samples);
  return samples.str();
}

std::string coefficients_of(const std::string& file) {
  std::ostringstream text;
  examples::run_jpeg(file, &text);
  return text.str();
}

}  // namespace

TEST_CASE("gunzip reads what zlib and gzip write, at every level and with every strategy") {
  const std::string data = mixed_bytes(400'000);
  for (int level = 0; level <= 9; ++level) {
    for (int strategy = 0; strategy <= 4; ++strategy)
      CHECK_MESSAGE((gunzipped(peers::zlib_gzip(data, level, strategy)) == data), level, strategy);
    if (level > 0) CHECK((gunzipped(run_program({"gzip", "-" + std::to_string(level)}, data).out) == data));
  }
  const std::string members = peers::zlib_gzip("one ", 6, 0, true) + peers::zlib_gzip("") +
                              peers::zlib_gzip(data) + std::string(9, '\0');
  const Finished finished = run_example("gunzip", members);
  CHECK(finished.status == 0);
  CHECK((finished.out == "one " + data));
}

TEST_CASE("gunzip refuses damage") {
  for (const int level : {0, 1, 9})
    check_damage(peers::zlib_gzip(mixed_bytes(level == 1 ? 40 : 900), level), 0, gunzipped);
  std::string file = peers::zlib_gzip("some text");
  check_refusal("gunzip", file.substr(0, 14), "the stream ends inside a codeword");
  check_refusal("gunzip", file + "more", "this is not gzip");
  file[file.size() - 5] ^= 1;
  check_refusal("gunzip", file, "the checksum is wrong");
}

TEST_CASE("flac reads what flac writes, at every level and depth") {
  for (const int depth : {16, 24}) {
    const std::string samples = sound(34'000, 2, depth);
    for (int level = 0; level <= 8; ++level)
      CHECK_MESSAGE((samples_of(flac_of(samples, 2, depth, {"-" + std::to_string(level)})) == samples), depth,
                    level);
  }
  for (const auto& [channels, depth] : {std::pair{1, 8}, {6, 16}, {2, 32}}) {
    const std::string samples = sound(34'000, channels, depth);
    const Finished finished =
        run_example("flac", flac_of(samples, channels, depth, {"--lax", "-l", "32", "-b", "1000"}));
    CHECK(finished.status == 0);
    CHECK((finished.out == samples));
  }
  // The frames' numbers reach those that UTF-8 leaves out.
  const std::string samples = sound(16 * 0xd810, 1, 8);
  CHECK((samples_of(flac_of(samples, 1, 8, {"-0", "-b", "16"})) == samples));
}

TEST_CASE("flac refuses damage") {
  const std::string file = flac_of(sound(300, 2, 16), 2, 16, {"-b", "192", "--no-padding", "--no-seektable"});
  check_damage(file, 0, samples_of);
  check_refusal("flac", file.substr(0, file.size() - 30), "the stream ends inside");
  check_refusal("flac", "RIFF....", "this is not FLAC");
}

TEST_CASE("jpeg prints the coefficients that libjpeg-turbo reads") {
  std::mt19937 random(3);
  for (int trial = 0; trial < 60; ++trial) {
    const auto below = [&](unsigned end) { return static_cast<unsigned>(random() % end); };
    const auto [across, down] =
        std::vector<std::pair<int, int>>{{1, 1}, {2, 1}, {1, 2}, {2, 2}, {4, 1}, {3, 2}}.at(below(6));
    const std::string file = peers::libjpeg_picture(
        {1 + below(90), 1 + below(90), std::array{5, 75, 100}.at(below(3)), trial % 4 == 0 ? 1 : 3, across,
         down, below(4), below(2) == 0, below(3) == 0});
    std::string expected;
    peers::libjpeg_coefficients(file, &expected);
    CHECK_MESSAGE(((trial < 3 ? run_example("jpeg", file).out : coefficients_of(file)) == expected), trial);
  }
}

TEST_CASE("jpeg refuses a cut file, and survives damage") {
  const std::string file =
      peers::libjpeg_picture({.width = 40, .height = 20, .restart_interval = 2, .has_own_tables = true});
  check_damage(file, file.size(), coefficients_of);  // the format has no checksum
  check_refusal("jpeg", file.substr(0, file.size() - 20), "the stream ends inside");
  check_refusal("jpeg", std::string(file).replace(file.find("\xff\xc0"), 2, "\xff\xc2"), "not baseline");
}

}  // namespace codomata::testing
