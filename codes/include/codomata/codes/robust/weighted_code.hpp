#pragma once

#include <codomata/codes/codec.hpp>
#include <codomata/codes/weights.hpp>

namespace codomata {

/// A finite table, and how often each of its words is sent. The damage that an error does depends on both.
class WeightedCode {
 public:
  /// Symbols are matched by name, and one without a weight is never sent. Throws PropertyError unless
  /// code.is_table(), and InputError if a symbol of positive weight has no row.
  WeightedCode(Code code, const Weights& weights);
  /// The source that suits the code best: each probability is in proportion to radix^-length.
  explicit WeightedCode(Code code);

  /// A table is taken as it is. An integer or regular code is cut down to a table of the words that are sent:
  /// those of the weights' symbols, or of assign_by_rank() if the code has none of these symbols, or without
  /// weights its first 32. Damage can turn these into other codewords, so the table also gets, with
  /// probability 0, each of the first 2,048 words that is at most three times as long as the longest sent.
  /// Throws PropertyError for any other kind of code.
  [[nodiscard]] static WeightedCode from_codec(const Codec& codec, const std::optional<Weights>& weights,
                                               const Limits& limits = {});

  [[nodiscard]] const Code& code() const { return code_; }
  /// Both are by symbol.
  [[nodiscard]] std::span<const Word> words() const { return words_; }
  [[nodiscard]] std::span<const double> probabilities() const { return probabilities_; }
  [[nodiscard]] double average_length() const;

 private:
  Code code_;
  std::vector<Word> words_;
  std::vector<double> probabilities_;
};

}  // namespace codomata
