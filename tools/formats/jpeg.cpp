#include "format_examples.hpp"

#define main jpeg_main  // NOLINT(readability-identifier-naming)
#include "examples/formats/jpeg.cpp"

std::size_t codomata::examples::run_jpeg(std::string_view file, std::ostream* output) {
  const std::vector<Component> components = JpegReader(file).read();
  if (output != nullptr) print_coefficients(components, *output);
  std::size_t blocks = 0;
  for (const Component& component : components) blocks += component.blocks.size();
  return blocks;
}
