#include "spelling.hpp"

#include <algorithm>
#include <array>

#include <fmt/core.h>

#include <codomata/core/detail/strings.hpp>
#include <codomata/core/errors.hpp>

namespace codomata {
namespace {

class SpellingReader {
 public:
  SpellingReader(const Alphabet& alphabet, const Packing& packing, Blanks blanks)
      : alphabet_(alphabet), width_(packing.width()), unit_(packing.unit()), blanks_(blanks) {
    auto names =
        std::make_shared<std::vector<std::string_view>>(alphabet.names().begin(), alphabet.names().end());
    std::ranges::sort(*names);
    sorted_names_ = std::move(names);
    for (std::size_t byte = 0; byte < by_byte_.size(); ++byte) {
      by_byte_.at(byte) = alphabet.find(std::string(1, static_cast<char>(byte)));
    }
  }

  void feed(BitSpan input, BitWriter& output) {
    for (const char byte : input.chars()) {
      std::optional<Letter> letter = by_byte_[static_cast<unsigned char>(byte)];
      if (!letter || !pending_.empty()) {
        if (blanks_ == Blanks::ignored && is_space(byte) && pending_.empty()) continue;
        pending_ += byte;
        letter = alphabet_.find(pending_);
        if (!letter && !may_go_on()) fail();
        if (!letter) continue;
        pending_.clear();
      }
      output.write(*letter, width_);
      ++position_;
    }
  }

  void finish(BitWriter& /*output*/) const {
    if (!pending_.empty() && !is_line_end()) fail();
  }

 private:
  [[nodiscard]] bool is_line_end() const {
    return pending_ == "\n" || pending_ == "\r\n" || pending_ == "\r";
  }

  [[nodiscard]] bool begins_a_name() const {
    const auto next = std::ranges::lower_bound(*sorted_names_, pending_);
    return next != sorted_names_->end() && next->starts_with(pending_);
  }

  // A character is read to its end before it is refused, so that the message can show it.
  [[nodiscard]] bool may_go_on() const {
    return begins_a_name() || is_line_end() || (pending_.size() < 4 && !is_utf8(pending_));
  }

  [[noreturn]] void fail() const {
    if (begins_a_name()) {
      throw DataError(unit_, position_,
                      fmt::format("the text ends with {}, inside a symbol", in_quotes(pending_)));
    }
    const bool is_after_line_end = pending_[0] == '\n' || pending_[0] == '\r';
    throw DataError(unit_, position_,
                    fmt::format("{} is not a {} of the code",
                                in_quotes(is_after_line_end ? pending_.substr(0, 1) : pending_),
                                blanks_ == Blanks::ignored ? "letter" : "symbol"));
  }

  Alphabet alphabet_;
  std::shared_ptr<const std::vector<std::string_view>> sorted_names_;
  std::array<std::optional<Letter>, 256> by_byte_;
  unsigned width_;
  std::string_view unit_;
  Blanks blanks_;
  std::string pending_;
  std::uint64_t position_ = 0;
};

struct SpellingWriter {
  void feed(BitSpan input, BitWriter& output) const {
    const auto names = alphabet.names();
    for (std::size_t bit = 0; bit < input.size(); bit += width) {
      for (const char byte : names[input.field(bit, width)])
        output.write(static_cast<unsigned char>(byte), 8);
    }
  }

  void finish(BitWriter& output) const { output.write_bytes(ending); }

  Alphabet alphabet;
  unsigned width;
  std::string ending;
};

}  // namespace

Transcoder spelling_reader(const Alphabet& alphabet, const Packing& packing, Blanks blanks) {
  return SpellingReader(alphabet, packing, blanks);
}

Transcoder spelling_writer(const Alphabet& alphabet, const Packing& packing, std::string_view ending) {
  return SpellingWriter{alphabet, packing.width(), std::string(ending)};
}

void require_visible_letters(const Alphabet& channel) {
  for (const std::string& name : channel.names()) {
    const bool is_mark = name.starts_with("\xef\xbb\xbf");
    if (is_mark || std::ranges::any_of(name, [](char byte) { return is_space(byte) || byte == '\0'; })) {
      throw InputError(fmt::format("the code has the letter {}, which would be lost in text",
                                   is_mark ? "U+FEFF, a byte-order mark" : in_quotes(name)));
    }
  }
}

}  // namespace codomata
