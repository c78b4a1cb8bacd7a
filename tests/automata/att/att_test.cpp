#include <sstream>

#include <doctest/doctest.h>

#include <codomata/automata/att.hpp>
#include <codomata/automata/builder.hpp>

namespace codomata {
namespace {

std::string att_text(const Transducer& machine, const AttOptions& options = {}) {
  std::ostringstream out;
  write_att(out, machine, options);
  return out.str();
}

std::string rewritten(const std::string& text, const AttOptions& options = {}) {
  return att_text(read_att({"m.att", text}, options));
}

}  // namespace

TEST_CASE("AT&T text is read as OpenFst and foma write it") {
  CHECK(rewritten("").empty());
  CHECK(rewritten("0 1 b\n0 0 a\n1\n") == "0\t0\ta\n0\t1\tb\n1\n");
  CHECK(rewritten("# note\n70 5 0 <eps> 0.0\n5 0\n") == "1\t0\t0\n0\n");
  CHECK(rewritten("0\t1\t \t@0@\n1\t2\t'n'\t\"Q\n2\tInfinity\n") ==
        "0\t1\t\\x20\t<eps>\n1\t2\t'n'\t\"Q\n2\tInfinity\n");
  CHECK(read_att({"m", "0 0 10\n0 0 b\n0 0 9\n"}).input_alphabet() == Alphabet({"9", "10", "b"}));
}

TEST_CASE("symbol tables name the empty word and the numbers") {
  const SymbolTable table = read_symbol_table({"s", "eps 0\n#0 7\nb 2\n"});
  CHECK(rewritten("0 1 eps\n1 2 #0\n2\n", {.input_symbols = table}) == "0\t1\t<eps>\n1\t2\t#0\n2\n");
  const AttOptions numeric{.input_symbols = table, .has_numeric_labels = true};
  const Transducer machine = read_att({"m", "0 1 0\n1 2 7\n2\n"}, numeric);
  CHECK(machine.input_alphabet() == Alphabet({"b", "#0"}));
  CHECK(att_text(machine, numeric) == "0\t1\t0\n1\t2\t7\n2\n");
  CHECK_THROWS_WITH(rewritten("0 1 c\n", {.input_symbols = table}),
                    "m.att:1: the symbol table has no name 'c'");
  CHECK_THROWS_WITH((void)read_symbol_table({"s", "a 1\nb 1\n"}), "s:2: the number 1 is given twice");
}

TEST_CASE("a bad line of AT&T text is refused with its number") {
  using doctest::Contains;
  CHECK_THROWS_WITH(rewritten("0 1 a b\n1 2 a b 0.5\n"), Contains("m.att:2: the weight '0.5'"));
  CHECK_THROWS_WITH(rewritten("0 1 a\n\n1 2\n"), Contains("m.att:3: the weight '2'"));
  CHECK_THROWS_WITH(rewritten("0 1 a b\n1 2 a\n"), Contains("m.att:2: the line has 3 fields"));
  CHECK_THROWS_WITH(rewritten("0 -1 a\n"), Contains("m.att:1: '-1' is not a state"));
  CHECK_THROWS_WITH(rewritten("0 4294967296 a\n"), Contains("is not a state"));
  CHECK_THROWS_WITH(rewritten("0 0 @_IDENTITY_SYMBOL_@\n"), Contains("any letter"));
}

TEST_CASE("any name comes back from AT&T text") {
  const Alphabet names({"<eps>", "@0@", "@_SPACE_@", "\\s", "\\x41", "a b", "\n", "é\\x41", "\\", "#"});
  TransducerBuilder builder(names, {});
  const StateId state = builder.add_state();
  builder.set_initial(state);
  for (Letter letter = 0; letter < names.size(); ++letter) builder.add_edge(state, state, letter);
  const Alphabet back = read_att({"m", att_text(std::move(builder).build())}).input_alphabet();
  CHECK(back.size() == names.size());
  for (const std::string& name : names.names()) CHECK(back.find(name));
}

TEST_CASE("words, final outputs and several initial states get states of their own in AT&T text") {
  TransducerBuilder builder(Alphabet::of_characters("ab"), Alphabet::binary());
  builder.add_states(2);
  builder.set_initial(state_at(0));
  builder.set_initial(state_at(1));
  builder.add_edge(state_at(0), state_at(1), Letter{0}, Word{1, 0});
  builder.set_final(state_at(1), Letter{1});
  CHECK(att_text(std::move(builder).build()) ==
        "2\t0\t<eps>\t<eps>\n2\t1\t<eps>\t<eps>\n0\t3\ta\t1\n3\t1\t<eps>\t0\n1\t4\t<eps>\t1\n4\n");
}

}  // namespace codomata
