#include <fmt/core.h>

#include <codomata/automata/builder.hpp>
#include <codomata/automata/path_counting.hpp>
#include <codomata/codes/optimal/prefix_synchronized.hpp>
#include <codomata/core/detail/strings.hpp>

#include "build/symbols.hpp"

namespace codomata {
namespace {

// [matched][letter]: the longest start of `prefix` that the text then ends with.
std::vector<std::vector<std::size_t>> prefix_matcher(WordView prefix, Letter letters) {
  std::vector<std::vector<std::size_t>> next(prefix.size() + 1, std::vector<std::size_t>(letters));
  next[0][prefix[0]] = 1;
  std::size_t border = 0;
  for (std::size_t matched = 1; matched <= prefix.size(); ++matched) {
    next[matched] = next[border];
    if (matched == prefix.size()) break;
    next[matched][prefix[matched]] = matched + 1;
    border = next[border][prefix[matched]];
  }
  return next;
}

struct SynchronizedWords {
  std::string prefix;
  PathCounts paths;

  [[nodiscard]] const BigInteger& count() const { return paths.count(state_at(0), paths.longest()); }
};

SynchronizedWords most_words(const PrefixSynchronizedOptions& options, std::uint64_t length,
                             const Limits& limits) {
  limits.check(Limit::word_length, length, "a codeword");
  const Alphabet channel = Alphabet::digits(options.radix);
  const auto words_after = [&](const std::string& prefix) {
    return SynchronizedWords{
        prefix, {prefix_synchronized_words(channel.parse(prefix), channel, limits), length, limits}};
  };
  if (options.prefix &&
      options.prefix->find_first_not_of(digit_characters.substr(0, options.radix)) != std::string::npos) {
    throw InputError(fmt::format("the prefix {} may contain only the letters {}", in_quotes(*options.prefix),
                                 digit_characters.substr(0, options.radix)));
  }
  if (options.prefix) return words_after(*options.prefix);
  // The best prefix has about log2(length) letters.
  SynchronizedWords best = words_after("0");
  for (std::size_t ones = 1; ones <= length_for(length, 2) + 1; ++ones) {
    SynchronizedWords words = words_after(std::string(ones, '1') + '0');
    if (words.count() > best.count()) best = std::move(words);
  }
  return best;
}

PrefixSynchronizedCode first_synchronized_words(const SynchronizedWords& words, const Alphabet& symbols,
                                                const Limits& limits) {
  const Automaton& machine = words.paths.machine();
  limits.check(Limit::memory, symbols.size() * words.paths.longest(), "the table");
  WordList list(symbols.size(), limits);
  for (Letter symbol = 0; symbol < symbols.size(); ++symbol) {
    const Path path = words.paths.unrank(state_at(0), words.paths.longest(), symbol);
    list.set(symbol, machine.input_alphabet().spell(input_of(machine, path)));
  }
  return {words.prefix, std::move(list).table(symbols)};
}

InputError too_few_words(const SynchronizedWords& words, std::size_t wanted) {
  return InputError(
      fmt::format("the prefix {} allows {} of length {}, and the code needs {}", in_quotes(words.prefix),
                  counted(words.count().convert_to<std::uint64_t>(), "word"), words.paths.longest(), wanted));
}

}  // namespace

Automaton prefix_synchronized_words(WordView prefix, const Alphabet& channel, const Limits& limits) {
  if (prefix.empty()) throw InputError("the prefix cannot be empty");
  const std::size_t size = prefix.size();
  TransducerBuilder builder(channel, {}, limits, "the graph of synchronized words");
  builder.add_states(2 * size + 1);
  builder.set_initial(state_at(0));
  for (std::size_t at = 0; at < size; ++at) builder.add_edge(state_at(at), state_at(at + 1), prefix[at]);

  const auto next = prefix_matcher(prefix, channel.size());
  const auto state_for = [&](std::size_t matched) { return state_at(2 * size - matched); };
  for (std::size_t matched = 0; matched <= size; ++matched) {
    for (Letter letter = 0; letter < channel.size(); ++letter) {
      if (next[matched][letter] < size)
        builder.add_edge(state_for(matched), state_for(next[matched][letter]), letter);
    }
    std::size_t ahead = matched;
    const auto completes = [&](Letter letter) { return (ahead = next[ahead][letter]) == size; };
    if (std::ranges::find_if(prefix, completes) == prefix.end() - 1) builder.set_final(state_for(matched));
  }
  return std::move(builder).build();
}

PrefixSynchronizedCode prefix_synchronized(const Alphabet& symbols, const PrefixSynchronizedOptions& options,
                                           const Limits& limits) {
  // Only the shortest binary prefixes allow less than exponentially many words.
  constexpr std::uint64_t most_extra_letters = 256;
  const std::uint64_t shortest = options.prefix ? options.prefix->size() : 1;
  for (std::uint64_t length = options.length.value_or(shortest);; ++length) {
    const SynchronizedWords words = most_words(options, length, limits);
    if (words.count() >= symbols.size()) return first_synchronized_words(words, symbols, limits);
    if (options.length || length == shortest + most_extra_letters) throw too_few_words(words, symbols.size());
  }
}

PrefixSynchronizedCode prefix_synchronized(const PrefixSynchronizedOptions& options, const Limits& limits) {
  if (!options.length)
    throw InputError("a prefix-synchronized code needs symbols, or a length for its words");
  const SynchronizedWords words = most_words(options, *options.length, limits);
  if (words.count() == 0) throw too_few_words(words, 1);
  const auto count = std::min<BigInteger>(words.count(), UINT32_MAX).convert_to<std::uint64_t>();
  return first_synchronized_words(words, numbered_symbols(count, limits), limits);
}

}  // namespace codomata
