// No character becomes a letter by mistake, and no verdict rests on a guessed alphabet.
#include <random>

#include <doctest/doctest.h>

#include <codomata/automata/equivalent.hpp>
#include <codomata/codes/decodability.hpp>
#include <codomata/constrained/capacity.hpp>
#include <codomata/constrained/load_constraint.hpp>
#include <codomata/constrained/source.hpp>
#include <codomata/constrained/violation.hpp>

#include "support/command.hpp"
#include "support/refusal.hpp"

namespace codomata::testing {
namespace {

Code inline_code(std::string_view words) { return Code::from_table(parse_inline_table(words)); }

std::string letters_of(const Constraint& constraint) {
  std::string letters;
  for (const std::string& name : constraint.channel().names()) letters += name;
  return letters;
}

std::string refusal_to_load(const std::string& definition) {
  return refusal_of([&] { return load_constraint(definition); });
}

}  // namespace

TEST_CASE("white space in a constraint is refused, with both readings") {
  for (const std::string front : {"", "homopolymer:3+", "alphabet:ACGT+"}) {
    for (const char* space : {" ", "\t", "\n", "\u00a0", "  "}) {
      const std::string refusal = refusal_to_load(front + "forbid:GAATTC" + space + "GGATCC");
      CHECK(contains(refusal, "'forbid:GAATTC,GGATCC'"));
      CHECK(contains(refusal, "'forbid:GAATTCGGATCC'"));
    }
  }
  CHECK(contains(refusal_to_load("alphabet:0 1"), "' ' may be no letter"));
  CHECK(capacity(load_constraint(" forbid: 11 , 0000 ")) == doctest::Approx(capacity(rll(1, 3))));
}

TEST_CASE("a stray character is refused, with the words that were meant") {
  const std::vector<std::array<std::string, 3>> cases{
      {"forbid:GANTC", "'N'", "'forbid:GAATC,GACTC,GAGTC,GATTC'"},
      {"forbid:GA.TC", "'.'", "'forbid:GAATC,GACTC,GAGTC,GATTC'"},
      {"forbid:CCWGG", "'W'", "'forbid:CCAGG,CCTGG'"},
      {"forbid:GAATC;GATTC", "';'", "'forbid:GAATC,GATTC'"},
      {"forbid:00|111", "'|'", "'forbid:00,111'"},
      {"forbid:GAATTc", "'c'", "'forbid:GAATTC'"},
      {"forbid:GAATTC,GGAUCC", "'U'", "'forbid:GAATTC,GGATCC'"},
      {"forbid:1O1", "'O'", "'forbid:101'"},
      {"forbid:0100-0100", "'-'", "commas"},
      {"forbid:[01]11", "'['", "commas"},
      {"homopolymer:3+forbid:gaattc", "'a'", "'forbid:GAATTC'"},
      {"alphabet:a-z", "'-'", "\\x2d"},
      {"alphabet:0;1", "';'", "side by side"},
      {"alphabet:{01}", "'{'", "side by side"},
      {"alphabet:+0-", "joins", "\\x2b"},
      {"forbid:++,--", "joins", "\\x2b"}};
  for (const auto& [definition, letter, advice] : cases) {
    const std::string refusal = refusal_to_load(definition);
    CAPTURE(refusal);
    CHECK(contains(refusal, letter));
    CHECK(contains(refusal, advice));
  }
}

TEST_CASE("ordinary words keep their alphabet, and a note names it") {
  const std::vector<std::array<std::string, 2>> cases{
      {"0000", "01"},     {"00,12", "012"},  {"GGCC", "ACGT"},  {"gaattc", "acgt"},
      {"GAAUUC", "ACGU"}, {"AB,CD", "ABCD"}, {"HH,TT", "HT"},   {"pp,nn,00", "0np"},
      {"--,00", "-0"},    {"...,---", "-."}, {"banana", "abn"}, {"0a,11", "01a"}};
  for (const auto& [words, letters] : cases) {
    const Constraint constraint = load_constraint("forbid:" + words);
    CHECK(letters_of(constraint) == letters);
    CHECK(constraint.notes().size() == 1);
  }
  CHECK(contains(load_constraint("forbid:GGCC").notes().at(0), "'alphabet:ACGT+'"));
  CHECK(load_constraint("alphabet:ACGTN+forbid:GANTC").notes().empty());
  CHECK(contains(load_constraint("homopolymer:3+alphabet:ACGU").notes().at(0), "only the letters A C G,"));
}

TEST_CASE("an escape is one letter, and the name of a constraint reads back") {
  CHECK(letters_of(load_constraint("alphabet:\\x2b0-")) == "+0-");
  CHECK(letters_of(load_constraint("alphabet:\\x20\\x2c\\xe9")) == " ,é");
  CHECK(capacity(load_constraint("forbid:\\x31\\x31")) == doctest::Approx(0.6942419136));
  const Alphabet awkward = Alphabet::of_characters("a-z+, \\");
  const Constraint made = forbid(awkward, std::vector<Word>{{3, 3}, {4, 5, 6}, {0, 1, 2}});
  const Constraint read = load_constraint(made.name());
  CHECK(read.channel() == awkward);
  CHECK(capacity(read) == capacity(made));
}

TEST_CASE("forbidden words take the letters of the code, as a search of its messages shows") {
  std::mt19937 random(3);
  const auto word_of = [&](std::string_view letters, std::size_t length) {
    std::string word;
    while (word.size() < length) word += letters[random() % letters.size()];
    return word;
  };
  int obeyed = 0;
  for (int round = 0; round < 200; ++round) {
    const std::array words{"p" + word_of("0pn", random() % 3), "0" + word_of("00pn", random() % 3)};
    const std::string forbidden = word_of("000p", 3);
    bool is_sent = false;
    for (unsigned message = 0; message < 8; ++message)
      is_sent |= contains(words[message & 1] + words[message >> 1 & 1] + words[message >> 2], forbidden);
    const Code code = inline_code("a=" + words[0] + ",b=" + words[1]);
    CHECK(find_violation(code, load_constraint("forbid:" + forbidden)).has_value() == is_sent);
    obeyed += is_sent ? 0 : 1;
  }
  CHECK(obeyed > 40);
  CHECK(obeyed < 160);
  CHECK(find_violation(inline_code("a=p,b=n,c=0p"), load_constraint("alphabet:01+forbid:0000")).has_value());
  CHECK(letters_of(intersect(load_constraint("forbid:00"), load_constraint("alphabet:012"))) == "012");
}

TEST_CASE("a word that a code cannot send for want of a letter is no reason for a yes") {
  const Code dna = inline_code("a=GA,c=ATC,t=TT");
  for (const char* words : {"forbid:gaatc", "forbid:GAAUC", "forbid:NN", "forbid:0110"})
    CHECK(
        contains(refusal_of([&] { return find_violation(dna, load_constraint(words)); }), "code's letters"));
  CHECK_THROWS_AS((void)find_violation(inline_code("0,1"), load_constraint("forbid:OO")), InputError);
  CHECK(find_violation(dna, load_constraint("forbid:GAATC")).has_value());

  const Code without_c = inline_code("a=GA,t=TT");
  CHECK(!find_violation(without_c, load_constraint("forbid:GGCC")));
  CHECK(load_constraint_for(without_c.channel(), "forbid:GGCC").notes().empty());
  CHECK(contains(load_constraint_for(Alphabet::binary(), "forbid:012").notes().at(0), "never sends 2"));
  const Code with_n = inline_code("a=GA,n=N,c=TC");
  CHECK(find_violation(with_n, load_constraint_for(with_n.channel(), "forbid:GANTC")).has_value());
  CHECK(
      contains(load_constraint_for(with_n.channel(), "forbid:GANTC").notes().at(0), "'N' stands for itself"));
  const Alphabet levels({"-1", "0", "+1"});
  CHECK(load_constraint_for(levels, "forbid:\\x2b1 \\x2b1").graph().edge_count() == 5);
}

TEST_CASE("a source says how it reads white space, and takes escapes") {
  const Alphabet abc = Alphabet::of_characters("ABC");
  const Alphabet text = Alphabet::of_characters("AB, ");
  CHECK(source_notes("forbid:A B, CA", abc).empty());
  CHECK(contains(source_notes("forbid:AB CA", abc).at(0), "one word"));
  CHECK(contains(source_notes("forbid:AB, BA", text).at(0), "read as a symbol"));
  CHECK(source_notes("forbid:\\x20\\x2c", text).empty());
  const Code code = inline_code("A=0,\\x2c=1,C=01");
  CHECK(find_ambiguity(code).has_value());
  CHECK(!find_ambiguity(restrict_to_source(code, load_source("forbid:A\\x2c", code.symbols()))));
  CHECK(contains(refusal_of([&] { return load_source("forbid:AB;CA", abc); }), "';' is not a symbol"));
}

TEST_CASE("a source's matrix may have its columns in any order, and a spreadsheet's numbers") {
  const auto is_same = [](const std::string& file, const char* definition, const char* letters) {
    const Alphabet symbols = Alphabet::of_characters(letters);
    return !find_difference(read_source({"m.csv", file}, symbols), load_source(definition, symbols));
  };
  CHECK(is_same(",B,A\nA,0,1\nB,1,1\n", "forbid:AB", "AB"));
  CHECK(is_same(";A;B\nA;1,0;0,0\nB;1.00E+00;1\n", "forbid:AB", "AB"));
  CHECK(is_same("0 1\n0 1 1\n1 1 0\n", "forbid:11", "01"));
  CHECK(is_same("0 1 2\n0 0 0\n1 0 1\n2 0 1\n", "regex:(0|21)*2?", "012"));
  CHECK(contains(refusal_of([&] { return is_same(",A,B\nA,1,n/a\nB,1,1\n", "forbid:AB", "AB"); }), "'n/a'"));
}

}  // namespace codomata::testing
