#include <fmt/core.h>

#include <codomata/codes/robust/frames.hpp>
#include <codomata/core/detail/strings.hpp>

#include "properties/requirements.hpp"
#include "robustness/decoders/word_boundaries.hpp"

namespace codomata {
namespace {

Automaton messages_in_blocks(const Code& code, std::size_t size, const Limits& limits) {
  if (size == 0) throw InputError("a block needs at least one letter");
  require_root(code, "sending in blocks");
  require_prefix(code, "sending in blocks", limits);
  return message_automaton(code, limits);
}

}  // namespace

Word encode_blocks(const Code& code, WordView letters, std::size_t size, const Limits& limits) {
  Word blocks;
  for (const WordView word : split_into_words(messages_in_blocks(code, size, limits), letters)) {
    if (word.size() > size) {
      throw InputError(fmt::format("a block of {} cannot hold the codeword {}", counted(size, "letter"),
                                   in_quotes(code.channel().spell(word))));
    }
    const std::size_t room = size - blocks.size() % size;
    if (word.size() > room) append(blocks, word.first(room));
    append(blocks, word);
  }
  return blocks;
}

Recovery decode_blocks(const Code& code, WordView letters, std::size_t size, const Limits& limits) {
  const Automaton messages = messages_in_blocks(code, size, limits);
  Recovery recovery;
  for (WordView rest = letters; !rest.empty();) {
    const std::size_t start = letters.size() - rest.size();
    const WordView block = rest.first(std::min(size, rest.size()));
    rest = rest.subspan(block.size());
    const auto [cuts, stop] = scan(messages, block);
    append(recovery.letters, block.first(cuts.back()));
    if (starts_with(rest, block.subspan(cuts.back())) && stop == block.size()) continue;
    const bool is_only_filling = stop == block.size() && !rest.empty();
    recovery.gaps.push_back({recovery.letters.size(), start + cuts.back(), is_only_filling ? 0U : 1U});
  }
  return recovery;
}

}  // namespace codomata
