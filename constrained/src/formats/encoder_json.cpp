#include "encoder_json.hpp"

#include <algorithm>
#include <sstream>

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <codomata/core/detail/strings.hpp>

namespace codomata {
namespace {

// Blanks out comment lines and Markdown fences. No JSON string spans lines, so none is touched.
std::string without_remarks(std::string content) {
  for (std::size_t start = 0; start < content.size();) {
    const std::size_t size = std::min(content.find('\n', start), content.size()) - start;
    const std::string_view line = without_outer_spaces(std::string_view(content).substr(start, size));
    if (line.starts_with('#') || line.starts_with("//") || line.starts_with("```"))
      content.replace(start, size, size, ' ');
    start += size + 1;
  }
  return content;
}

// Takes the parser's events, so that a file of 2^16 edges for each state needs no tree.
// Depth 1 is inside the file's object, 2 inside one of its arrays, and 3 inside an edge.
class EncoderEvents {
 public:
  EncoderEvents(const Text& text, const Limits& limits)
      : text_(text), limits_(limits), in_(without_remarks(text.content)) {}

  EncoderJson parse() && {
    nlohmann::json::sax_parse(in_, this);
    return std::move(json_);
  }

  bool null() { return depth_ == 1 || add({"null"}); }
  bool boolean(bool value) { return add({value ? "true" : "false"}); }
  bool number_integer(std::int64_t value) { return add({std::to_string(value)}); }
  bool number_unsigned(std::uint64_t value) { return add({std::to_string(value)}); }
  bool number_float(double /*value*/, const std::string& typed) {
    return add({typed.ends_with(".0") ? typed.substr(0, typed.size() - 2) : typed});
  }
  bool string(const std::string& value) { return add({value, true}); }
  static bool binary(const nlohmann::json::binary_t& /*value*/) { return true; }

  bool start_object(std::size_t /*size*/) {
    if (depth_ == 2 && member_->is_array && name_ == "edges") {
      limits_.check(Limit::edges, json_.edges.size() + 1, "the encoder");
      json_.edges.push_back({line()});
      is_in_edge_ = true;
    } else if (depth_ > 0) {
      add({"{...}"});
    }
    ++depth_;
    return true;
  }

  bool start_array(std::size_t /*size*/) {
    if (depth_ == 1) {
      member_->is_array = true;
    } else {
      add({"[...]"});
    }
    ++depth_;
    return true;
  }

  bool end_object() { return end_array(); }
  bool end_array() {
    if (--depth_ == 2) is_in_edge_ = false;
    return true;
  }

  bool key(const std::string& name) {
    bool is_repeated = false;
    if (depth_ == 1) {
      const auto [place, is_new] = json_.members.try_emplace(name, JsonMember{line()});
      is_repeated = !is_new;
      member_ = &place->second;
      name_ = name;
    } else if (depth_ == 3 && is_in_edge_) {
      const auto* const known = std::ranges::find(edge_keys, name);
      field_ = known == edge_keys.end() ? nullptr : &json_.edges.back().values[known - edge_keys.begin()];
      is_repeated = field_ != nullptr && field_->has_value();
    }
    if (is_repeated) throw error_at(text_, line(), fmt::format("the key {} is there twice", in_quotes(name)));
    return true;
  }

  bool parse_error(std::size_t /*byte*/, const std::string& token, const nlohmann::json::exception& error) {
    // The cause stands between the parser's account of the place and its copy of the token.
    std::string_view cause = error.what();
    const std::size_t dash = cause.find(" - ");
    cause = dash == std::string_view::npos ? "a number is too large" : cause.substr(dash + 3);
    cause = cause.substr(0, cause.find("; last read"));
    const std::string_view near =
        std::string_view(token).substr(token.size() - std::min<std::size_t>(token.size(), 20));
    throw error_at(text_, line(), fmt::format("this is not JSON, at {}: {}", in_quotes(near), cause));
  }

 private:
  bool add(JsonScalar value) {
    if (depth_ == 0) throw error_at(text_, line(), "an encoder file is one JSON object");
    if (depth_ == 1 || (depth_ == 2 && member_->is_array)) {
      limits_.check(Limit::states, member_->values.size() + 1, "a list in the encoder file");
      member_->values.push_back(std::move(value));
    } else if (depth_ == 3 && is_in_edge_ && field_ != nullptr) {
      *field_ = std::move(value);
    }
    return true;
  }

  // Of the last character that the parser has read.
  std::size_t line() {
    const auto read = static_cast<std::size_t>(in_.rdbuf()->pubseekoff(0, std::ios::cur, std::ios::in));
    for (; counted_ + 1 < read; ++counted_) line_ += text_.content[counted_] == '\n' ? 1 : 0;
    return line_;
  }

  const Text& text_;
  Limits limits_;
  std::istringstream in_;
  std::size_t counted_ = 0;
  std::size_t line_ = 1;

  EncoderJson json_;
  std::size_t depth_ = 0;
  std::string name_;
  JsonMember* member_ = nullptr;
  bool is_in_edge_ = false;
  std::optional<JsonScalar>* field_ = nullptr;
};

}  // namespace

EncoderJson parse_encoder_json(const Text& text, const Limits& limits) {
  return EncoderEvents(text, limits).parse();
}

}  // namespace codomata
