#include <algorithm>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <stdexcept>
#include <vector>

#include <jpeglib.h>

#include "real_formats.hpp"

namespace codomata::peers {
namespace {

jpeg_error_mgr* throwing_errors(jpeg_error_mgr& errors) {
  jpeg_std_error(&errors)->error_exit = [](j_common_ptr /*unused*/) {
    throw std::runtime_error("libjpeg failed");
  };
  return &errors;
}

// Squares of random shades at each scale, the larger the stronger, as in a photograph's spectrum.
std::uint8_t shade_at(unsigned x, unsigned y, unsigned channel) {
  double sum = 128;
  for (unsigned scale = 0; scale < 7; ++scale) {
    std::uint32_t hash = ((x + 3 * scale) >> scale) * 0x9e3779b1U ^ ((y + 5 * scale) >> scale) * 0x85ebca6bU ^
                         (scale > 3 ? channel : 0);
    hash = (hash ^ hash >> 15) * 0x2c1b3c6dU;
    sum += (static_cast<double>(hash >> 24) / 128 - 1) * 5 * std::pow(1.5, scale);
  }
  return static_cast<std::uint8_t>(std::clamp(sum, 0.0, 255.0));
}

}  // namespace

std::string libjpeg_picture(const JpegRecipe& recipe) {
  jpeg_error_mgr errors{};
  jpeg_compress_struct info{.err = throwing_errors(errors)};
  jpeg_create_compress(&info);
  unsigned char* memory = nullptr;
  unsigned long size = 0;
  jpeg_mem_dest(&info, &memory, &size);
  info.image_width = recipe.width;
  info.image_height = recipe.height;
  info.input_components = recipe.components;
  info.in_color_space = recipe.components == 1 ? JCS_GRAYSCALE : JCS_RGB;
  jpeg_set_defaults(&info);
  jpeg_set_quality(&info, recipe.quality, TRUE);
  info.comp_info[0].h_samp_factor = recipe.across;
  info.comp_info[0].v_samp_factor = recipe.down;
  info.restart_interval = recipe.restart_interval;
  info.optimize_coding = recipe.has_own_tables ? TRUE : FALSE;
  const std::vector<jpeg_scan_info> scans{{1, {0}, 0, 63}, {1, {1}, 0, 63}, {1, {2}, 0, 63}};
  if (recipe.has_scan_for_each_component) {
    info.scan_info = scans.data();
    info.num_scans = recipe.components;
  }
  jpeg_start_compress(&info, TRUE);
  const auto channels = static_cast<unsigned>(recipe.components);
  std::vector<JSAMPLE> row(recipe.width * channels);
  for (JSAMPROW start = row.data(); info.next_scanline < recipe.height;
       jpeg_write_scanlines(&info, &start, 1)) {
    for (unsigned at = 0; at < row.size(); ++at)
      row[at] = shade_at(at / channels, info.next_scanline, at % channels);
  }
  jpeg_finish_compress(&info);
  jpeg_destroy_compress(&info);
  std::string file(memory, memory + size);
  std::free(memory);
  return file;
}

std::size_t libjpeg_coefficients(std::string_view file, std::string* text) {
  jpeg_error_mgr errors{};
  jpeg_decompress_struct info{.err = throwing_errors(errors)};
  jpeg_create_decompress(&info);
  jpeg_mem_src(&info, reinterpret_cast<const unsigned char*>(file.data()), file.size());
  jpeg_read_header(&info, TRUE);
  jvirt_barray_ptr* const arrays = jpeg_read_coefficients(&info);
  std::size_t blocks = 0;
  for (int at = 0; at < info.num_components; ++at) {
    const jpeg_component_info& component = info.comp_info[at];
    blocks += component.width_in_blocks * component.height_in_blocks;
    if (text == nullptr) continue;
    *text += "component " + std::to_string(component.component_id) + ": " +
             std::to_string(component.width_in_blocks) + " x " + std::to_string(component.height_in_blocks) +
             " blocks\n";
    for (JDIMENSION row = 0; row < component.height_in_blocks; ++row) {
      JBLOCKROW found =
          *info.mem->access_virt_barray(reinterpret_cast<j_common_ptr>(&info), arrays[at], row, 1, FALSE);
      for (std::size_t place = 0; place < 64 * component.width_in_blocks; ++place)
        *text += std::to_string(found[place / 64][place % 64]) + (place % 64 == 63 ? "\n" : " ");
    }
  }
  jpeg_destroy_decompress(&info);
  return blocks;
}

}  // namespace codomata::peers
