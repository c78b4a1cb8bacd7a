// What the commands assume about a constraint, what they advise, and what a budget bounds.
#include <doctest/doctest.h>

#include <codomata/core/detail/strings.hpp>

#include "support/command.hpp"

namespace codomata::testing {
namespace {

using CommandWords = std::vector<std::string>;

std::string said_by(const CommandWords& words, int status, const std::string& input = "") {
  const Finished done = run_command(words, input);
  INFO(words[0], " ", words[1], ": ", done.out, done.err);
  CHECK(done.status == status);
  return done.out + done.err;
}

// Each piece of `text` between `opening` and the next of `closers`.
CommandWords pieces_after(const std::string& text, const std::string& opening, const char* closers) {
  CommandWords pieces;
  for (std::size_t at = 0; (at = text.find(opening, at)) != std::string::npos;) {
    at += opening.size();
    pieces.push_back(text.substr(at, text.find_first_of(closers, at) - at));
  }
  return pieces;
}

// rll:1,7 whose NRZI running sum takes `values` values. A state has the zeros since the last one, and the
// sum as seen from the current level, which a one mirrors.
std::string charge_graph(int values) {
  std::string graph;
  for (int zeros = 0; zeros <= 7; ++zeros) {
    for (int sum = 0; sum < values; ++sum) {
      const std::string from = std::to_string(zeros * values + sum) + " ";
      if (zeros < 7 && sum + 1 < values)
        graph += from + std::to_string((zeros + 1) * values + sum + 1) + " 0\n";
      if (zeros >= 1 && sum > 0) graph += from + std::to_string(values - sum) + " 1\n";
    }
  }
  return graph;
}

std::string one_state_encoder(const std::string& members, const std::string& zero, const std::string& one) {
  return R"({"format": "codomata-encoder", "version": 1, "rate": [1, 2], "initial": 0, )" + members +
         R"(, "edges": [{"from": 0, "input": "0", "to": 0, "output": ")" + zero +
         R"("}, {"from": 0, "input": "1", "to": 0, "output": ")" + one + R"("}]})";
}

}  // namespace

TEST_CASE("every command refuses a constraint with a stray character, and its advice works") {
  const std::string dna = "a=GA,c=ATC,t=TT";
  for (const std::string words :
       {"forbid:GANTC", "forbid:GA.TC", "forbid:GAATC;GATTC", "forbid:GAATC GATTC"}) {
    for (CommandWords call : std::vector<CommandWords>{
             {"check", dna, "--constraint"}, {"capacity"}, {"draw"}, {"design", "--rate", "1:1"}}) {
      call.push_back(words);
      const std::string refusal = said_by(call, 2);
      call.back() = pieces_after(refusal, "as in '", "'").at(0);
      said_by(call, call[0] == "check" ? 1 : 0);
      for (const std::string& front : pieces_after(refusal, "put '", "'")) {
        call.back() = front + words;
        said_by(call, 0);
      }
    }
  }
  CHECK(contains(said_by({"check", "mfm", "--constraint", "forbid:0100 0100 1010 1001"}, 2), "white space"));
  said_by({"check", "mfm", "--constraint", "forbid:0100010010101001"}, 1);
}

TEST_CASE("a report says which alphabet it assumed") {
  CHECK(contains(said_by({"check", "a=p,b=n,c=0p", "--constraint", "forbid:0000"}, 0), "other letters: n p"));
  CHECK(!contains(said_by({"check", "a=GA,t=TT", "--constraint", "forbid:GGCC"}, 0), "Note"));
  CHECK(contains(said_by({"check", "mfm", "--constraint", "homopolymer:2"}, 1), "not a letter of the"));
  CHECK(
      contains(said_by({"capacity", "forbid:0000", "--json"}, 0), R"("notes": ["The alphabet is inferred)"));
  CHECK(contains(said_by({"capacity", "alphabet:\\x2b0-", "--json"}, 0), R"(["+", "0", "-"])"));
  CHECK(contains(said_by({"design", "forbid:0000", "--rate", "1:2"}, 0), "'alphabet:01+'"));
  CHECK(contains(said_by({"design", "forbid:0000", "--rate", "1:1"}, 1), "'alphabet:01+'"));
  CHECK(contains(said_by({"design", "forbid:000", "--method", "pairs", "--pairs", "0=p0,1=n0"}, 0),
                 "other letters: n p"));
  CHECK(run_command({"draw", "forbid:0000"}).err.empty());
  CHECK(contains(run_command({"draw", "forbid:pp"}).err, "inferred"));
  CHECK(contains(said_by({"check", "A=0,B=1,C=01", "--source", "forbid:AB CA"}, 1), "one word"));
}

TEST_CASE("an encoder file's constraint and alphabet hide no letter") {
  const auto checked = [](const std::string& members, const char* zero, const char* one, int status) {
    return said_by({"check", "-"}, status, one_state_encoder(members, zero, one));
  };
  CHECK(contains(checked(R"("constraint": "forbid:GANTC")", "GA", "TC", 2), "'N'"));
  CHECK(contains(checked(R"("constraint": "forbid:GATC TT")", "GA", "TC", 2), "white space"));
  CHECK(contains(checked(R"("constraint": "rll:0,2+forbid:0 1 1")", "01", "10", 1), "is ignored"));
  checked(R"("constraint": "forbid:000")", "0p", "n0", 0);
  checked(R"("constraint": "forbid:\\x2b\\x2b", "alphabet": "\\x2b0-")", "0+", "+-", 1);
  CHECK(contains(checked(R"("alphabet": "0,1")", "01", "10", 0), "',' is read as one of 3 letters"));
  CHECK(contains(checked(R"("alphabet": "A C G T")", "GA", "TC", 2), "side by side"));
  said_by({"check", "-", "--constraint", "forbid:TT"}, 0,
          one_state_encoder(R"("constraint": "forbid:GANTC")", "GA", "TC"));
}

TEST_CASE("a constraint says whether it was read as a file or as a form") {
  const Scratch scratch;
  const std::string golden = "0 0 0\n0 1 1\n1 0 0\n0\n";
  const std::string with_plus = scratch.write("a+b.att", golden);
  CHECK(contains(said_by({"capacity", with_plus}, 0), "0.6942419"));
  CHECK(contains(said_by({"capacity", with_plus + "+rll:0,3"}, 2), "\\x2b"));
  CHECK(contains(said_by({"capacity", scratch.path("a\\x2bb.att") + "+rll:0,3"}, 0), "0.5514630"));
  static_cast<void>(scratch.write("rll:1,3", golden));
  const auto capacity_there = [&](const char* name) {
    return run_program({"env", "-C", scratch.path(""), command_path(), "capacity", name}).out;
  };
  CHECK(contains(capacity_there("rll:1,3"), "0.5514630"));
  CHECK(contains(capacity_there("rll:1,3"), "'./rll:1,3'"));
  CHECK(contains(capacity_there("./rll:1,3"), "0.6942419"));

  CHECK(contains(run_command({"draw", with_plus}).err, "--graph decoder"));
  CHECK(run_command({"draw", with_plus, "--graph", "constraint"}).err.empty());
  const std::string words = scratch.write("words.att", "0 1 0\n0 2 1\n2 1 0\n1\n");
  CHECK(contains(said_by({"draw", words}, 2), "--graph tree or decoder"));
  for (const char* graph : {"tree", "decoder"}) said_by({"draw", words, "--graph", graph}, 0);
}

TEST_CASE("a released stuffing encoder keeps its start, and a new one has no past") {
  const std::string released = CODOMATA_SOURCE "/tests/fixtures/stuffing.json";
  said_by({"check", released}, 0);
  CHECK(run_command({"encode", released}, "00000").out == "000010\n");
  const Scratch scratch;
  const std::string file = scratch.path("can.json");
  said_by({"design", "forbid:000000,111111", "--method", "stuffing", "-o", file}, 0);
  CHECK(run_command({"encode", file}, "00000").out == "000001\n");
}

TEST_CASE("a budget bounds the eigenvector, the splitting, the power and the proof") {
  const Scratch scratch;
  const std::string tight = scratch.write("21.att", charge_graph(21));
  const std::string loose = scratch.write("41.att", charge_graph(41));
  for (CommandWords call :
       std::vector<CommandWords>{{"design", tight, "--rate", "2:3"},
                                 {"draw", tight, "--rate", "2:3"},
                                 {"design", loose, "--rate", "2:3"},
                                 {"draw", loose, "--rate", "2:3", "--graph", "splitting"},
                                 {"design", "rll:0,6", "--rate", "18:19"},
                                 {"design", "rll:0,6", "--rate", "18:19", "--method", "principal"},
                                 {"design", "rll:2,10", "--rate", "8:16", "--method", "block"},
                                 {"design", "rds:600", "--rate", "1:2"}}) {
    call.insert(call.end(), {"--budget", "1000"});
    CHECK(contains(said_by(call, 3), "(--budget raises it)"));
  }
  said_by({"design", tight, "--rate", "2:3", "--method", "principal", "--budget", "1000"}, 1);
  said_by({"design", tight, "--rate", "1:2", "--budget", "1000"}, 0);
  CHECK(contains(
      said_by({"design", tight, "--rate", "2:3", "--method", "variable-length", "--max-edges", "100K"}, 3),
      "the search of variable-length"));
}

TEST_CASE("each rate and each method that design advises works") {
  const std::vector<std::array<std::string, 3>> failures{{"rll:1,7", "3:4", "splitting"},
                                                         {"rll:1,7", "3:4", "block"},
                                                         {"rll:1,7", "3:4", "principal"},
                                                         {"rll:1,7", "3:4", "enumerative"},
                                                         {"rll:1,3", "2:3", "poles"},
                                                         {"rll:1,3", "2:3", "variable-length"},
                                                         {"homopolymer:3", "191:96", "splitting"},
                                                         {"homopolymer:3", "191:96", "enumerative"},
                                                         {"rll:2,7", "1:2", "principal"},
                                                         {"rll:1,3", "1:2", "block"},
                                                         {"rll:2,7", "16:32", "enumerative"},
                                                         {"rll:2,7", "500:1000", "splitting"},
                                                         {"rll:2,7", "500:1000", "poles"},
                                                         {"rll:3,7", "2:5", "poles"}};
  for (const auto& [constraint, rate, method] : failures) {
    const auto design = [&name = constraint](std::string_view at, const std::string& by) {
      CommandWords call{"design", name, "--rate", std::string(at), "--method", by, "--json"};
      if (by == "splitting" || by == "principal") call.insert(call.end(), {"--enough", "99"});
      return run_command(call);
    };
    const Finished failed = design(rate, method);
    INFO(constraint, " ", rate, " ", method, ": ", failed.err);
    CommandWords rates = pieces_after(failed.err, "works at the rate ", ".\n");
    for (const std::string& list : pieces_after(failed.err, "rates that work are ", "\n")) {
      for (const std::string_view one : split(list, ',')) rates.emplace_back(one);
    }
    CHECK(!rates.empty());
    for (const std::string& other : rates) CHECK(design(other, method).status == 0);
    for (const std::string& other : pieces_after(failed.err, "--method ", "'"))
      CHECK(design(rate, other).status == 0);
  }
  const std::string principal = said_by({"design", "rll:2,7", "--rate", "1:2", "--method", "principal"}, 1);
  CHECK(pieces_after(principal, "--method ", "'") == CommandWords{"splitting", "poles"});
}

TEST_CASE("a limit is named with its true cause, and with no advice that fails") {
  const std::string refusal = said_by({"design", "rll:1,7", "--rate", "2:3", "--max-edges", "23"}, 3);
  CHECK(!contains(refusal, "shorter blocks"));
  CHECK(!contains(refusal, "enumerative"));
  CHECK(contains(said_by({"encode", "mfm"}, 1, "text"), "--symbols bytes"));
  said_by({"encode", "mfm", "--symbols", "bytes"}, 0, "text");
}

}  // namespace codomata::testing
