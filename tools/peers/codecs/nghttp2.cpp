#include <stdexcept>

#include "peers.hpp"

// Only the static library has these, and no installed header declares them. They are as in nghttp2 1.52.
extern "C" {
struct Nghttp2Buffer {
  char* begin;
  char* end;
  char* position;
  char* last;
  char* mark;
};
void nghttp2_hd_huff_decode_context_init(std::uint16_t* state);
std::ptrdiff_t nghttp2_hd_huff_decode(std::uint16_t* state, Nghttp2Buffer* output, const char* input,
                                      std::size_t size, int is_last);
}

namespace codomata::peers {

std::size_t nghttp2_decode(std::string_view coded, std::span<char> data) {
  std::uint16_t state = 0;
  nghttp2_hd_huff_decode_context_init(&state);
  Nghttp2Buffer output{data.data(), data.data() + data.size(), data.data(), data.data(), data.data()};
  if (nghttp2_hd_huff_decode(&state, &output, coded.data(), coded.size(), 1) < 0)
    throw std::runtime_error("nghttp2 failed");
  return static_cast<std::size_t>(output.last - output.begin);
}

}  // namespace codomata::peers
