#include <doctest/doctest.h>

#include "support/command.hpp"

namespace codomata::testing {

TEST_CASE(".ci/run says what it skips without the data, and refuses a folder that is missing") {
  // A clone in which the steps only show their arguments, and nothing is installed.
  const Scratch scratch;
  const std::string make_clone = R"(set -e; mkdir -p "$1"; cd "$1"; mkdir -p .ci tools/scripts tests/packaging
    cp "$0/.ci/run" .ci; cp "$0/tools/scripts/build.sh" tools/scripts; echo 'need() { :; }' > tools/scripts/packages.sh
    for step in tools/lint tools/test tests/packaging/run; do echo '#!/bin/sh' > $step; chmod +x $step; done)";
  REQUIRE(run_program({"bash", "-c", make_clone, CODOMATA_SOURCE, scratch.path("clone")}).status == 0);
  const std::string script = scratch.path("clone/.ci/run");

  const Finished bare = run_program({"env", "-u", "CODOMATA_DATA", script});
  CHECK(bare.status == 0);
  CHECK(contains(bare.out, "tools/test --preset sanitize\n"));
  CHECK(contains(bare.out, "Skipped the conformance tests"));

  const Finished with_data = run_program({"env", "CODOMATA_DATA=" + scratch.path("clone"), script});
  CHECK(with_data.status == 0);
  CHECK(contains(with_data.out, "tools/test --preset ci --data /"));
  CHECK_FALSE(contains(with_data.out, "Skipped"));

  const Finished missing = run_program({"env", "CODOMATA_DATA=" + scratch.path("missing"), script});
  CHECK(missing.status == 2);
  CHECK(contains(missing.err, "not a folder"));
  CHECK(missing.out.empty());
}

}  // namespace codomata::testing
