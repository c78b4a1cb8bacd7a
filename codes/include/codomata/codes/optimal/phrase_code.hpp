// Codes whose words stand for phrases: strings of source symbols.
#pragma once

#include <memory>

#include <codomata/codes/codec.hpp>
#include <codomata/codes/weights.hpp>

namespace codomata {

struct PhraseRow {
  Word phrase;
  std::string codeword;

  bool operator==(const PhraseRow&) const = default;
};

struct PhraseCode {
  Alphabet symbols;
  std::vector<PhraseRow> rows;
  std::vector<PhraseRow> tails{};  ///< rows that may stand only at the end of a message
  bool reads_bits = false;         ///< the symbols are 0 and 1, and a byte is eight of them
};

/// Gives a tail to each proper prefix of a phrase, so that every message can be encoded. Where the code
/// has a word to spare, all tails begin with it. Otherwise they are proper prefixes of codewords,
/// placed so that padding is not mistaken for them. Throws InputError if those are too few, which takes
/// fewer symbols than letters. Precondition: the phrases, and the codewords, are prefix codes.
[[nodiscard]] PhraseCode with_tails(PhraseCode code, std::size_t radix = 2, const Limits& limits = {});

/// Whether the count of symbols tells apart all readings of a raw stream that is padded with `digit`.
/// Linear. Precondition: the codewords are a prefix code.
[[nodiscard]] bool is_safe_padding(const PhraseCode& code, char digit);

/// The graph: each row is a loop at its first state, and each tail an edge to its second and last.
[[nodiscard]] Code compile(const PhraseCode& code, const std::optional<Alphabet>& channel = std::nullopt,
                           const Limits& limits = {});

/// Means over the rows, for a source without memory.
struct PhraseStatistics {
  double phrase_length = 0;
  double codeword_length = 0;

  [[nodiscard]] double letters_per_symbol() const { return codeword_length / phrase_length; }
};

/// `probabilities` are those of the code's symbols. Linear.
[[nodiscard]] PhraseStatistics phrase_statistics(const PhraseCode& code,
                                                 std::span<const double> probabilities);

/// None unless the file declares a phrase separator. Throws InputError for a malformed one.
[[nodiscard]] std::optional<PhraseCode> read_phrase_code(const Text& text);

/// Writes a table file, so that read_phrase_code() gives its phrases and words back.
void write_phrase_code(std::ostream& out, const PhraseCode& code);

/// The codec of compile(), which reads bytes as bits if the code says so.
[[nodiscard]] std::unique_ptr<Codec> phrase_codec(const PhraseCode& code,
                                                  const std::optional<Alphabet>& channel = std::nullopt,
                                                  const Limits& limits = {});

}  // namespace codomata
