#include <fmt/core.h>

#include <codomata/automata/detail/att_lines.hpp>
#include <codomata/core/detail/rows.hpp>
#include <codomata/core/detail/strings.hpp>

namespace codomata {
namespace {

std::string replaced(std::string_view text, std::string_view part, std::string_view replacement) {
  std::string result;
  for (std::size_t at = 0; (at = text.find(part)) != std::string_view::npos;) {
    (result += text.substr(0, at)) += replacement;
    text.remove_prefix(at + part.size());
  }
  return result += text;
}

// Such as @P.CASE.NOM@ and @C.CASE@.
bool is_flag_diacritic(std::string_view field) {
  return field.size() > 4 && field[0] == '@' && field[2] == '.' && field.back() == '@' &&
         std::string_view("PNRDCUE").find(field[1]) != std::string_view::npos;
}

bool is_misread(std::string_view field, std::string_view name) {
  return is_epsilon_field(field) || reason_to_refuse(field) || name_in_field(field) != name;
}

std::string escaped_field(std::string_view name) {
  const bool is_special = is_misread(name, name);
  std::string field;
  for (const char character : name) {
    const auto byte = static_cast<unsigned char>(character);
    const bool is_disguised = is_special && byte < 0x80 && (field.empty() || byte == '\\' || byte == '@');
    if (byte <= ' ' || byte == 0x7f || is_disguised) {
      field += fmt::format("\\x{:02x}", byte);
    } else {
      field += character;
    }
  }
  return field;
}

}  // namespace

bool is_epsilon_field(std::string_view field) {
  return field.empty() || field == att_epsilon || field == "<epsilon>" || field == "@0@" ||
         field == "@_EPSILON_SYMBOL_@";
}

std::optional<std::string> reason_to_refuse(std::string_view field) {
  if (field == "@_IDENTITY_SYMBOL_@" || field == "@_UNKNOWN_SYMBOL_@" || field == "@_DEFAULT_SYMBOL_@" ||
      field == "**OTHER**") {
    return fmt::format("{} is a wildcard, which stands for any letter; list the letters instead",
                       in_quotes(field));
  }
  if (!is_flag_diacritic(field)) return std::nullopt;
  return fmt::format(
      "{} is a flag diacritic, and machines have no flags; foma's `eliminate flags` removes them, and a "
      "letter of that name starts with \\x40",
      in_quotes(field));
}

std::string name_in_field(std::string_view field) {
  if (field.find("@_") == std::string_view::npos) return unescaped(std::string(field));
  return unescaped(replaced(replaced(replaced(field, "@_SPACE_@", " "), "@_TAB_@", "\t"), "@_COLON_@", ":"));
}

std::string field_for_name(std::string_view name, AttDialect dialect) {
  if (dialect == AttDialect::openfst) return escaped_field(name);
  const bool is_foma = dialect == AttDialect::foma;
  std::string field =
      is_foma ? std::string(name) : replaced(replaced(name, " ", "@_SPACE_@"), "\t", "@_TAB_@");
  const bool breaks_columns = field.find_first_of(std::string_view("\t\n\v\f\r\0", 6)) != std::string::npos ||
                              (field != " " && without_outer_spaces(field) != field);
  // HFST also replaces @0@ inside a longer label.
  if (breaks_columns || is_misread(field, name) || field.find("@0@") != std::string::npos) {
    throw InputError(fmt::format("{} has no spelling for the letter {}; `dialect=openfst` has one",
                                 is_foma ? "foma" : "HFST", in_quotes(name)));
  }
  return field;
}

}  // namespace codomata
