#include "readers.hpp"

#include <codomata/codes/optimal/feedback.hpp>
#include <codomata/codes/optimal/phrase_code.hpp>

namespace codomata {

void add_built_table_readers(Catalogue& catalogue) {
  catalogue.add([](const Text& text, const LoadOptions& options) {
    const auto code = read_phrase_code(text);
    return code ? phrase_codec(*code, options.channel, options.limits) : nullptr;
  });
  catalogue.add([](const Text& text, const LoadOptions& options) {
    const auto code = read_feedback_code(text);
    return code ? feedback_codec(*code, options.limits) : nullptr;
  });
}

}  // namespace codomata
