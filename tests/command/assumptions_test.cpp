// A report says what it assumed, and which of its figures are of a part of the code.
#include <doctest/doctest.h>

#include "support/command.hpp"

namespace codomata::testing {
namespace {

void check_says(const std::vector<std::string>& words, const std::vector<std::string>& parts,
                const std::string& input = "", int status = 0) {
  const Finished finished = run_command(words, input);
  CAPTURE(finished.out);
  CAPTURE(finished.err);
  CHECK(finished.status == status);
  for (const std::string& part : parts) CHECK_MESSAGE(contains(finished.out + finished.err, part), part);
}

}  // namespace

TEST_CASE("the cut at 64 bits is no property of a family") {
  check_says({"check", "semaphore:110", "--json"}, {R"("memory": 2, "anticipation": 0)", R"("partial": {})"});
  check_says({"check", "fibonacci-c2", "--json"}, {R"("memory": 0, "anticipation": 1)"});
  check_says({"check", "lbe", "--json"}, {R"("kraft_sum": "1", "complete": true)", R"("notes": [])"});
  check_says({"check", "gamma", "--json"}, {R"("complete": null)", R"("unanswered": {"complete": "not known)",
                                            R"("kraft_sum": "of the words before the cut")"});
  check_says({"robustness", "gamma", "--trials", "9", "--json"},
             {R"("synchronizing": null)", R"("synchronizing": "not known: the graph is cut off)",
              R"("generating_series": null)", R"("average_length": "of the words before the cut")"});
  check_says({"robustness", "lbe", "--trials", "9", "--json"}, {R"("synchronizing": false)"});
  check_says({"check", "gamma", "--constraint", "rll:0,200", "--json"},
             {R"("obeys_constraint": "of the words before)"});
  check_says({"check", "semaphore:1", "--constraint", "rll:0,300"}, {"no: it can send"}, "", 1);
  check_says({"lengths", "gamma"}, {"(of the words before the cut)"});
  check_says({"compare", "zipf:1.1", "--code", "gamma"}, {"cut off at 64 bits"});
}

TEST_CASE("a sample of words is no property of a family") {
  for (const char* code : {"golomb:3", "regex:1*0(0|1[01])"}) {
    check_says({"robustness", code, "--trials", "9", "--json"},
               {R"("average_length": 3.5,)", R"("partial": {"sf": "of the sample")",
                R"("expected_loss": "of the sample")"});
  }
  check_says({"robustness", "minimal-binary:6", "--trials", "9", "--json"}, {R"("partial": {})"});
  check_says({"robustness", "fibonacci", "--trials", "9", "--weights", "-"},
             {"the most frequent gets the first word"}, "a 2\nb 1\n");
}

TEST_CASE("check names the letters that it inferred") {
  check_says({"check", "A,C,GA,GC,GG"}, {"A C G  (--alphabet names others)", "complete            yes"});
  check_says({"check", "A,C,GA,GC,GG", "--alphabet", "ACGT"}, {"complete            no"});
  check_says({"check", "0,10,110,...", "--json"}, {R"("alphabet": [".", "0", "1"])"});
}

TEST_CASE("check says which column it took for the codewords") {
  check_says({"check", "-"}, {"the second column was read as the codewords"}, "0 a\n01 b\n10 c\n");
  check_says({"check", "-"}, {"010 has two parses"}, "codeword symbol\n0 a\n01 b\n10 c\n", 1);
  check_says({"check", "-"}, {"the column 'code' was read, and not 'binary'"},
             "char,code,binary\na,97,0\nb,98,01\nc,99,10\n");
  check_says({"check", "-", "--json"}, {R"("notes": [])"}, "char,code,bits\na,0,1\nb,10,2\nc,01,2\n", 1);
}

TEST_CASE("every command that reads weights passes on their note, and takes their decimal mark") {
  const Scratch scratch;
  const std::string weights = scratch.write("w.tsv", "1\t12.500\n2\t3.400\n3\t150\n");
  for (std::vector<std::string> words : std::vector<std::vector<std::string>>{
           {"build", "huffman", weights},
           {"check", "1=0,2=10,3=11", "--weights", weights},
           {"robustness", "1=0,2=10,3=11", "--weights", weights},
           {"compare", "--code", "gamma", "--weights", weights},
           {"decode", "1=0,2=10,3=11", "--decoder", "viterbi-soft", "--weights", weights}}) {
    check_says(words, {"12500 with --decimal-mark comma; the first was assumed"}, "1");
    words.insert(words.end(), {"--decimal-mark", "comma"});
    const Finished told = run_command(words, "1");
    CHECK(told.status == 0);
    CHECK_FALSE(contains(told.out + told.err, "assumed"));
  }
  check_says({"build", "huffman", weights, "--decimal-mark", "comma"}, {"\n1\t0\n"});
}

TEST_CASE("compare's advice on a list with counts works") {
  const std::string counts = "value,count\n1,7\n2,3\n";
  check_says({"compare"}, {"give the file as --weights"}, counts, 2);
  check_says({"compare", "--code", "unary", "--weights", "-"}, {"1.3000"}, counts);
  check_says({"compare", "--code", "unary"}, {"both were read as values"}, "1,7\n2,3\n");
}

TEST_CASE("a file with the name of a built-in code is not passed over in silence") {
  const Scratch scratch;
  const std::string folder = std::filesystem::path(scratch.write("unary", "a 0\nb 0\n")).parent_path();
  CHECK(contains(run_program({"env", "-C", folder, command_path(), "check", "unary"}).err, "'./unary'"));
  CHECK(run_program({"env", "-C", folder, command_path(), "check", "./unary"}).status == 1);
}

TEST_CASE("build knows every built-in code") {
  check_says({"build", "synchronizing", "--code", "mfm"}, {"finite table"}, "", 1);
  check_says({"build", "ranked", "--code", "mfm"}, {"this code has state"}, "a 1\n", 1);
}

TEST_CASE("a symbol that a spreadsheet would compute is escaped, and reads back") {
  const Finished built =
      run_command({"build", "huffman"}, "=1+1 8\n@x 7\n+a 6\n-1+1 5\n-3 4\n- 3\n\"=a b\" 2\n");
  for (const char* field :
       {"\n\\x3d1+1\t", "\n\\x40x\t", "\n\\x2ba\t", "\n\\x2d1+1\t", "\n-3\t", "\n-\t", "\n\"\\x3da b\"\t"})
    CHECK_MESSAGE(contains(built.out, field), field);
  const Scratch scratch;
  const std::string table = scratch.write("t.tsv", built.out);
  const std::string message = "=1+1 @x +a -1+1 -3 -\n";
  CHECK(run_command({"decode", table}, run_command({"encode", table}, message).out).out == message);
  CHECK(run_command({"table", "a=-.,b=+0-,c=@A1"}).out == "a\t-.\nb\t+0-\nc\t\\x40A1\n");
}

TEST_CASE("a picture is drawn even if SIGCHLD is ignored") {
  const Scratch scratch;
  for (const char* name : {"x.svg", "x.png", "x.pdf"}) {
    CHECK(
        run_program({"env", "--ignore-signal=CHLD", command_path(), "draw", "0,10", "-o", scratch.path(name)})
            .status == 0);
    CHECK(contents_of(scratch.path(name)).size() > 500);
  }
  const std::string broken = scratch.write("dot", "#!/bin/sh\necho '<svg'\nexit 1\n");
  std::filesystem::permissions(broken, std::filesystem::perms::owner_all);
  CHECK(run_program({"env", "--ignore-signal=CHLD", "PATH=" + scratch.path(""), command_path(), "draw",
                     "0,10", "-o", scratch.path("y.svg")})
            .status == 2);
}

TEST_CASE("a replaced file keeps its ACL, and takes none from its folder") {
  const Scratch scratch;
  const std::string guarded = scratch.write("guarded", "");
  const std::string plain = scratch.write("plain", "");
  const Finished set = run_program({"setfacl", "-m", "user:1234:rw,group::---,other::---", guarded});
  if (contains(set.err, "not supported")) {
    MESSAGE("skipped: this file system has no ACLs");
    return;
  }
  REQUIRE(set.status == 0);
  REQUIRE(run_program({"setfacl", "-d", "-m", "user:4321:rw", scratch.path("")}).status == 0);
  for (const std::string& path : {guarded, plain}) {
    const std::string before = run_program({"getfacl", path}).out;
    CHECK(run_command({"table", "0,1", "-o", path}).status == 0);
    CHECK(run_program({"getfacl", path}).out == before);
    CHECK(contents_of(path) == "0\t0\n1\t1\n");
  }
}

}  // namespace codomata::testing
