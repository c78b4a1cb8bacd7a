#include <codomata/codes/adaptive/adaptive.hpp>
#include <codomata/codes/att_code.hpp>
#include <codomata/codes/catalogue.hpp>
#include <codomata/codes/integer/family.hpp>
#include <codomata/codes/optimal/feedback.hpp>
#include <codomata/codes/optimal/phrase_code.hpp>
#include <codomata/core/detail/strings.hpp>

namespace codomata {
namespace {

void add_adaptive_codes(Catalogue& catalogue) {
  const std::string group = "Adaptive and packed codes, for encode and decode";
  const auto add_plain = [&](const std::string& name, const std::string& summary,
                             std::unique_ptr<Codec> (*make)()) {
    catalogue.add(
        Family{name, "", group, summary, [=](std::optional<std::string_view> parameters, const LoadOptions&) {
                 if (parameters) throw InputError(name + " takes no parameter");
                 return make();
               }});
  };
  add_plain("adaptive-huffman", "a Huffman tree that follows the bytes so far", adaptive_huffman);
  catalogue.add(Family{"dynamic-feedback", "[:M]", group,
                       "redundancy feedback over the last 2^M - 1 bytes; by default M is 15",
                       [](std::optional<std::string_view> length, const LoadOptions&) {
                         return length ? dynamic_feedback(parse_unsigned(*length, "M in dynamic-feedback:M"))
                                       : dynamic_feedback();
                       }});
  add_plain("adaptive-golomb", "runs of zero bits, in the Golomb code that suits those so far",
            adaptive_golomb);
  add_plain("simple-9", "the integers 1 to 2^28, packed into 32-bit words", simple9);
}

}  // namespace

Catalogue standard_catalogue() {
  Catalogue catalogue;
  for (const IntegerFamily& family : integer_families()) catalogue.add(catalogue_entry(family));
  add_adaptive_codes(catalogue);
  catalogue.add([](const Text& text, const LoadOptions& options) {
    const auto code = read_phrase_code(text);
    return code ? phrase_codec(*code, options.channel, options.limits) : nullptr;
  });
  catalogue.add([](const Text& text, const LoadOptions& options) {
    const auto code = read_feedback_code(text);
    return code ? feedback_codec(*code, options.limits) : nullptr;
  });
  catalogue.add(read_att_codec);
  return catalogue;
}

}  // namespace codomata
