#include <doctest/doctest.h>

#include "support/command.hpp"
#include "support/picture.hpp"

namespace codomata::testing {
namespace {

TEST_CASE("draw prints dot, and renders to a file") {
  const Finished drawn = run_command({"draw", "a=0,b=10", "--graph", "decoder"});
  CHECK(drawn.status == 0);
  CHECK(arrows_in(drawn.out) == Texts{"ε -(0 | a)-> ε", "ε -(1)-> 1", "1 -(0 | b)-> ε"});

  const Scratch folder;
  REQUIRE(run_command({"draw", "a=0,<b>=10,c=11", "--title", "Mine", "-o", folder.path("a.svg")}).status ==
          0);
  CHECK(texts_in_svg(contents_of(folder.path("a.svg"))) ==
        Texts{"Mine", "a", "<b>", "c", "0", "0", "1", "1"});
}

TEST_CASE("an encoder's flush is drawn as final outputs, not as states") {
  const Texts arrows = arrows_in(run_command({"draw", "franaszek"}).out);
  CHECK(arrows.size() == 12);  // six states with two inputs each
  for (const std::string& arrow : arrows) CHECK(!contains(arrow, "ε"));
}

TEST_CASE("draw cuts by size and by depth") {
  CHECK(contains(run_command({"draw", "0000,1", "--graph=decoder", "--size=2"}).out, "Cut to 2 of 4"));
  CHECK(contains(run_command({"draw", "0000,1", "--graph=decoder", "--depth=2"}).out, "Cut to 3 of 4"));
  const Finished refused = run_command({"draw", "0,1", "--size=0"});
  CHECK(refused.status == 2);
  CHECK(contains(refused.err, "--size"));
}

TEST_CASE("a picture that cannot be made leaves the old file") {
  const Scratch folder;
  const std::string old = folder.write("old.svg", "old");
  const Finished loop = run_command({"draw", "a=00,b=10,c=100", "--graph", "determinized", "-o", old});
  CHECK(loop.status == 1);
  CHECK(contains(loop.err, "100(00)*"));

  CHECK(contents_of(old) == "old");
}

}  // namespace
}  // namespace codomata::testing
