#include <algorithm>

#include <doctest/doctest.h>

#include <codomata/core/detail/strings.hpp>

#include "support/command.hpp"

namespace codomata::testing {
namespace {

using Offers = std::vector<std::string>;

// A bash in a folder with a few files, which has sourced the script.
class Completer {
 public:
  Completer() {
    REQUIRE(run_command({"completion", "-o", folder_.path(".script")}).status == 0);
    for (const char* name : {"my table.tsv", "weights.tsv", "x=y.tsv"}) std::ignore = folder_.write(name, "");
  }

  // What Tab offers at the end of `line`, sorted. Bash's own last word starts after a space, = or :.
  [[nodiscard]] Offers operator()(const std::string& line) const {
    return (*this)(line, line.substr(line.find_last_of(" =:") + 1));
  }

  [[nodiscard]] Offers operator()(const std::string& line, const std::string& last_word) const {
    const Finished bash = run_program(
        {"bash", "-uc",
         R"(cd "$1" && source .script && COMP_LINE=$2 COMP_POINT=${#2} && _codomata codomata "$3" &&
            printf '%s\n' "${COMPREPLY[@]}")",
         "bash", folder_.path(""), line, last_word});
    CHECK(bash.status == 0);
    CHECK(bash.err == "");
    Offers offers;
    for (const std::string_view offer : split(bash.out, '\n')) {
      if (!offer.empty()) offers.emplace_back(offer);
    }
    std::ranges::sort(offers);
    return offers;
  }

 private:
  Scratch folder_;
};

TEST_CASE("bash completes commands, options and choices") {
  const Completer tab;
  CHECK(tab("codomata dr") == Offers{"draw"});
  CHECK(tab("codomata help dr") == Offers{"draw"});
  CHECK(tab("codomata --v") == Offers{"--version"});
  CHECK(tab("codomata draw --label") == Offers{"--label-lines", "--label-width"});
  CHECK(tab("codomata check 0,1 --max-st") == Offers{"--max-states"});
  CHECK(tab("codomata draw a=0,b=1 --graph de") == Offers{"decoder", "determinized"});
  CHECK(tab("codomata draw a=0,b=1 --graph=t") == Offers{"tree"});
  CHECK(tab("codomata draw a=0,b=1 --size ").empty());
  CHECK(tab("codomata nonsense ").empty());
}

TEST_CASE("bash completes codes and files where they belong") {
  const Completer tab;
  CHECK(tab("codomata check rege") == Offers{"regex:"});
  CHECK(tab("codomata check --explain my") == Offers{"my table.tsv"});
  CHECK(tab("codomata draw --graph tree --size=3 rege") == Offers{"regex:"});
  CHECK(tab(R"(codomata check my\ t)", R"(my\ t)") == Offers{"my table.tsv"});
  CHECK(tab("codomata encode 'a b' \"my t", "my t") == Offers{"my table.tsv"});
  CHECK(tab("codomata build huffm") == Offers{"huffman"});
  CHECK(tab("codomata capacity rl") == Offers{"rll:"});
  CHECK(tab("codomata check 0,1 --constraint rl") == Offers{"rll:"});
  CHECK(tab("codomata design rll:2,7 --pairs we") == Offers{"weights.tsv"});
  CHECK(tab("codomata check x=") == Offers{"y.tsv"});
  CHECK(tab("codomata check 0,1 --weights we") == Offers{"weights.tsv"});
  CHECK(tab("codomata encode a=0,b=1 we") == Offers{"weights.tsv"});
  CHECK(tab("codomata encode a=0,b=1 rege").empty());
  CHECK(tab("codomata check 0,1 we").empty());
}

TEST_CASE("bash completes constraints where they belong") {
  const Completer tab;
  CHECK(tab("codomata capacity r") == Offers{"rds:", "rll:"});
  CHECK(tab("codomata design --rate 1:2 homo") == Offers{"homopolymer:"});
  CHECK(tab("codomata draw rl") == Offers{"rll:"});
  CHECK(tab("codomata encode rl").empty());
  CHECK(tab("codomata design rll:2,7 --method po") == Offers{"poles"});
}

}  // namespace
}  // namespace codomata::testing
