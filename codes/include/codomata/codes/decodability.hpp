// Whether a code can be decoded, and how soon. Each answer is a search of the pair graph, which is
// linear in the code's letters times its longest word for a table, and quadratic at worst.
#pragma once

#include <array>

#include <codomata/codes/code.hpp>
#include <codomata/core/outcome.hpp>

namespace codomata {

/// A string of channel letters with two meanings.
struct TwoParses {
  std::string text;
  std::array<Parse, 2> parses;
  std::array<Path, 2> paths;  ///< in the code's decoder_graph()
};

/// A shortest string with two parses, or none if the code is uniquely decodable.
[[nodiscard]] std::optional<TwoParses> find_ambiguity(const Code& code, const Limits& limits = {});

/// The witness as a sentence, such as "'010' is both 'a c' and 'b a'".
[[nodiscard]] std::string describe(const TwoParses& witness);

/// A codeword that is a prefix, or a suffix, of another one or equal to it.
struct NestedWords {
  std::string part;
  std::string whole;
};

/// None for a prefix code. In a code with state, it compares the words that can follow one state.
[[nodiscard]] std::optional<NestedWords> find_prefix_pair(const Code& code, const Limits& limits = {});
/// None for a suffix code. In a code with state, it compares the words that can lead to one state.
[[nodiscard]] std::optional<NestedWords> find_suffix_pair(const Code& code, const Limits& limits = {});

/// A string that can go on for ever, as `start` and then `loop` again and again, without settling
/// which codeword came first.
struct EndlessWait {
  std::string start;
  std::string loop;
};

/// The letters to read past a codeword's end before it is certain: 0 for a prefix code.
[[nodiscard]] Outcome<std::uint64_t, EndlessWait> deciphering_delay(const Code& code,
                                                                    const Limits& limits = {});

/// The sets of dangling suffixes of Sardinas and Patterson, each sorted. The last round contains the
/// empty word if the code is ambiguous; otherwise it brings nothing new. They are for people to
/// read: find_ambiguity() gives the verdict. Throws PropertyError unless code.is_table().
[[nodiscard]] std::vector<std::vector<std::string>> sardinas_patterson_sets(const Code& code,
                                                                            const Limits& limits = {});

}  // namespace codomata
