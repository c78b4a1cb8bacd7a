#include "support/generated.hpp"

#include <stdexcept>

namespace codomata::testing {
namespace {

// Every buffer is allocated at its exact size, so that the sanitizer sees any overrun.
constexpr const char* c_driver = R"(
#include <assert.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#define CODE_DECLARATIONS_ONLY
#include "code.c"

enum { most = 1 << 21 };
static code_symbol symbols[most], again[most];
static uint8_t bytes[most], pieces[most];
unsigned long long skimmed;
static const char *const statuses[] = {"ok", "full", "bad", "ambiguous"};

static size_t up_to(size_t limit, size_t available) {
  const size_t size = (size_t)rand() % (limit + 1);
  return size < available ? size : available;
}
static void *copy_of(const void *data, size_t size) { return memcpy(malloc(size), data, size); }

static size_t encode_in_pieces(size_t count, unsigned *padding) {
  code_encoder s;
  size_t read = 0, written = 0;
  code_encoder_init(&s);
  for (;;) {
    const size_t size = up_to(9, count - read), room = up_to(9, most);
    code_symbol *in = copy_of(symbols + read, size * sizeof *in);
    uint8_t *out = malloc(room);
    const int is_end = read == count;
    const code_result done = is_end ? code_encode_end(&s, 1, out, room) : code_encode(&s, in, size, out, room);
    assert(done.status == CODE_OK || done.status == CODE_FULL);
    memcpy(pieces + written, out, done.written);
    read += done.read, written += done.written;
    free(in), free(out);
    *padding = s.padding;
    if (is_end && done.status == CODE_OK) return written;
  }
}

static code_result decode_in_pieces(size_t size, unsigned padding, size_t limit) {
  code_decoder s;
  code_result total = {CODE_OK, 0, 0};
  const size_t whole = size == 0 ? 0 : size - 1;
  code_decoder_init(&s);
  for (;;) {
    const size_t count = up_to(limit, whole - total.read), room = up_to(limit, most - total.written);
    uint8_t *in = copy_of(bytes + total.read, count);
    code_symbol *out = malloc(room * sizeof *out);
    const int is_end = total.read == whole;
    const code_result done = is_end ? code_decode_end(&s, bytes[whole], size == 0 ? 0 : 8 - padding, out, room)
                                    : code_decode(&s, in, count, out, room);
    memcpy(again + total.written, out, done.written * sizeof *out);
    total.status = done.status, total.read += done.read, total.written += done.written;
    free(in), free(out);
    if (done.status == CODE_BAD_DATA || (is_end && done.status == CODE_OK)) return total;
  }
}

static void round_trip(size_t count, size_t size) {
  unsigned padding;
  size_t limit, round;
  fwrite(bytes, 1, size, stdout);
  assert(encode_in_pieces(count, &padding) == size && memcmp(pieces, bytes, size) == 0);
  assert(code_encode_all(symbols, count, 1, pieces, size).status == CODE_OK);
  for (limit = 1; limit < 1000; limit *= 6) {
    const code_result done = decode_in_pieces(size, padding, limit);
    assert(done.status == CODE_OK && done.written == count && memcmp(again, symbols, count * sizeof *again) == 0);
  }
  for (round = 0; round < 50 && size > 0; ++round) {
    const size_t part = size < 100 ? size : 100;
    bytes[up_to(part - 1, most)] = (uint8_t)rand();
    decode_in_pieces(part, (unsigned)up_to(9, most), 40);
  }
}

int main(int argument_count, char **arguments) {
  size_t count = 0, at;
  unsigned long long number;
  code_result done;
  assert(argument_count == 2);
  if (strcmp(arguments[1], "decode") == 0 || strcmp(arguments[1], "skim") == 0) {
    done = code_decode_all(bytes, fread(bytes, 1, most, stdin), 1, symbols, most);
    if (arguments[1][0] == 's') printf("%llu ", skimmed);
    count = done.written;
  } else {
    while (scanf("%llu", &number) == 1) symbols[count++] = (code_symbol)number;
    done = code_encode_all(symbols, count, 1, bytes, most);
    count = done.status == CODE_OK ? count : done.read - 1;
  }
  if (strcmp(arguments[1], "round-trip") == 0) {
    assert(done.status == CODE_OK);
    round_trip(count, done.written);
    return 0;
  }
  for (at = 0; at < count; ++at) printf("%llu ", (unsigned long long)symbols[at]);
  printf("%s", statuses[done.status]);
  return 0;
}
)";

std::string output_of(const Finished& run) {
  if (run.status != 0 || !run.err.empty()) throw std::runtime_error(run.err + run.out.substr(0, 2000));
  return run.out;
}

std::vector<std::string> strictly(std::vector<std::string> words) {
  for (const char* flag : {"-Wall", "-Wextra", "-Werror", "-pedantic", "-Wshadow", "-Wconversion"})
    words.emplace_back(flag);
  return words;
}

}  // namespace

CompiledCode::CompiledCode(std::vector<std::string> code, Tables tables) {
  code.insert(code.begin(), {"export", "--to", "c", "--name", "code"});
  std::string text = (tables == Tables::small ? "#define CODE_SMALL\n" : "") + output_of_command(code);
  const std::string source = scratch_.write("code.c", text);
  output_of(run_program(strictly({"g++", "-x", "c++", "-fsyntax-only", source})));
  if (const std::size_t count = text.rfind("s->position += bits"); count != std::string::npos)
    text.insert(count, "skimmed += bits; ");
  static_cast<void>(scratch_.write("code.c", "extern unsigned long long skimmed;\n" + text));
  output_of(
      run_program(strictly({"gcc", "-std=c99", "-fsanitize=address,undefined", "-fno-sanitize-recover=all",
                            source, scratch_.write("driver.c", c_driver), "-o", scratch_.path("driver")})));
}

std::string CompiledCode::encode(const std::string& symbols) const {
  return output_of(run_program({scratch_.path("driver"), "round-trip"}, symbols));
}

std::string CompiledCode::try_encode(const std::string& symbols) const {
  return output_of(run_program({scratch_.path("driver"), "encode"}, symbols));
}

std::string CompiledCode::try_decode(const std::string& bytes) const {
  return output_of(run_program({scratch_.path("driver"), "decode"}, bytes));
}

std::size_t CompiledCode::skimmed_bits(const std::string& bytes) const {
  return std::stoul(output_of(run_program({scratch_.path("driver"), "skim"}, bytes)));
}

std::string as_numbers(std::string_view bytes) {
  std::string text;
  for (const char byte : bytes) text += std::to_string(static_cast<unsigned char>(byte)) + ' ';
  return text;
}

std::string output_of_command(const std::vector<std::string>& words, const std::string& input) {
  const Finished run = run_command(words, input);
  if (run.status != 0) throw std::runtime_error(run.err);
  return run.out;
}

std::string simulate(const std::string& verilog) {
  const Scratch scratch;
  output_of(run_program(
      {"iverilog", "-g2005", "-Wall", "-o", scratch.path("compiled"), scratch.write("code.v", verilog)}));
  return run_program({"vvp", "-N", scratch.path("compiled")}).out;
}

std::string decoded_by_verilog(const std::string& code, const std::vector<std::string>& transfers,
                               int data_width) {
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

void synthesize(const std::string& verilog) {
  const Scratch scratch;
  output_of(run_program({"yosys", "-q", "-p",
                         "synth -noabc; check -assert; select -assert-none t:*LATCH* t:*latch*",
                         scratch.write("code.v", verilog)}));
}

}  // namespace codomata::testing
