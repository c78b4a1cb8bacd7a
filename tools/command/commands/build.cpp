#include "commands/commands.hpp"

namespace codomata::cli {
namespace {

BuildOptions build_options(const Arguments& arguments) {
  BuildOptions options{.radix = arguments.number("--radix"),
                       .max_length = arguments.number("--max-length"),
                       .block = arguments.number("--block"),
                       .words = arguments.number("--words"),
                       .length = arguments.number("--length"),
                       .prefix = arguments.text("--prefix"),
                       .budget = given_budget(arguments),
                       .free_distance = arguments.number("--free-distance"),
                       .code = arguments.text("--code"),
                       .limits = arguments.limits(),
                       .catalogue = &full_catalogue(),
                       .order = arguments.choice("--order", all_canonical_orders)};
  if (const auto costs = arguments.text("--costs")) options.costs = LetterCosts::parse(*costs);
  return options;
}

BuiltCode build_from_input(const Arguments& arguments) {
  const BuildMethod& method = build_method(arguments.text("METHOD").value());
  const BuildOptions options = build_options(arguments);
  method.check(options);  // before anyone waits on standard input
  if (const auto data = arguments.text("--from-file")) {
    if (arguments.has("WEIGHTS")) throw InputError("give either WEIGHTS or --from-file, not both");
    return build_code(method, count_bytes(InputFile(*data).stream()), options);
  }
  if (method.from_options != nullptr && !arguments.has("WEIGHTS") &&
      (options.words || options.code || options.length || method.from_weights == nullptr)) {
    return build_code(method, options);
  }
  const std::string path = arguments.path("WEIGHTS");
  if (method.from_weights == nullptr && method.from_lengths != nullptr)
    return build_code(method, read_lengths(read_text(path, arguments.limits())), options);
  return build_code(method, load_weights(path, arguments), options);
}

Exit run_build(const Arguments& arguments) {
  BuiltCode code = build_from_input(arguments);
  std::ranges::transform(code.warnings, code.warnings.begin(), with_flags);
  OutputFile out(arguments.path("-o"));
  write_built_code(out.stream(), code);
  out.commit();
  for (const std::string& warning : code.warnings) tell(warning);
  return Exit::yes;
}

}  // namespace

Command build_command() {
  return {"build",
          "Build the best code for a source, as a table file",
          {"build huffman weights.tsv --max-length 15", "build huffman --from-file book.txt -o table.tsv"},
          {{"METHOD", "", "Such as huffman; 'codomata list' shows them all, with their options"},
           {"[WEIGHTS]", "", "A file with rows SYMBOL WEIGHT; by default standard input"},
           decimal_mark_option(),
           {"--from-file", "DATA", "Take as weights how often each byte occurs in DATA"},
           {"--radix", "R", "The channel's letters, from 2 to 36; by default 2"},
           {"--max-length", "L", "The most letters in a codeword"},
           {"--costs", "LIST", "What each letter costs, such as 1,3,2"},
           {"--block", "K", "Code K symbols at a time"},
           {"--words", "N", "How many codewords there may be"},
           {"--length", "L", "The letters in every codeword of a block code"},
           {"--prefix", "WORD", "What every codeword starts with"},
           {"--free-distance", "D", "The least distance between two messages of one length"},
           {"--code", "CODE", "The code whose words or lengths the method starts from"},
           {"--order", "ORDER", "Which symbols canonical serves first; by default the shortest",
            names_in(all_canonical_orders)},
           {"--budget", "STEPS", "How long a search may go on before it settles for the best so far"},
           output_option()},
          run_build};
}

}  // namespace codomata::cli
