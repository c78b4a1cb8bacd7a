// Reads pictures back, as a person would.
#pragma once

#include <set>
#include <string>
#include <string_view>

namespace codomata::testing {

using Texts = std::multiset<std::string>;

// Each arrow between two named nodes of a graph, as "SOURCE -(LABEL)-> TARGET". The lines of a label
// are joined by ";", a marked arrow has "=" for "-", and a cut is named "…".
[[nodiscard]] Texts arrows_in(std::string_view dot);

// Each line of text that an SVG image shows.
[[nodiscard]] Texts texts_in_svg(std::string_view svg);

}  // namespace codomata::testing
