#include "shell/channel_report.hpp"

#include <fmt/format.h>

#include <codomata/constrained/bit_stuffing.hpp>
#include <codomata/constrained/violation.hpp>

#include "core/src/strings.hpp"

namespace codomata::cli {
namespace {

void report_shape(Report& report, const std::string& kind, std::optional<Rate> rate,
                  const Transducer& graph) {
  report.put("kind", kind);
  report.put("rate", rate ? Json::array({rate->p, rate->q}) : Json());
  report.put("states", graph.state_count());
  report.row("encoder", fmt::format("{}{}, {}", kind, rate ? fmt::format(" {}:{}", rate->p, rate->q) : "",
                                    counted(graph.state_count(), "state")));
}

void report_kind(Report& report, const FixedRateEncoder& encoder, const Limits& limits) {
  report_shape(report, "fixed-rate", encoder.rate(), encoder.machine());
  const auto loss = find_loss(encoder, limits);
  report.verdict("lossless", "lossless", !loss, loss ? describe(encoder, *loss) : "");
  const auto ahead = look_ahead(encoder, limits);
  report.put("look_ahead", ahead ? Json(*ahead) : Json());
  if (!loss)
    report.row("look-ahead",
               ahead ? counted(*ahead, "codeword") : "unbounded: " + describe(encoder, ahead.witness()));
  const std::size_t tail = tail_length(encoder, limits);
  report.put("tail", tail);
  if (ahead) report.row("tail", counted(tail, "codeword"));
  const auto window = sliding_window(encoder, limits);
  const bool is_stateless = ahead && window;
  report.verdict(
      "decoder_without_state", "decoder without state", is_stateless,
      is_stateless ? "it sees " + counted(window->memory + 1 + window->anticipation, "codeword") : "");
}

void report_kind(Report& report, const VariableRateEncoder& encoder, const Limits& /*limits*/) {
  report_shape(report, "variable-rate", std::nullopt, encoder.machine());
  const double rate = average_rate(encoder);
  report.put("average_rate", rate);
  report.row("average rate", fmt::format("{:.6f} bits a letter, for random data", rate));
}

// That each principal state has paths enough was proved on loading.
void report_kind(Report& report, const EnumerativeEncoder& encoder, const Limits& /*limits*/) {
  report_shape(report, "enumerative", encoder.rate(), encoder.graph());
  report.put("principal_states", encoder.graph().final_states().size());
  report.row("principal states", std::to_string(encoder.graph().final_states().size()));
  report.verdict("lossless", "lossless", true);
  report.put("look_ahead", 0);
  report.row("look-ahead", counted(0, "codeword"));
}

}  // namespace

void report_encoder(Report& report, const AnyEncoder& encoder, const Limits& limits) {
  std::visit([&](const auto& held) { report_kind(report, held, limits); }, encoder);
}

bool report_obedience(Report& report, const Codec& codec, const Constraint& constraint,
                      const Limits& limits) {
  const auto* encoder = dynamic_cast<const EncoderCodec*>(&codec);
  const auto* enumerative =
      encoder != nullptr ? std::get_if<EnumerativeEncoder>(&encoder->definition()) : nullptr;
  const auto whole = enumerative != nullptr ? std::nullopt : codec.code().uncut(limits);
  // The graph of an integer code shows the values, unless only the whole family breaks the constraint.
  auto violation = enumerative != nullptr ? find_violation(*enumerative, constraint, limits)
                                          : find_violation(codec.code(), constraint, limits);
  if (!violation && whole && codec.code().is_cut()) violation = find_violation(*whole, constraint, limits);
  report.put("constraint", constraint.name());
  const std::string label = "obeys " + abridged(constraint.name());
  if (!violation) {
    report.verdict("obeys_constraint", label, true);
    if (enumerative == nullptr && !whole) report.mark_as_of(before_the_cut, {"obeys_constraint"});
    report.put("violation", {});
    return true;
  }
  const std::string input =
      fmt::format("{}", fmt::join(violation->message.symbols, encoder != nullptr ? "" : " "));
  const bool is_foreign =
      codec.channel().find(violation->forbidden) && !constraint.channel().find(violation->forbidden);
  std::string reason = fmt::format("it can send {}{}\n  {}", abridged(violation->forbidden),
                                   is_foreign ? ", which is not a letter of the constraint" : "",
                                   abridged(fmt::format("{}", fmt::join(violation->message.codewords, " "))));
  if (violation->message.symbols != violation->message.codewords) {
    reason += "  =  " + (input.empty() ? "the empty message" : abridged(input));
  }
  report.verdict("obeys_constraint", label, false, reason);
  report.put("violation", Json::object({{"symbols", violation->message.symbols},
                                        {"codewords", violation->message.codewords},
                                        {"text", violation->text},
                                        {"forbidden", violation->forbidden}}));
  return false;
}

}  // namespace codomata::cli
