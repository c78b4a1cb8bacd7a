#include <doctest/doctest.h>

#include "support/generated.hpp"

namespace codomata::testing {
namespace {

std::string verilog_for(const std::string& code) {
  return output_of_command({"export", code, "--to", "verilog", "--name", "code", "--testbench"});
}

// What the decoder sends for the transfers, and then the end: data, "x" for an error and "." for the end.
std::string decoded(const std::string& code, const std::vector<std::string>& transfers, int data_width) {
  std::string steps;
  for (const std::string& bits : transfers) steps += "send(1'b0, 'b" + bits + "); ";
  const std::string module = "module probe; reg [" + std::to_string(transfers[0].size() - 1) +
                             ":0] data; wire [" + std::to_string(data_width - 1) + R"(:0] out;
    reg clock = 0, reset = 1, valid = 0, last = 0;
    wire ready, sent, ended, error;
    code_decoder decoder(clock, reset, valid, ready, data, last, sent, 1'b1, out, ended, error);
    always #1 clock = !clock;
    always @(posedge clock) if (sent) begin
      if (error) $write("x"); else if (!ended) $write("%0d", out);
      if (ended) begin $write("."); $finish; end
    end
    task send(input is_end, input [31:0] bits); begin
      valid <= 1; last <= is_end; data <= bits;
      @(posedge clock) while (!ready) @(posedge clock);
    end endtask
    initial begin @(posedge clock) reset <= 0; )" +
                             steps + "send(1'b1, 0); end\nendmodule\n";
  return simulate(output_of_command({"export", code, "--to", "verilog", "--name", "code"}) + module);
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
  CHECK(decoded("a=0,b=10", {"0", "1", "1", "1", "0", "1"}, 1) == "0x1x.");
  CHECK(decoded("mfm", {"10", "01", "11", "01", "00"}, 1) == "01x10.");
}

}  // namespace codomata::testing
