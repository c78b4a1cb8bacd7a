#include <stdexcept>

#define ZLIB_CONST
#include <libdeflate.h>
#include <zlib.h>

#include "peers.hpp"

namespace codomata::peers {
namespace {

constexpr int raw_deflate_window = -15;

z_stream zlib_stream(std::string_view input, std::span<char> output) {
  z_stream stream{};
  stream.next_in = reinterpret_cast<const Bytef*>(input.data());
  stream.avail_in = static_cast<uInt>(input.size());
  stream.next_out = reinterpret_cast<Bytef*>(output.data());
  stream.avail_out = static_cast<uInt>(output.size());
  return stream;
}

void run_libdeflate(const auto& decompress, std::string_view coded, std::span<char> data) {
  libdeflate_decompressor* decompressor = libdeflate_alloc_decompressor();
  const auto status = decompress(decompressor, coded.data(), coded.size(), data.data(), data.size(), nullptr);
  libdeflate_free_decompressor(decompressor);
  if (status != LIBDEFLATE_SUCCESS) throw std::runtime_error("libdeflate failed");
}

}  // namespace

std::string deflate_huffman_only(std::string_view data) {
  std::string coded(compressBound(data.size()), '\0');
  z_stream stream = zlib_stream(data, coded);
  deflateInit2(&stream, Z_BEST_COMPRESSION, Z_DEFLATED, raw_deflate_window, MAX_MEM_LEVEL, Z_HUFFMAN_ONLY);
  const int status = deflate(&stream, Z_FINISH);
  deflateEnd(&stream);
  if (status != Z_STREAM_END) throw std::runtime_error("zlib failed");
  coded.resize(stream.total_out);
  return coded;
}

void zlib_inflate(std::string_view coded, std::span<char> data) {
  z_stream stream = zlib_stream(coded, data);
  inflateInit2(&stream, raw_deflate_window);
  const int status = inflate(&stream, Z_FINISH);
  inflateEnd(&stream);
  if (status != Z_STREAM_END) throw std::runtime_error("zlib failed");
}

void libdeflate_inflate(std::string_view coded, std::span<char> data) {
  run_libdeflate(libdeflate_deflate_decompress, coded, data);
}
void libdeflate_gunzip(std::string_view file, std::span<char> data) {
  run_libdeflate(libdeflate_gzip_decompress, file, data);
}

}  // namespace codomata::peers
