#include <doctest/doctest.h>

#include "support/generated.hpp"

namespace codomata::testing {
namespace {

std::string verilog_for(const std::string& code) {
  return output_of_command({"export", code, "--to", "verilog", "--name", "code", "--testbench"});
}

}  // namespace

TEST_CASE("generated Verilog passes its testbench") {
  const Scratch scratch;
  // Its decoder needs the codeword before, and its first state is never entered again.
  const std::string differential =
      scratch.write("differential.att", "2 0 0 0\n2 1 1 1\n0 0 0 0\n0 1 1 1\n1 1 0 1\n1 0 1 0\n0\n1\n2\n");
  // Nothing tells its states apart, so it has no window.
  const std::string parity = scratch.write("parity.att", "0 0 0 0\n0 1 1 1\n1 0 0 1\n1 1 1 0\n0\n1\n");
  for (const std::string& code : std::vector<std::string>{"a=0,b=001,c=011", "a=AC,b=GT,c=TT",
                                                          "regex:1*0[01]", "mfm", differential, parity}) {
    CAPTURE(code);
    CHECK(simulate(verilog_for(code)) == "PASS\n");
  }
  CHECK(contains(verilog_for(differential), "sliding-block decoder, with memory 1 and anticipation 0"));
  CHECK(!contains(verilog_for(parity), "sliding-block"));
  synthesize(verilog_for(differential));
}

TEST_CASE("the testbench fails a wrong module") {
  std::string verilog = verilog_for("a=0,b=10,c=11");
  const std::string shift = "word <= word << 1;";
  verilog.replace(verilog.find(shift), shift.size(), "word <= word;");
  CHECK(contains(simulate(verilog), "FAIL"));
}

TEST_CASE("a generated decoder marks errors and carries on") {
  CHECK(decoded_by_verilog("a=0,b=10", {"0", "1", "1", "1", "0", "1"}, 1) == "0x1x.");
  CHECK(decoded_by_verilog("mfm", {"10", "01", "11", "01", "00"}, 1) == "01x10.");
}

TEST_CASE("a generated sliding-block decoder marks a wrong state once, and a wrong tail") {
  const Scratch scratch;
  // A one is sent as 00 and as 11 by turns.
  const std::string turns = scratch.write("turns.att", "0 0 0 01\n0 1 1 00\n1 1 0 01\n1 0 1 11\n0\n1\n");
  CHECK(decoded_by_verilog(turns, {"00", "01", "11", "00"}, 1) == "1011.");
  CHECK(decoded_by_verilog(turns, {"00", "01", "00", "01", "11", "00", "00"}, 1) == "10x011x.");
  CHECK(decoded_by_verilog(turns, {"11", "00", "11"}, 1) == "x11.");
  synthesize(verilog_for(turns));
  synthesize(verilog_for("franaszek"));
}

TEST_CASE("a keyword may name the modules, which are SystemVerilog too") {
  const Scratch scratch;
  for (const std::string name : {"module", "always", "join", "logic"}) {
    const std::string file = scratch.write(
        "code.v",
        output_of_command({"export", "franaszek", "--to", "verilog", "--name", name, "--testbench"}));
    CHECK(run_program({"iverilog", "-g2012", "-o", scratch.path("compiled"), file}).status == 0);
  }
}

}  // namespace codomata::testing
