#include <algorithm>
#include <istream>

#include <fmt/core.h>

#include <codomata/core/detail/strings.hpp>
#include <codomata/core/detail/text_decoder.hpp>
#include <codomata/core/files.hpp>
#include <codomata/core/text.hpp>

namespace codomata {
namespace {

std::string with_line_feeds(std::string_view content) {
  std::string result;
  result.reserve(content.size());
  for (std::size_t end = 0; (end = content.find('\r')) != std::string_view::npos;) {
    result += content.substr(0, end);
    content.remove_prefix(end + 1);
    if (!content.starts_with('\n')) result += '\n';
  }
  result += content;
  return result;
}

// Takes bytes in chunks, so that an endless binary file is refused at its first zero.
class TextBuilder {
 public:
  explicit TextBuilder(std::string name) : name_(std::move(name)) {}

  void add(std::string_view bytes) {
    if (decoded_.size() == 0 && (bytes.starts_with("PK\3\4") || bytes.starts_with("\xd0\xcf\x11\xe0"))) {
      throw error_about(name_,
                        fmt::format("{} is a workbook or an archive, not text; save it as CSV", name_));
    }
    checked([&] { decoder_.feed(BitSpan(bytes), decoded_); });
  }

  Text finish() {
    checked([&] { decoder_.finish(decoded_); });
    return so_far();
  }

 private:
  [[nodiscard]] Text so_far() const { return {name_, with_line_feeds(decoded_.bits().chars())}; }

  void checked(const std::invocable auto& step) {
    const std::size_t start = decoded_.size() / 8;
    try {
      step();
    } catch (const DataError& error) {
      refuse_zeros_from(start);
      const Text text = so_far();
      throw error_at(text, 1 + std::ranges::count(text.content, '\n'), error.what());
    }
    refuse_zeros_from(start);
  }

  void refuse_zeros_from(std::size_t start) const {
    if (decoded_.bits().chars().find('\0', start) == std::string_view::npos) return;
    throw error_about(
        name_, fmt::format("{} is not text in UTF-8, UTF-16 or Windows-1252: it has zero bytes", name_));
  }

  std::string name_;
  Transcoder decoder_ = text_decoder();
  BitWriter decoded_;
};

}  // namespace

Text decode_text(std::string name, std::string_view bytes) {
  TextBuilder builder(std::move(name));
  builder.add(bytes);
  return builder.finish();
}

Text read_text(const std::string& path, const Limits& limits) {
  InputFile file(path);
  TextBuilder builder(file.name());
  std::string chunk(std::size_t{1} << 18, '\0');
  for (std::uint64_t size = 0; file.stream();) {
    file.stream().read(chunk.data(), std::ssize(chunk));
    limits.check(Limit::memory, size += file.stream().gcount(), "the text of " + file.name());
    builder.add({chunk.data(), static_cast<std::size_t>(file.stream().gcount())});
  }
  return builder.finish();
}

InputError error_at(const Text& text, std::size_t line, std::string_view cause) {
  return {Error::Place{text.name, line}, std::string(cause)};
}

}  // namespace codomata
