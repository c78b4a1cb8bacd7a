#include "arguments/stream_arguments.hpp"

#include <algorithm>
#include <filesystem>
#include <thread>

#include <fmt/core.h>

#include "arguments/code_argument.hpp"
#include "output/print.hpp"

namespace codomata::cli {

Parameters stream_parameters() {
  return code_parameters() +
         Parameters{
             {"[FILE]", "", "The input; by default standard input"},
             {"--symbols", "FORM", "The user data; by default tokens", {"tokens", "chars", "bytes"}},
             {"--as", "FORM", "The channel data; by default text", {"text", "raw", "packed"}},
             {"--pad", "BIT", "What fills the last byte of a raw stream; by default 0", {"0", "1"}},
             {"--bit-order", "ORDER", "Which bit of a raw byte comes first; by default msb", {"msb", "lsb"}},
             {"--threads", "N", "Threads for a packed stream; by default up to 4"},
             output_option(),
         };
}

StreamOptions stream_options(const Arguments& arguments) {
  constexpr std::uint64_t most_threads = 256;
  refuse_shared_standard_input(arguments, {arguments.path("FILE")});
  if (std::error_code ignored;
      arguments.has("-o") && std::filesystem::is_regular_file(arguments.path("CODE"), ignored) &&
      std::filesystem::equivalent(arguments.path("CODE"), arguments.path("-o"), ignored))
    throw InputError("-o names the code's own file, without which nothing can be decoded");
  StreamOptions options{.count = arguments.number("--count"), .limits = arguments.limits()};
  if (arguments.text("--symbols") == "chars") options.symbols = SymbolForm::chars;
  if (arguments.text("--symbols") == "bytes") options.symbols = SymbolForm::bytes;
  if (arguments.text("--as") == "raw") options.form = CodedForm::raw;
  if (arguments.text("--as") == "packed") options.form = CodedForm::packed;
  if (arguments.text("--pad") == "1") options.padding = Padding::ones;
  if (arguments.text("--bit-order") == "lsb") options.bit_order = BitOrder::low_first;
  if (options.form != CodedForm::raw) arguments.refuse({"--pad", "--bit-order"}, "goes with --as raw");
  options.decoder = arguments.choice("--decoder", all_decoder_kinds);
  const std::uint64_t threads =
      arguments.number("--threads").value_or(std::clamp(std::thread::hardware_concurrency(), 1U, 4U));
  if (threads < 1 || threads > most_threads)
    throw InputError(fmt::format("--threads must be from 1 to {}", most_threads));
  options.threads = static_cast<unsigned>(threads);
  return options;
}

}  // namespace codomata::cli
