// Redundancy-feedback coding in its static form (Salomon, "Variable-length Codes for Data Compression",
// 1.10). A symbol owns several blocks of bits, and the choice among them carries the first bits of the
// rest of the stream. So a likely symbol can cost less than one bit.
#pragma once

#include <memory>

#include <codomata/codes/codec.hpp>
#include <codomata/codes/weights.hpp>

namespace codomata {

class FeedbackCode {
 public:
  static constexpr std::size_t longest_block = 16;

  /// Each row gives the first block of a symbol, which owns all blocks up to the next row's. Throws
  /// InputError unless the blocks are distinct strings of bits, all of one length up to longest_block,
  /// or if the last symbol owns more than half of them.
  explicit FeedbackCode(Table first_blocks);

  /// Shares out the blocks of `length` bits in proportion to the weights. By default there are at least
  /// 16 for each symbol. Throws InputError if there are fewer blocks than symbols.
  [[nodiscard]] static FeedbackCode from_weights(const Weights& weights,
                                                 std::optional<std::uint64_t> length = std::nullopt);

  /// The rows, in the order of their blocks.
  [[nodiscard]] const Table& table() const { return table_; }
  [[nodiscard]] unsigned length() const { return static_cast<unsigned>(table_[0].codeword.size()); }
  [[nodiscard]] std::uint32_t first_block(std::size_t row) const { return firsts_.at(row); }
  [[nodiscard]] std::uint32_t block_count(std::size_t row) const {
    return firsts_.at(row + 1) - firsts_[row];
  }

 private:
  Table table_;
  std::vector<std::uint32_t> firsts_;  // and then the number of all blocks
};

/// The graph. Its states are the bits that a block puts back before the rest of the stream.
[[nodiscard]] Code compile(const FeedbackCode& code, const Limits& limits = {});

/// The bits for each symbol in a long message from a source without memory, by iteration. Throws
/// InputError if a symbol has no row.
[[nodiscard]] double average_length(const FeedbackCode& code, const Weights& weights);

/// None unless the file declares redundancy feedback. Throws InputError for a malformed one.
[[nodiscard]] std::optional<FeedbackCode> read_feedback_code(const Text& text);

/// Writes a table file, so that read_feedback_code() gives the code back.
void write_feedback_code(std::ostream& out, const FeedbackCode& code);

/// Its encoder works from the end of the message, so it holds all of it, within Limit::memory.
[[nodiscard]] std::unique_ptr<Codec> feedback_codec(const FeedbackCode& code, const Limits& limits = {});

}  // namespace codomata
