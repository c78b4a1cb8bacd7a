#include <fmt/core.h>

#include <codomata/codes/plain_side.hpp>
#include <codomata/core/detail/strings.hpp>
#include <codomata/core/detail/text_decoder.hpp>

namespace codomata {
namespace {

struct TokenReader {
  void feed(BitSpan input, BitWriter& output) {
    for (const char byte : input.chars()) {
      if (is_space(byte)) {
        finish(output);
        line += byte == '\n' ? 1 : 0;
      } else if (token.size() < longest) {
        token += byte;
      } else {
        fail(fmt::format("the token that begins {} is too long for a symbol", in_quotes(token)));
      }
    }
  }

  void finish(BitWriter& output) {
    try {
      if (!token.empty()) read(token, output);
    } catch (const InputError& error) {
      fail(error.what());
    }
    token.clear();
  }

  [[noreturn]] void fail(const std::string& cause) const { throw DataError(Error::Place{"", line}, cause); }

  std::function<void(std::string_view, BitWriter&)> read;
  std::size_t longest;
  std::string token{};
  std::uint64_t line = 1;
};

struct TokenWriter {
  void feed(BitSpan input, BitWriter& output) {
    for (std::size_t bit = 0; bit < input.size(); bit += width) {
      const std::string token = spell(input.field(bit, width));
      // At the very start, the character U+FEFF would be taken for a byte-order mark.
      if (std::exchange(has_written, true) || token.starts_with("\xef\xbb\xbf")) output.write(' ', 8);
      output.write_bytes(token);
    }
  }

  void finish(BitWriter& output) const {
    if (has_written) output.write('\n', 8);
  }

  unsigned width;
  std::function<std::string(std::uint64_t)> spell;
  bool has_written = false;
};

}  // namespace

Transcoder token_reader(std::function<void(std::string_view, BitWriter&)> read, std::size_t longest) {
  return chain(text_decoder(), 8, TokenReader{std::move(read), longest});
}

Transcoder token_writer(unsigned width, std::function<std::string(std::uint64_t)> spell) {
  return TokenWriter{width, std::move(spell)};
}

}  // namespace codomata
