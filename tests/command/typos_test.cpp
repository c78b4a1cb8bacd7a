// What a newcomer types, and a careless user.
#include <doctest/doctest.h>

#include <codomata/core/detail/strings.hpp>

#include "support/command.hpp"

namespace codomata::testing {
namespace {

void check_slip(const std::vector<std::string>& words, const std::string& advice,
                const std::string& input = "", int status = 2) {
  const Finished finished = run_command(words, input);
  CAPTURE(advice);
  CAPTURE(finished.err);
  CHECK(finished.status == status);
  CHECK(contains(finished.err, advice));
}

// What a shell command shows on a terminal. "$CODOMATA" is the command.
std::string on_a_terminal(const std::string& line, const std::string& setting = "TERM=xterm") {
  return run_program({"env", "-u", "NO_COLOR", "SHELL=/bin/sh", "CODOMATA=" + command_path(), setting,
                      "script", "-qec", line, "/dev/null"})
      .out;
}

}  // namespace

TEST_CASE("a mistyped code is not taken for another") {
  for (const char* words : {"{0,10,11}", "[0,10]", R"("0","10")", "a:0,b:10", "{a,ab}"})
    check_slip({"check", words}, "would be a letter of the code");
  CHECK(run_command({"check", "0,1:", "--alphabet", "01:"}).status == 0);
  CHECK(run_command({"check", "(,)(,))"}).status == 0);
  for (const char* words : {"a=0;b=10", "a=0 b=10"}) check_slip({"check", words}, "it has = twice");
  CHECK(run_command({"table", "==0,<==10,a\\x3db=11"}).out == "=\t0\n<=\t10\na=b\t11\n");
  for (const char* path : {"my,table.csv", "p=0.5.TSV"}) check_slip({"check", path}, "No such file");
  for (const char* letters : {"0,1", "0 1"})
    check_slip({"check", "0,1", "--alphabet", letters}, "side by side");
  CHECK(run_command({"check", "0,1", "--alphabet", "01,"}).status == 0);
}

TEST_CASE("a slip on the command line gets advice") {
  check_slip({"check", "0", "10", "11"}, "join words with commas");
  check_slip({"check", "Gamma"}, "did you mean 'gamma'?");
  check_slip({"check", "regex"}, "did you mean 'regex:'?");
  check_slip({"check", "rll:2,7"}, "is a constraint");
  check_slip({"version"}, "did you mean '--version'?");
  check_slip({"--json", "check", "0,1"}, "the command comes first");
  check_slip({"table", "0,1", "-o", "--count"}, "-o needs its FILE");
  check_slip({"draw", "0,1", "--enough", "2"}, "is for constraints");
  check_slip({"draw", "rll:1,3", "--offset", "1"}, "is for codes");
}

TEST_CASE("a stream in another form gets the option that reads it") {
  check_slip({"encode", "a=0,b=1"}, "--symbols chars", "abba", 1);
  check_slip({"encode", "97=0,98=1"}, "--symbols bytes", "abba", 1);
  const std::string packed =
      run_command({"encode", "97=0,98=1", "--symbols", "bytes", "--as", "packed"}, "ab").out;
  check_slip({"decode", "97=0,98=1"}, "--as packed", packed, 1);
  check_slip({"decode", "97=0,98=1", "--as", "packed"}, "--symbols bytes", packed, 1);
}

TEST_CASE("no input is lost to another argument") {
  const std::string rows = "a\t0\nb\t1\n";
  check_slip({"encode", "-"}, "only one input", rows);
  check_slip({"check", "-", "--weights", "-"}, "only one input", rows);

  const Scratch scratch;
  const std::string table = scratch.write("table.tsv", rows);
  const std::string message = scratch.write("message", "a b\n");
  check_slip({"encode", table, message, "-o", scratch.path("./table.tsv")}, "the code's own file");
  CHECK(contents_of(table) == rows);
  CHECK(run_command({"decode", table, "-o", message}, "012").status == 1);
  CHECK(run_command({"encode", table, message, "-o", message}).status == 0);
  CHECK(contents_of(message) == "01\n");
}

TEST_CASE("table hints at damage too") {
  check_slip({"table", "-"}, "spreadsheet", "a,0\nb,1\nc,10\nd,11\n", 0);
}

TEST_CASE("a source's matrix may have a title, and a faulty one is not blamed on AT&T text") {
  const std::vector<std::string> words{"check", "A=0,B=1,C=01", "--source", "-"};
  const std::string matrix = ",A,B,C\nA,1,0,1\nB,1,1,1\nC,1,1,1\n";
  CHECK(run_command(words, "sep=,\nWhat may follow\n\n" + matrix).status == 0);
  check_slip(words, "nor a matrix", matrix + "Total,3,2,3\n");
}

TEST_CASE("draw takes AT&T text as a code or as a constraint") {
  const Scratch scratch;
  const std::string code = scratch.write("code.att", "0 0 a 0\n0 0 b 10\n0\n");
  CHECK(run_command({"draw", code}).out == run_command({"draw", "a=0,b=10"}).out);
  CHECK(contains(run_command({"draw", scratch.write("words.att", "0 1 0\n1\n"), "--graph", "decoder"}).out,
                 "Decoder"));
  CHECK(run_command({"draw", scratch.write("constraint.att", "0 0 0\n0 1 1\n1 0 0\n")}).status == 0);
}

TEST_CASE("only a terminal gets colour, and it gets bits only if it asks") {
  const std::string verdict = R"("$CODOMATA" check 0,1)";
  CHECK(contains(on_a_terminal(verdict), "\x1b[32myes"));
  for (const std::string& plain : {on_a_terminal(verdict, "NO_COLOR=1"), on_a_terminal(verdict, "TERM=dumb"),
                                   on_a_terminal(verdict + " | cat")})
    CHECK(contains(plain, "decodable  yes"));

  const std::string raw = R"(echo a | "$CODOMATA" encode a=01011010,b=1 --as raw)";
  CHECK(contains(on_a_terminal(raw), "not written to a terminal"));
  CHECK(on_a_terminal(raw + " -o -") == "Z");
}

TEST_CASE("each command has examples in its help, and each option is in the reference") {
  const std::string reference = contents_of(CODOMATA_SOURCE "/docs/reference/commands.md") +
                                contents_of(CODOMATA_SOURCE "/docs/reference/limits.md");
  const std::string overview = run_command({"--help"}).out;
  int commands = 0;
  for (const std::string_view line : split(overview, '\n')) {
    if (!line.starts_with("  ") || line[2] == ' ') continue;
    const std::string command(split_at_spaces(line)[0]);
    CAPTURE(command);
    CHECK(contains(reference, "### " + command));
    const std::string help = run_command({command, "--help"}).out;
    CHECK(contains(help, "Examples:\n  codomata " + command));
    for (const std::string_view word : split_at_spaces(help)) {
      const std::string option(word.substr(0, word.find_first_of(":;,")));
      CAPTURE(option);
      if (option.starts_with("--")) CHECK(contains(reference, option));
    }
    ++commands;
  }
  CHECK(commands >= 16);
}

TEST_CASE("a spreadsheet's error is neither a comment nor a value") {
  const auto is_refused = [](const std::vector<std::string>& words, const std::string& file) {
    const Finished finished = run_command(words, file);
    return finished.status == 2 && contains(finished.err, ":2: ") && contains(finished.err, "failed formula");
  };
  for (const std::string cell : {"#DIV/0!", "#N/A", "#NAME?", "#NV", "#¡VALOR!"}) {
    CAPTURE(cell);
    CHECK(is_refused({"check", "-"}, "a,0\n" + cell + ",10\nc,11\n"));
    CHECK(is_refused({"check", "-"}, "a\t0\nb\t" + cell + "\nc\t11\n"));
    CHECK(is_refused({"build", "huffman"}, "a 1\n" + cell + " 2\nc 3\n"));
    CHECK(is_refused({"build", "huffman"}, "weight;symbol\n1;" + cell + "\n2;c\n"));
    CHECK(is_refused({"check", "a=0,b=1", "--source", "-"}, ",a,b\n" + cell + ",1,1\na,1,1\nb,1,0\n"));
    CHECK(is_refused({"compare", "-"}, "1\n" + cell + "\n3\n"));
  }
  CHECK(run_command({"table", "-"}, "#Note!\n# N/A\nsymbol,code,ratio\n\"#N/A\",0,#DIV/0!\nb,1,2\n").out ==
        "\"#N/A\"\t0\nb\t1\n");
}

}  // namespace codomata::testing
