#include <array>
#include <stdexcept>

#include "peers.hpp"

// Only the static library has these, and no installed header declares them. They are as in zstd 1.5.4.
// NOLINTBEGIN(readability-identifier-naming)
extern "C" {
unsigned HUF_isError(std::size_t code);
std::size_t HUF_buildCTable_wksp(std::size_t*, const unsigned*, unsigned, unsigned, void*, std::size_t);
std::size_t HUF_writeCTable_wksp(void*, std::size_t, const std::size_t*, unsigned, unsigned, void*,
                                 std::size_t);
std::size_t HUF_readDTableX1_wksp(std::uint32_t*, const void*, std::size_t, void*, std::size_t, int);
std::size_t HUF_readDTableX2_wksp(std::uint32_t*, const void*, std::size_t, void*, std::size_t, int);
std::size_t HUF_compress1X_usingCTable(void*, std::size_t, const void*, std::size_t, const std::size_t*, int);
std::size_t HUF_compress4X_usingCTable(void*, std::size_t, const void*, std::size_t, const std::size_t*, int);
std::size_t HUF_decompress1X_usingDTable(void*, std::size_t, const void*, std::size_t, const std::uint32_t*,
                                         int);
std::size_t HUF_decompress4X_usingDTable(void*, std::size_t, const void*, std::size_t, const std::uint32_t*,
                                         int);
}
// NOLINTEND(readability-identifier-naming)

namespace codomata::peers {
namespace {

constexpr std::size_t huff0_block = 128 << 10;
constexpr unsigned huff0_longest_word = 11;  // its fastest loops need this
constexpr unsigned huff0_table_log = 12;
#ifdef __BMI2__
constexpr int huff0_flags = 1;
#else
constexpr int huff0_flags = 0;
#endif

std::size_t huff0_result(std::size_t code) {
  if (HUF_isError(code) != 0) throw std::runtime_error("Huff0 failed");
  return code;
}

}  // namespace

Huff0::Huff0(std::string_view data, Streams streams)
    : streams_(streams),
      encoding_table_(258),
      single_table_(1 + (1 << huff0_table_log), (huff0_table_log - 1) * 0x01000001),
      double_table_(1 + (1 << huff0_table_log), huff0_table_log * 0x01000001),
      coded_(data.size() * 3 / 2 + 2 * huff0_block, '\0') {
  std::array<unsigned, 256> counts{};
  for (const char byte : data) ++counts[static_cast<unsigned char>(byte)];
  unsigned last = 255;
  while (counts[last] == 0) --last;
  std::array<std::uint64_t, 2048> room{};
  const auto longest = static_cast<unsigned>(huff0_result(HUF_buildCTable_wksp(
      encoding_table_.data(), counts.data(), last, huff0_longest_word, room.data(), sizeof room)));
  std::array<char, 512> header{};
  const std::size_t size = huff0_result(HUF_writeCTable_wksp(
      header.data(), header.size(), encoding_table_.data(), last, longest, room.data(), sizeof room));
  huff0_result(HUF_readDTableX1_wksp(single_table_.data(), header.data(), size, room.data(), sizeof room,
                                     huff0_flags));
  huff0_result(HUF_readDTableX2_wksp(double_table_.data(), header.data(), size, room.data(), sizeof room,
                                     huff0_flags));
  encode(data);
}

void Huff0::encode(std::string_view data) {
  const auto compress = streams_ == Streams::one ? HUF_compress1X_usingCTable : HUF_compress4X_usingCTable;
  block_sizes_.clear();
  for (std::size_t start = 0, used = 0; start < data.size(); start += huff0_block) {
    const std::string_view block = data.substr(start, huff0_block);
    block_sizes_.push_back(huff0_result(compress(&coded_[used], coded_.size() - used, block.data(),
                                                 block.size(), encoding_table_.data(), huff0_flags)));
    used += block_sizes_.back();
  }
}

void Huff0::decode(std::span<char> data, Symbols symbols) const {
  const auto decompress =
      streams_ == Streams::one ? HUF_decompress1X_usingDTable : HUF_decompress4X_usingDTable;
  const std::uint32_t* table =
      symbols == Symbols::one_a_look_up ? single_table_.data() : double_table_.data();
  const char* coded = coded_.data();
  for (const std::size_t size : block_sizes_) {
    const std::size_t length = std::min(huff0_block, data.size());
    huff0_result(decompress(data.data(), length, coded, size, table, huff0_flags));
    coded += size;
    data = data.subspan(length);
  }
}

}  // namespace codomata::peers
