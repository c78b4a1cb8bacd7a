#include <stdexcept>

#define ZLIB_CONST
#include <zlib.h>

#include "real_formats.hpp"

namespace codomata::peers {
namespace {

constexpr int gzip_window = 15 + 16;

z_stream gzip_stream(std::string_view input, std::span<char> output) {
  return {.next_in = reinterpret_cast<const Bytef*>(input.data()),
          .avail_in = static_cast<uInt>(input.size()),
          .next_out = reinterpret_cast<Bytef*>(output.data()),
          .avail_out = static_cast<uInt>(output.size())};
}

}  // namespace

std::string zlib_gzip(std::string_view data, int level, int strategy, bool has_full_header) {
  std::string file(data.size() * 9 / 8 + 1000, '\0');
  z_stream stream = gzip_stream(data, file);
  deflateInit2(&stream, level, Z_DEFLATED, gzip_window, 8, strategy);
  std::string text(300, 'x');
  auto* const bytes = reinterpret_cast<Bytef*>(text.data());
  gz_header header{.extra = bytes,
                   .extra_len = static_cast<uInt>(text.size()),
                   .name = bytes,
                   .comment = bytes,
                   .hcrc = 1};
  if (has_full_header) deflateSetHeader(&stream, &header);
  const int status = deflate(&stream, Z_FINISH);
  deflateEnd(&stream);
  if (status != Z_STREAM_END) throw std::runtime_error("zlib failed");
  file.resize(stream.total_out);
  return file;
}

void zlib_gunzip(std::string_view file, std::span<char> data) {
  z_stream stream = gzip_stream(file, data);
  inflateInit2(&stream, gzip_window);
  const int status = inflate(&stream, Z_FINISH);
  inflateEnd(&stream);
  if (status != Z_STREAM_END) throw std::runtime_error("zlib failed");
}

}  // namespace codomata::peers
