// The JSON of an encoder file, as plain values that know their lines.
#pragma once

#include <map>
#include <optional>
#include <vector>

#include <codomata/constrained/encoder_codec.hpp>
#include <codomata/core/text.hpp>

namespace codomata {

struct JsonScalar {
  std::string text;  // a string's content, or anything else as JSON
  bool is_string = false;
};

struct JsonMember {
  std::size_t line = 0;
  bool is_array = false;
  std::vector<JsonScalar> values{};  // one unless it is an array; none for null
};

enum class EdgeKey { from, input, output, to };
inline constexpr std::array<std::string_view, 4> edge_keys{"from", "input", "output", "to"};

struct JsonEdge {
  std::size_t line = 0;
  std::array<std::optional<JsonScalar>, edge_keys.size()> values{};  // by EdgeKey
};

struct EncoderJson {
  std::map<std::string, JsonMember> members;
  std::vector<JsonEdge> edges;  // the objects in the member "edges"
};

// Throws an InputError with the line for text that is not JSON, and for a repeated key.
[[nodiscard]] EncoderJson parse_encoder_json(const Text& text, const Limits& limits);

// read_encoder(), with the names of the states.
[[nodiscard]] std::unique_ptr<Codec> read_encoder_codec(const Text& text, const Limits& limits);

}  // namespace codomata
