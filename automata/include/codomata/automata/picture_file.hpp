// From dot text to image files, through Graphviz's program `dot`, which is found on the PATH.
#pragma once

#include <string>
#include <string_view>

namespace codomata {

enum class PictureFormat { dot, svg, png, pdf };

/// The format that the extension of `path` names, in either case: dot for .dot, .gv or none.
/// Throws InputError for any other.
[[nodiscard]] PictureFormat picture_format_of(const std::string& path);

/// The bytes of the image. Graphviz runs without a shell, and is not needed for PictureFormat::dot.
/// Throws InputError if it is missing, or with its message if it fails.
[[nodiscard]] std::string render_dot(std::string_view dot, PictureFormat format);

/// Renders in picture_format_of(path), and replaces the file only on success. "-" is standard output.
void save_picture(std::string_view dot, const std::string& path);

}  // namespace codomata
