// Runs generated C and Verilog through the real tools.
#pragma once

#include "support/command.hpp"

namespace codomata::testing {

// The C for a code, compiled with a driver, under the sanitizers. Symbols are decimal numbers.
class CompiledCode {
 public:
  enum class Tables { usual, small };

  // `code` is the CODE argument with its options. Throws unless the C is clean, as C and as C++.
  explicit CompiledCode(std::vector<std::string> code, Tables tables = Tables::usual);

  // The raw stream, padded with ones. Throws unless the C also gives it in small pieces, decodes it
  // back, and survives damage to it.
  [[nodiscard]] std::string encode(const std::string& symbols) const;
  // Each is the symbols that it got through, and then "ok", "bad" or "ambiguous".
  [[nodiscard]] std::string try_encode(const std::string& symbols) const;
  [[nodiscard]] std::string try_decode(const std::string& bytes) const;
  // The bits of a stream that the decoder takes by its shortcut.
  [[nodiscard]] std::size_t skimmed_bits(const std::string& bytes) const;

 private:
  Scratch scratch_;
};

// Each byte as a decimal number.
[[nodiscard]] std::string as_numbers(std::string_view bytes);

// The output of a command that must succeed.
[[nodiscard]] std::string output_of_command(const std::vector<std::string>& words,
                                            const std::string& input = "");

// What the testbench in `verilog` prints in Icarus Verilog. Throws if it compiles with warnings.
[[nodiscard]] std::string simulate(const std::string& verilog);

// What the decoder sends for the transfers, and then the end: data, "x" for an error and "." for the end.
[[nodiscard]] std::string decoded_by_verilog(const std::string& code,
                                             const std::vector<std::string>& transfers, int data_width);

// Throws unless Yosys synthesizes every module, with no latch, loop or undriven wire.
void synthesize(const std::string& verilog);

}  // namespace codomata::testing
