#include <algorithm>
#include <map>
#include <random>

#include <doctest/doctest.h>

#include <codomata/automata/builder.hpp>
#include <codomata/automata/cover.hpp>
#include <codomata/automata/pair_graph.hpp>
#include <codomata/automata/picture_file.hpp>
#include <codomata/automata/search.hpp>
#include <codomata/codes/decodability.hpp>
#include <codomata/codes/pictures.hpp>

#include "support/command.hpp"
#include "support/picture.hpp"

namespace codomata::testing {
namespace {

// The symbols are a, b, c and so on.
Code lettered(const std::vector<std::string>& words) {
  Table table;
  for (const std::string& word : words)
    table.push_back({std::string(1, static_cast<char>('a' + table.size())), word});
  return Code::from_table(table);
}

// The words 1*0x stand for twice the number of ones, plus x.
Code rice_code() {
  TransducerBuilder builder(Alphabet::binary(), {});
  builder.set_initial(builder.add_states(3));
  builder.set_final(state_at(2));
  builder.add_edge(state_at(0), state_at(0), Letter{1}, {}, 2);
  builder.add_edge(state_at(0), state_at(1), Letter{0});
  for (const Letter bit : {0, 1}) builder.add_edge(state_at(1), state_at(2), bit, {}, bit);
  return Code::from_numbers(std::move(builder).build());
}

// It sends the bit before, and then the bit.
Code code_with_state() {
  TransducerBuilder builder(Alphabet::of_characters("ab"), Alphabet::binary());
  builder.set_initial(builder.add_states(2));
  for (const Letter last : {0, 1}) {
    builder.set_final(state_at(last));
    for (const Letter bit : {0, 1}) builder.add_edge(state_at(last), state_at(bit), bit, Word{last, bit});
  }
  return Code::from_encoder(std::move(builder).build());
}

Texts arrows_of(const Code& code, CodeGraph graph) { return arrows_in(to_dot(draw(code, graph))); }

// "WORD=NAME" for each codeword of a tree, and "WORD…" for each cut.
Texts tips_of(const Code& code, const PictureSize& size = {}) {
  const auto [tree, style] = draw(code, CodeGraph::tree, size);
  const auto paths = ShortestPaths::from(tree, tree.initial_states());
  const auto word = [&](StateId state) { return code.channel().spell(input_of(tree, paths.path(state))); };
  Texts tips;
  for (const StateId state : tree.final_states()) tips.insert(word(state) + "=" + style.state_name(state));
  for (const StateId state : style.unfinished_states) tips.insert(word(state) + "…");
  return tips;
}

TEST_CASE("the pictures of a table") {
  const Code code = lettered({"00", "10", "100"});
  CHECK(usual_graph(code) == CodeGraph::tree);
  CHECK(tips_of(code) == Texts{"00=a", "10=b", "100=c"});
  CHECK(tips_of(lettered({"0", "0", "1"})) == Texts{"0=a, b", "1=c"});
  CHECK(arrows_of(code, CodeGraph::encoder) == Texts{"ε -(a | 00;b | 10;c | 100)-> ε"});
  CHECK(arrows_of(code, CodeGraph::decoder) == Texts{"ε -(0)-> 0", "ε -(1)-> 1", "0 -(0 | a)-> ε",
                                                     "1 -(0 | b)-> ε", "1 -(0)-> 10", "10 -(0 | c)-> ε"});

  const auto [covering, style] = draw(code, CodeGraph::covering);
  Texts states;
  for (const StateId state : covering.states())
    states.insert(style.group_name(state) + style.state_name(state));
  CHECK(states == Texts{"{ε}ε", "{0}0", "{1}1", "{ε, 10}ε", "{ε, 10}10", "{ε, 0}ε", "{ε, 0}0"});
}

TEST_CASE("the determinized decoder is drawn, or refused with the witness") {
  CHECK(arrows_of(lettered({"0", "001"}), CodeGraph::determinized) ==
        Texts{"ε -(0)-> 0", "0 -(0)-> 00", "00 -(0 | a)-> 00", "00 -(1 | b)-> ε"});
  CHECK_THROWS_WITH_AS(arrows_of(lettered({"00", "10", "100"}), CodeGraph::determinized),
                       doctest::Contains("(00)*"), PropertyError);
  CHECK_THROWS_WITH_AS(arrows_of(lettered({"0", "01", "10"}), CodeGraph::determinized),
                       doctest::Contains("'010'"), PropertyError);
}

TEST_CASE("a cut tree shows the shortest codewords") {
  CHECK(tips_of(rice_code(), {.states = 5}) == Texts{"00=0", "01=1", "100=2", "101=3", "11…"});
  CHECK(tips_of(rice_code(), {.depth = 2}) == Texts{"00=0", "01=1", "100…", "110…"});
  CHECK(tips_of(Code::from_regex("0*1"), {.states = 2}) == Texts{"1=1", "01=01", "00…"});
  CHECK(draw(lettered({"1", std::string(100'000, '0')}), CodeGraph::tree).machine.state_count() < 100);
}

TEST_CASE("the pictures of numbers, of words and of a code with state") {
  CHECK(arrows_of(rice_code(), CodeGraph::decoder).contains("0 -(0 | Σ;1 +1 | Σ)-> ε"));
  CHECK(arrows_of(rice_code(), CodeGraph::encoder).contains("1 -(1 +2)-> 1"));
  CHECK(arrows_of(Code::from_regex("0*1"), CodeGraph::decoder).contains("0 -(1 | 1#)-> ε"));
  CHECK(usual_graph(code_with_state()) == CodeGraph::encoder);
  CHECK(arrows_of(code_with_state(), CodeGraph::encoder).contains("q1 -(a | 10)-> q0"));
  CHECK(arrows_of(code_with_state(), CodeGraph::decoder).contains("q1:1 -(0 | a)-> q0"));
  CHECK(tips_of(code_with_state()) == Texts{"00=a → q0", "01=b → q1", "10=a → q0", "11=b → q1"});
}

TEST_CASE("the pair graph marks the witness") {
  Texts marked = arrows_of(lettered({"0", "01", "10"}), CodeGraph::pair);
  std::erase_if(marked, [](const std::string& arrow) { return !contains(arrow, "=>"); });
  CHECK(marked == Texts{"ε, ε =(0 | a, ε)=> ε, 0", "ε, 0 =(1 | ε, b)=> 1, ε", "1, ε =(0 | c, a)=> ε, ε"});
}

TEST_CASE("on random tables, the tree has every row, and the pair graph is the whole one") {
  std::mt19937 random(2);
  for (int round = 0; round < 200; ++round) {
    std::set<std::string> words;
    while (words.size() < 4) {
      std::string word(1 + random() % 4, '0');
      for (char& letter : word) letter = static_cast<char>('0' + random() % (2 + round % 2));
      words.insert(word);
    }
    const Code code = lettered({words.begin(), words.end()});
    Texts rows;
    for (const TableRow& row : code.table()) rows.insert(row.codeword + "=" + row.symbol);
    CHECK(tips_of(code) == rows);

    const Picture picture = draw(code, CodeGraph::pair, {.states = 1000});
    const Automaton whole = pair_graph(code.decoder_graph()).automaton;
    CHECK(picture.machine.state_count() == whole.state_count());
    CHECK(picture.machine.edge_count() == whole.edge_count());
    CHECK(picture.style.marked_edges.empty() == !find_ambiguity(code));
  }
}

TEST_CASE("only a corner of a large pair graph is built") {
  Table table;  // a suffix code, in which nearly every pair of prefixes can meet
  for (int zeros = 0; zeros < 300; ++zeros)
    table.push_back({std::to_string(zeros), "1" + std::string(zeros, '0')});
  const Code code = Code::from_table(table);
  const Limits limits{.states = 100};
  CHECK_THROWS_AS(std::ignore = pair_graph(code.decoder_graph(), limits), LimitError);
  CHECK(contains(to_dot(draw(code, CodeGraph::pair, {}, limits)), "Cut to"));
}

TEST_CASE("the first levels of a large covering are drawn without the rest") {
  const Code code = lettered({"0", std::string(600, '0') + "1"});
  const Limits limits{.states = 50'000};
  CHECK_THROWS_AS(std::ignore = cover(code.decoder_graph(), limits), LimitError);
  const std::string cut = to_dot(draw(code, CodeGraph::covering, {}, limits));
  Picture whole = draw(code, CodeGraph::covering, {.states = 1000});
  REQUIRE(whole.style.unfinished_states.empty());
  whole.style.size = {};
  CHECK(contains(cut, "Cut to"));
  CHECK(arrows_in(cut) == arrows_in(to_dot(whole)));
}

TEST_CASE("Graphviz draws every graph of every kind of code, with a bounded amount of text") {
  Table bytes;
  for (int value = 0; value < 256; ++value)
    bytes.push_back({std::to_string(value), std::string(value / 2, '1') + (value % 2 == 0 ? "00" : "01")});
  for (const Code& code : {lettered({"0", "01", "011"}), Code::from_table(bytes), Code::from_regex("1*0[01]"),
                           rice_code(), code_with_state()}) {
    for (const CodeGraph graph : all_code_graphs) {
      const Texts texts = texts_in_svg(render_dot(to_dot(draw(code, graph)), PictureFormat::svg));
      CHECK(texts.size() > 3);
      CHECK(texts.size() < 200);
    }
  }
}

}  // namespace
}  // namespace codomata::testing
