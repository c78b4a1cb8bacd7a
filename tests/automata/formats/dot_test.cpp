#include <cstdlib>
#include <sstream>

#include <doctest/doctest.h>

#include <codomata/automata/builder.hpp>
#include <codomata/automata/dot.hpp>
#include <codomata/automata/picture_file.hpp>

#include "support/command.hpp"
#include "support/picture.hpp"

namespace codomata::testing {
namespace {

// State n leads to 2n + 1 and 2n + 2.
Automaton binary_heap(std::uint32_t states) {
  TransducerBuilder builder(Alphabet::binary(), {});
  builder.set_initial(builder.add_states(states));
  for (std::uint32_t at = 1; at < states; ++at)
    builder.add_edge(state_at((at - 1) / 2), state_at(at), (at - 1) % 2);
  return std::move(builder).build();
}

Texts drawn_texts(const Transducer& machine, const DotStyle& style = {}) {
  return texts_in_svg(render_dot(to_dot(machine, style), PictureFormat::svg));
}

TEST_CASE("a picture shows inputs, outputs, addends and final outputs, with parallel edges merged") {
  TransducerBuilder builder(Alphabet::binary(), Alphabet::of_characters("ab"));
  const StateId first = builder.add_state();
  const StateId second = builder.add_state();
  builder.set_initial(first);
  builder.set_final(second, Word{1, 1});
  builder.add_edge(first, second, Letter{0}, Word{0, 1});
  builder.add_edge(first, second, Word{1, 1}, {}, UINT64_MAX);
  builder.add_edge(second, first, {}, Letter{0}, 2);
  const Transducer machine = std::move(builder).build();

  std::ostringstream out;
  write_dot(out, machine);
  CHECK(arrows_in(out.str()) == Texts{"0 -(0 | ab;11 +18446744073709551615)-> 1", "1 -(ε +2 | a)-> 0"});
  CHECK(drawn_texts(machine).contains("bb"));
  CHECK(!drawn_texts(machine, {.shows_ends = false}).contains("bb"));
  CHECK(arrows_in(to_dot(machine, {.marked_edges = {edge_at(0)}})).contains("0 =(0 | ab)=> 1"));
}

TEST_CASE("long labels are shortened") {
  TransducerBuilder builder(Alphabet::numbers(256), {});
  const StateId state = builder.add_state();
  for (Letter letter = 0; letter < 256; ++letter) builder.add_edge(state, state, letter);
  const DotStyle style{.state_name = [](StateId) { return "αβγδεζηθικ"; },
                       .size = {.label_lines = 2, .label_width = 7}};
  CHECK(arrows_in(to_dot(std::move(builder).build(), style)) ==
        Texts{"αβγ…θικ -(0, 1, 2;3, 4, 5;… 250 more)-> αβγ…θικ"});
}

TEST_CASE("a large machine is cut after a whole level, and the cut is marked") {
  const Automaton heap = binary_heap(100'000);
  const Texts first_level{"0 -(0)-> 1", "0 -(1)-> 2", "1 -()-> …", "2 -()-> …"};
  CHECK(arrows_in(to_dot(heap, {.size = {.states = 5}})) == first_level);
  CHECK(arrows_in(to_dot(heap, {.size = {.depth = 1}})) == first_level);
  CHECK(contains(to_dot(heap), "Cut to 31 of 100000 states"));
  CHECK(!contains(to_dot(binary_heap(32)), "Cut"));
  CHECK(arrows_in(to_dot(heap, {.marked_edges = {edge_at(999)}})).contains("499 =(1)=> 1000"));
  CHECK_THROWS_AS(std::ignore = to_dot(heap, {.size = {.states = 0}}), InputError);
}

TEST_CASE("a dense machine is cut to few arrows") {
  TransducerBuilder builder(Alphabet::numbers(30), {});
  builder.set_initial(builder.add_states(30));
  for (Letter at = 0; at < 900; ++at) builder.add_edge(state_at(at / 30), state_at(at % 30), at % 30);
  CHECK(contains(to_dot(std::move(builder).build()), "Cut to 12 of 30 states"));
}

TEST_CASE("the machine with no states has a picture") {
  CHECK(drawn_texts(Transducer(), {.title = "nothing"}) == Texts{"nothing"});
}

TEST_CASE("names stay text in every part of a picture") {
  const std::vector<std::pair<std::string, std::string>> names_and_looks{
      {R"(a"]; x -> y [label="b)", ""},
      {R"(\N \G \l \n \)", ""},
      {"<b>&lt;&#65;</b>", ""},
      {"{a|b} {} %s $(x)", ""},
      {"/* # // -- '", ""},
      {"a\nb\x1b\x7f", R"(a\x0ab\x1b\x7f)"},
      {std::string("\0\xff\xef\xbf\xbf", 5), R"(\x00\xff\xef\xbf\xbf)"}};
  for (const auto& [given, changed] : names_and_looks) {
    const std::string name = given;
    const std::string look = changed.empty() ? name : changed;
    CAPTURE(look);
    TransducerBuilder builder(Alphabet({name}), Alphabet({name}));
    builder.set_initial(builder.add_states(2));
    builder.set_final(state_at(1), Letter{0});
    builder.add_edge(state_at(0), state_at(1), Letter{0});
    const Transducer machine = std::move(builder).build();
    const auto named = [&](StateId) { return std::string(name); };
    CHECK(drawn_texts(machine, {.state_name = named, .group_name = named}) ==
          Texts{look, look, look, look, look});
    CHECK(drawn_texts(machine, {.title = look, .state_name = named, .layout = DotLayout::tree}) ==
          Texts{look, look, look, look});
  }
}

TEST_CASE("a file's extension chooses its format, and a failure leaves it alone") {
  const Scratch folder;
  const std::string dot = to_dot(binary_heap(3));
  for (const auto& [name, start] :
       {std::pair{"-a $b.svg", "<?xml"}, {"a.PNG", "\x89PNG"}, {"a.pdf", "%PDF"}, {"a.gv", "digraph"}}) {
    save_picture(dot, folder.path(name));
    CHECK(contents_of(folder.path(name)).starts_with(start));
  }
  const std::string old = folder.write("old.svg", "old");
  CHECK_THROWS_WITH_AS(save_picture("digraph {", old), doctest::Contains("syntax error"), InputError);
  CHECK(contents_of(old) == "old");
  CHECK_THROWS_WITH_AS(save_picture(dot, folder.path("a.jpg")), doctest::Contains(".svg"), InputError);
}

TEST_CASE("without Graphviz, dot is still written, and an image is refused with the remedy") {
  const Scratch folder;
  const char* found = std::getenv("PATH");
  REQUIRE(found != nullptr);
  const std::string path = found;
  setenv("PATH", folder.path("").c_str(), 1);
  CHECK(render_dot("digraph {}", PictureFormat::dot) == "digraph {}");
  CHECK_THROWS_WITH_AS(save_picture("digraph {}", folder.path("a.svg")),
                       doctest::Contains("package graphviz"), InputError);
  setenv("PATH", path.c_str(), 1);
  CHECK(std::filesystem::is_empty(folder.path("")));
}

}  // namespace
}  // namespace codomata::testing
