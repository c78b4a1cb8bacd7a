#include <fmt/core.h>

#include <codomata/codes/decodability.hpp>

#include "parts.hpp"

namespace codomata {

IntegerCode::Parts::Parts(std::string code_name, IntegerGraph code_graph, Subcode code_words,
                          const Limits& code_limits, std::optional<Subcode> padded_words)
    : name(std::move(code_name)),
      graph(std::move(code_graph)),
      words(code_words),
      padded(padded_words),
      limits(code_limits),
      search(path_search(graph.transducer(words, IntegerGraph::Excess::dropped))),
      is_cut(graph.is_cut(padded.value_or(words))) {}

const Code& IntegerCode::Parts::exact_code() const {
  return exact.get([&] {
    const Code code = Code::from_numbers(graph.transducer(padded.value_or(words)), limits);
    return is_cut ? code.cut_from(graph.language(padded.value_or(words))) : code;
  });
}

Transducer IntegerCode::Parts::written_graph() const {
  return (padded ? Code::from_numbers(graph.transducer(words), limits) : exact_code()).decoder_graph();
}

const Code& IntegerCode::Parts::guarded_code() const {
  // A graph that has yet to learn the sign would put a guard in the way of the other sign's words.
  if (!is_cut || search.greatest < UINT64_MAX || graph.variants.is_signed) return exact_code();
  return guarded.get([&] {
    return Code::from_numbers(graph.transducer(padded.value_or(words), IntegerGraph::Excess::guarded),
                              limits);
  });
}

bool IntegerCode::Parts::is_prefix() const {
  return !has_prefix_pair.get([&] { return find_prefix_pair(exact_code(), limits).has_value(); });
}

void IntegerCode::Parts::require_prefix(std::string_view need) const {
  if (!is_prefix()) throw PropertyError(fmt::format("{} is not a prefix code, so {}", name, need));
}

IntegerCode::IntegerCode(std::string name, IntegerGraph graph, Subcode words, const Limits& limits)
    : IntegerCode(std::make_shared<const Parts>(std::move(name), std::move(graph), words, limits)) {}
IntegerCode::IntegerCode(std::shared_ptr<const Parts> parts)
    : parts_(std::move(parts)), ready_table_(&parts_->ready_table) {}

IntegerCode IntegerCode::variant(const IntegerOptions& options) const {
  const IntegerGraph::Variants& offered = parts_->graph.variants;
  const bool has_sign_bit = options.sign == SignMapping::sign_bit;
  if (options.unary && !offered.with_run_of_zeros)
    throw InputError("`unary` is for unary, golomb and rice, and not for " + name());
  if (options.lenient && (!offered.with_padded_forms || has_sign_bit))
    throw InputError(fmt::format("{}{} has no padded forms for `lenient` to allow", name(),
                                 has_sign_bit ? " with a sign bit" : ""));
  if (offered.is_signed && options.sign.value_or(SignMapping::zigzag) != SignMapping::zigzag)
    throw InputError(name() + " has signs of its own, and takes no `signed`");
  if (options.lenient)
    return IntegerCode(std::make_shared<const Parts>(name(), parts_->graph, parts_->words, parts_->limits,
                                                     offered.with_padded_forms));
  const IntegerCode code =
      options.unary == Bit::zero
          ? IntegerCode(name() + " in zeros", parts_->graph, *offered.with_run_of_zeros, parts_->limits)
          : *this;
  return has_sign_bit ? code.with_sign_bit() : code;
}

bool IntegerCode::is_signed() const { return parts_->graph.variants.is_signed; }
const std::string& IntegerCode::name() const { return parts_->name; }
const Code& IntegerCode::code() const { return parts_->exact_code(); }
bool IntegerCode::is_cut() const { return parts_->is_cut; }
std::uint64_t IntegerCode::min_value() const { return parts_->search.least; }
std::uint64_t IntegerCode::max_value() const { return parts_->search.greatest; }
const PathSearch& PathSearch::of(const IntegerCode& code) { return code.parts_->search; }

IntegerCode IntegerCode::with_sign_bit() const {
  parts_->require_prefix("no sign bit can follow its words");
  const std::string zero = codeword(min_value());
  // A state of this graph, and how many bits of `zero` led to it; none if others did.
  using Place = std::pair<std::uint32_t, std::optional<std::size_t>>;
  IntegerGraph graph(parts_->limits);
  const Subcode doubled =
      graph.machine(Place{parts_->words.state, 0}, [&](const Place& place, const auto& to) {
        const auto& [state, matched] = place;
        std::vector<Subcode> ways;
        for (const auto& [bit, next] : parts_->graph.edges(matched == 0 ? parts_->words : Subcode{state})) {
          const char letter = bit == Bit::one ? '1' : '0';
          const auto now_matched =
              matched && zero[*matched] == letter ? std::optional(*matched + 1) : std::nullopt;
          Subcode rest{next.state};
          if (next.state == IntegerGraph::end.state) {
            rest = graph.field(now_matched == zero.size() ? 0 : 1);
          } else if (next.state != IntegerGraph::cut.state) {
            rest = to({next.state, now_matched});
          }
          ways.push_back(graph.word({&letter, 1}, rest + 2 * next.addend));
        }
        return graph.either(ways);
      });
  return {name() + " with a sign bit", std::move(graph), doubled, parts_->limits};
}

}  // namespace codomata
