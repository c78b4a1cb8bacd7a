#include "directions.hpp"

#include <fmt/core.h>

#include <codomata/automata/determinize.hpp>
#include <codomata/automata/invert.hpp>

namespace codomata {
namespace {

Transducer sequential_form(const Transducer& machine, std::string_view role,
                           std::string_view if_not_functional, const Limits& limits) {
  auto sequential = determinize(machine, limits);
  if (sequential) return *std::move(sequential);
  const std::string witness = describe(machine, sequential.witness());
  if (std::holds_alternative<Ambiguity>(sequential.witness())) {
    throw PropertyError(fmt::format("{}: {}", if_not_functional, witness));
  }
  throw PropertyError(
      fmt::format("the {} has unbounded delay, so no fixed memory can run it: {}", role, witness));
}

}  // namespace

SequentialPair both_directions(const Transducer& encoder, const Limits& limits) {
  if (encoder.has_addends()) throw InputError("a machine with addends has no tables for both directions");
  SequentialPair pair{
      sequential_form(encoder, "encoder", "a message has two encodings", limits),
      sequential_form(invert(encoder), "decoder", "the code is not uniquely decodable", limits)};
  if (pair.encoder.edge_count() == 0) throw InputError("the code has no codeword for these symbols");
  return pair;
}

}  // namespace codomata
