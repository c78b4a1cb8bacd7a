#include "arguments/recovery_arguments.hpp"

#include <algorithm>

#include <fmt/core.h>

#include <codomata/core/detail/strings.hpp>

#include "arguments/weights_argument.hpp"
#include "output/print.hpp"

namespace codomata::cli {

Parameter frame_option() {
  return {"--frame", "KIND", "Keep damage within bounds: girod, blocks:LETTERS or markers:SYMBOLS"};
}

std::optional<Framing> framing_of(const Arguments& arguments) {
  const auto text = arguments.text("--frame");
  return text ? std::optional(Framing::parse(*text)) : std::nullopt;
}

std::optional<RecoveryOptions> recovery_options(const Arguments& arguments) {
  RecoveryOptions options{.framing = framing_of(arguments)};
  options.decoder = arguments.choice("--decoder", all_robust_decoders);
  if (options.decoder != RobustDecoder::viterbi_soft)
    arguments.refuse({"--weights"}, "goes with --decoder viterbi-soft");
  options.weights = given_weights(arguments);
  if (options.weights) std::ranges::for_each(options.weights->notes(), tell);
  return options.decoder || options.framing ? std::optional(options) : std::nullopt;
}

Exit report_recovery(const std::string& name, const Alphabet& channel, const Recovery& recovery) {
  const std::string_view unit = Packing::of_letters(channel).unit();
  if (recovery.corrected > 0) tell(fmt::format("{}: corrected {}", name, counted(recovery.corrected, unit)));
  if (recovery.gaps.empty()) return Exit::yes;
  const std::size_t places = recovery.gaps.size();
  const bool has_marks = std::ranges::any_of(recovery.gaps, [](const Gap& gap) { return gap.symbols > 0; });
  tell(fmt::format("{}: the stream is damaged{} near {} {}{}", name,
                   places > 1 ? fmt::format(" in {} places, first", places) : "", unit,
                   recovery.gaps[0].position, has_marks ? "; a question mark stands for what is lost" : ""));
  return Exit::no;
}

}  // namespace codomata::cli
