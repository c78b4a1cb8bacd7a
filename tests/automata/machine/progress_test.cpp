#include <doctest/doctest.h>

#include <codomata/automata/regex.hpp>
#include <codomata/core/budget.hpp>
#include <codomata/core/progress.hpp>

namespace codomata::testing {
namespace {

std::uint32_t states_after_long_call() { return compile_regex("[01]*1[01]{11}").state_count(); }

}  // namespace

TEST_CASE("a long call reports to the scope, and gives the same result") {
  std::vector<std::string> stages;
  const ProgressScope scope([&](const Progress& progress) {
    stages.emplace_back(progress.stage);
    return true;
  });
  CHECK(states_after_long_call() == 4096);
  REQUIRE(!stages.empty());
  CHECK(stages[0].starts_with("the "));
}

TEST_CASE("the innermost callback cancels a long call, while its scope lasts") {
  const auto cancel = [](const Progress&) { return false; };
  {
    const ProgressScope outer(cancel);
    {
      const ProgressScope inner([](const Progress&) { return true; });
      CHECK(states_after_long_call() == 4096);
    }
    const ProgressScope empty(nullptr);
    CHECK_THROWS_AS(states_after_long_call(), Cancelled);
  }
  {
    const ProgressScope scope(cancel);
    CHECK_THROWS_AS(Budget().spend(1'000'000), Cancelled);
  }
  CHECK(states_after_long_call() == 4096);
}

}  // namespace codomata::testing
