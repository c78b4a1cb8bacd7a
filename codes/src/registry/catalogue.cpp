#include <algorithm>
#include <array>
#include <filesystem>
#include <ranges>

#include <fmt/core.h>

#include <codomata/codes/catalogue.hpp>
#include <codomata/core/detail/strings.hpp>
#include <codomata/core/text.hpp>

#include "formats/table_files.hpp"

namespace codomata {
namespace {

bool is_existing_path(std::string_view text) {
  std::error_code error;
  return text == "-" || std::filesystem::exists(text, error);
}

// Such as `golomb` or `Fibonacci-C2`.
bool is_shaped_like_a_name(std::string_view name) {
  const std::string text = lower_case(name);
  return text.size() > 2 && text[0] >= 'a' && text[0] <= 'z' &&
         text.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-") == std::string_view::npos;
}

bool is_shaped_like_inline_words(std::string_view text) {
  constexpr std::array extensions{".tsv", ".csv", ".txt", ".json", ".att"};
  if (std::ranges::any_of(extensions, [&](const char* end) { return lower_case(text).ends_with(end); }))
    return false;
  return text.find_first_of(",=") != std::string_view::npos ||
         text.find_first_not_of("0123456789") == std::string_view::npos;
}

// `{0,10}` and `a:0,b:10` are codes too, over more letters than their author meant.
void refuse_stray_punctuation(const Table& table) {
  std::string letters;
  for (const TableRow& row : table) letters += row.codeword;
  const std::size_t mark = letters.find_first_of("{}[]()\"':;");
  if (mark == std::string::npos ||
      lower_case(letters).find_first_of("0123456789abcdefghijklmnopqrstuvwxyz") == std::string::npos)
    return;
  throw InputError(
      fmt::format("{} would be a letter of the code; write words as in 0,10,11 or a=0,b=10, or if it is one, "
                  "name the letters with `alphabet`",
                  in_quotes(letters.substr(mark, 1))));
}

}  // namespace

void Catalogue::add(Family family) {
  if (family.name == "regex" || std::ranges::find(families_, family.name, &Family::name) != families_.end()) {
    throw InputError(fmt::format("there is a code named {} already", in_quotes(family.name)));
  }
  families_.push_back(std::move(family));
}

std::unique_ptr<Codec> Catalogue::read(const Text& text, const LoadOptions& options) const {
  // A line of any kind of file is an edge, and costs far more as a row than as text.
  options.limits.check(Limit::edges, std::ranges::count(text.content, '\n'), text.name);
  for (const auto& reader : std::views::reverse(readers_)) {
    if (auto codec = reader(text, options)) return codec;
  }
  auto noted = read_noted_table(text);
  if (auto hint = find_damage_hint(noted.table)) noted.notes.push_back(std::move(*hint));
  if (lower_case(text.name).ends_with(".att"))
    noted.notes.push_back(text.name + " does not start with an edge, so it is read as a table");
  Code code = in_input_named(text.name,
                             [&] { return Code::from_table(noted.table, options.channel, options.limits); });
  return std::make_unique<GraphCodec>(std::move(code), std::move(noted.notes));
}

std::unique_ptr<Codec> Catalogue::load(std::string_view definition, const LoadOptions& options) const {
  const std::string_view name = definition.substr(0, definition.find(':'));
  std::optional<std::string_view> parameters;
  if (name != definition) parameters = definition.substr(name.size() + 1);

  if (name == "regex" && parameters) {
    Code code = Code::from_regex(*parameters, options.channel, options.limits);
    if (std::ranges::any_of(code.channel().names(), [](const std::string& one) { return is_space(one[0]); }))
      throw InputError("white space cannot be a letter of the channel");
    return std::make_unique<GraphCodec>(std::move(code));
  }
  if (const auto family = std::ranges::find(families_, name, &Family::name); family != families_.end()) {
    return family->make(parameters, options);
  }
  if (!is_existing_path(definition) && is_shaped_like_a_name(name)) {
    std::vector<std::string> names{"regex:"};
    for (const Family& family : families_) names.push_back(family.name);
    throw InputError(fmt::format("{} is neither a file nor a built-in code{}", in_quotes(definition),
                                 suggestion(name, names)));
  }
  if (!is_existing_path(definition) && is_shaped_like_inline_words(definition)) {
    const Table table = parse_inline_table(definition);
    if (!options.channel) refuse_stray_punctuation(table);
    return std::make_unique<GraphCodec>(Code::from_table(table, options.channel, options.limits));
  }
  return read(read_text(std::string(definition), options.limits), options);
}

}  // namespace codomata
