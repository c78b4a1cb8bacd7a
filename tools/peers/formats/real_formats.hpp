// zlib and libjpeg-turbo, which write the files that the examples read, and read them too. Each throws if it
// fails.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

namespace codomata::peers {

// `strategy` is zlib's, from 0 to 4. A full header has a name, a comment, extra bytes and a checksum.
[[nodiscard]] std::string zlib_gzip(std::string_view data, int level = 6, int strategy = 0,
                                    bool has_full_header = false);
void zlib_gunzip(std::string_view file, std::span<char> data);

struct JpegRecipe {
  unsigned width;
  unsigned height;
  int quality = 85;
  int components = 3;
  int across = 2;  // the luminance's sampling factors
  int down = 2;
  unsigned restart_interval = 0;
  bool has_own_tables = false;
  bool has_scan_for_each_component = false;
};

// A picture with smooth parts, edges and noise at every scale.
[[nodiscard]] std::string libjpeg_picture(const JpegRecipe& recipe);
// Runs jpeg_read_coefficients(), and returns the number of blocks. It prints them as jpeg.cpp does, if there
// is a text.
std::size_t libjpeg_coefficients(std::string_view file, std::string* text);

}  // namespace codomata::peers
