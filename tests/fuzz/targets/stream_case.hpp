#pragma once

#include <codomata/codes/stream.hpp>

namespace codomata::fuzz {

/// An input of the form NAME, a line end, three digits and data.
///
/// NAME is a sample codec of stream_case.cpp or a family of the catalogue; any other text picks one of
/// them. The digits are the action, the SymbolForm, and flags: 1 pads with ones, 2 puts the low bit first.
struct StreamCase {
  const Codec* codec;
  std::uint8_t action;
  StreamOptions options;
  std::string_view data;
};

/// None if the input is too short. A codec builds each of its stages once, and lasts for the whole run.
[[nodiscard]] std::optional<StreamCase> read_stream_case(std::string_view input);

}  // namespace codomata::fuzz
