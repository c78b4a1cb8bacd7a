// The pictures of graphs that are too large to build whole.
#pragma once

#include <codomata/codes/pictures.hpp>

namespace codomata {

[[nodiscard]] Picture draw_tree(const Code& code, const PictureSize& size, const Limits& limits);
[[nodiscard]] Picture draw_pair_graph(const Code& code, const PictureSize& size, const Limits& limits);

}  // namespace codomata
