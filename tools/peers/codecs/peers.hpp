// The hand-tuned codecs that the benchmarks measure against. They are compiled for this processor.
// Each prepares its tables beforehand, works from memory to memory, and throws if it fails.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace codomata::peers {

// Zstandard's Huffman coder, with one table for all the data, in its blocks of 128 KiB.
class Huff0 {
 public:
  enum class Streams { one, four };
  enum class Symbols { one_a_look_up, two_a_look_up };

  Huff0(std::string_view data, Streams streams);
  void encode(std::string_view data);
  void decode(std::span<char> data, Symbols symbols) const;

 private:
  Streams streams_;
  std::vector<std::size_t> encoding_table_;
  std::vector<std::uint32_t> single_table_;
  std::vector<std::uint32_t> double_table_;
  std::string coded_;
  std::vector<std::size_t> block_sizes_;
};

// A raw DEFLATE stream that uses Huffman codes only.
[[nodiscard]] std::string deflate_huffman_only(std::string_view data);
void zlib_inflate(std::string_view coded, std::span<char> data);
void libdeflate_inflate(std::string_view coded, std::span<char> data);
void libdeflate_gunzip(std::string_view file, std::span<char> data);

// Returns the bytes written. Precondition: `data` has room for them.
std::size_t nghttp2_decode(std::string_view coded, std::span<char> data);

void protobuf_decode(std::span<const std::uint8_t> bytes, std::span<std::uint64_t> values);

// `name` is "gamma", "delta" or "fibonacci". Precondition: `words` has room for the codewords.
void sdsl_encode(std::string_view name, std::span<const std::uint64_t> values,
                 std::span<std::uint64_t> words);
void sdsl_decode(std::string_view name, std::span<const std::uint64_t> words,
                 std::span<std::uint64_t> values);

}  // namespace codomata::peers
