#include <filesystem>

#include <doctest/doctest.h>

#include <codomata/codes/decodability.hpp>
#include <codomata/codes/decoder.hpp>
#include <codomata/codes/encoder.hpp>
#include <codomata/codes/robust/bifix.hpp>
#include <codomata/codes/robust/distance.hpp>
#include <codomata/codes/robust/recovery.hpp>
#include <codomata/codes/statistics.hpp>

#include "data.hpp"

namespace codomata::testing {

TEST_CASE("reversible codes for English beat the published greedy ones") {
  const Weights english = read_weights(read_text(data_path("tables/english-weights.tsv")));
  const auto average = [&](BifixOptions options) {
    options.budget = {5'000'000};
    const Table table = bifix_code(english, options);
    const Code code = Code::from_table(table);
    CHECK_FALSE(find_prefix_pair(code));
    CHECK_FALSE(find_suffix_pair(code));
    CHECK(free_distance(code)->distance >= options.free_distance);
    return length_statistics(table, english).average_length;
  };
  CHECK(average({}) <= 4.21);                      // Tsai and Wu: 4.307
  CHECK(average({.is_symmetric = true}) <= 4.47);  // Tsai and Wu: 4.61
  CHECK(average({.free_distance = 2}) <= 4.345);   // Laković and Villasenor
}

TEST_CASE("the reversible code of MPEG-4 decodes from both ends") {
  const Code code = Code::from_table(read_table(read_text(data_path("tables/mpeg4-rvlc-intra.tsv"))));
  const std::vector<std::string> message(code.symbols().names().begin(), code.symbols().names().end());
  const Word sent = code.channel().parse(Encoder(code).encode(message));
  CHECK(symbols_of(code, decode_backward(code, sent)) == message);
  CHECK(symbols_of(code, decode_two_way(code, sent)) == message);

  Word damaged = sent;  // with a burst that no message can hold
  for (std::size_t at = 0; at < 90; ++at) damaged[damaged.size() / 2 + at] = at / 15 % 2;
  const std::vector<std::string> saved = symbols_of(code, decode_two_way(code, damaged));
  CHECK(std::ranges::count(saved, "?") == 1);
  CHECK(std::equal(message.begin(), message.begin() + 60, saved.begin()));
  CHECK(std::equal(message.rbegin(), message.rbegin() + 60, saved.rbegin()));
}

TEST_CASE("robustness answers for every published table within its budget") {
  for (const auto& file : std::filesystem::directory_iterator(data_path("tables"))) {
    if (file.path().stem() == "english-weights") continue;
    const Finished run = run_command({"robustness", file.path(), "--trials", "100"});
    CAPTURE(file.path().string());
    CHECK(run.status == 0);
    CHECK(contains(run.out, "free distance"));
    CHECK_FALSE(contains(run.out, "--budget"));
  }
}

}  // namespace codomata::testing
