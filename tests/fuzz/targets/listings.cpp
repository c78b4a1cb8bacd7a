#include <cmath>
#include <sstream>

#include <codomata/codes/integer/list.hpp>
#include <codomata/codes/optimal/phrase_code.hpp>
#include <codomata/codes/weights.hpp>
#include <codomata/constrained/source.hpp>
#include <codomata/core/detail/rows.hpp>
#include <codomata/core/detail/strings.hpp>
#include <codomata/core/detail/text_decoder.hpp>

#include "promises.hpp"
#include "targets.hpp"

namespace codomata::fuzz {
namespace {

void decode_text_in_pieces(std::string_view bytes) {
  BitWriter whole;
  BitWriter pieced;
  const bool is_text = attempt([&] { text_decoder().apply(BitSpan(bytes), whole); });
  const bool is_text_in_pieces = attempt([&] {
    Transcoder decoder = text_decoder();
    for (std::size_t at = 0; at < bytes.size(); at += 3) decoder.feed(BitSpan(bytes.substr(at, 3)), pieced);
    decoder.finish(pieced);
  });
  require(is_text == is_text_in_pieces, "text is text however it is cut");
  if (is_text) require(whole.bits().chars() == pieced.bits().chars(), "text is the same however it is cut");
}

Text table_file(const Table& table) {
  std::ostringstream out;
  write_table(out, table);
  return decode_text("written", out.str());
}

void rewrite_table(const Text& text) {
  const Table table = read_table(text);
  insist([&] { require(read_table(table_file(table)) == table, "a written table reads back"); });
}

void rewrite_phrases(const Text& text) {
  const auto code = read_phrase_code(text);
  if (!code) return;
  insist([&] {
    std::ostringstream written;
    write_phrase_code(written, *code);
    const auto back = read_phrase_code(decode_text("written", written.str()));
    require(back && back->rows == code->rows && back->tails == code->tails, "written phrases read back");
  });
}

void weigh(const Weights& weights) {
  require(std::isfinite(entropy(weights)) && entropy(weights) >= 0, "weights have an entropy");
  require(std::isfinite(weights.unit()), "weights have a unit");
}

}  // namespace

void fuzz_listings(std::string_view input) {
  decode_text_in_pieces(input);
  Text text;
  if (!attempt([&] { text = decode_text("input", input); })) return;
  require(is_utf8(text.content) && text.content.find('\r') == std::string::npos, "text is UTF-8 with LF");
  attempt([&] { rewrite_table(text); });
  attempt([&] { rewrite_phrases(text); });
  attempt([&] { weigh(read_weights(text)); });
  for (const DecimalMark mark : {DecimalMark::point, DecimalMark::comma})
    attempt([&] { weigh(read_localized_weights(text, mark)); });
  attempt([&] { require(!read_integers(text).values.empty(), "a list has a value"); });
  attempt([&] { return find_column_hint(text); });
  attempt([&] { return read_source(text, Alphabet::of_characters("ab"), small_limits); });
  attempt([&] { examine(*whole_catalogue().read(text, {.limits = small_limits})); });
}

}  // namespace codomata::fuzz
