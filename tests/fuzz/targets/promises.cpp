#include "promises.hpp"

#include <sstream>

#include <codomata/codes/verdicts.hpp>
#include <codomata/constrained/encoder_codec.hpp>
#include <codomata/core/detail/strings.hpp>

namespace codomata::fuzz {
namespace {

StreamRun run_stream(decltype(encode_stream) transcode, const Codec& codec, std::string_view input,
                     const StreamOptions& options) {
  std::istringstream in{std::string(input)};
  std::ostringstream out;
  try {
    const StreamSummary summary = transcode(codec, in, out, options);
    return {out.str(), summary.damage.count == 0 ? StreamRun::End::done : StreamRun::End::damaged,
            summary.symbols};
  } catch (const Error& error) {
    require_readable(error);
    const bool is_data_error = dynamic_cast<const DataError*>(&error) != nullptr;
    return {out.str(), is_data_error ? StreamRun::End::bad_data : StreamRun::End::refused, 0, error.what()};
  }
}

void require_consistent(const Verdicts& verdicts, const Code& code) {
  require(verdicts.decoder.has_value() == verdicts.is_uniquely_decodable(),
          "just the uniquely decodable codes have a decoder");
  if (verdicts.ambiguity) {
    require(verdicts.ambiguity->paths[0] != verdicts.ambiguity->paths[1], "the two parses differ");
    require(!describe(*verdicts.ambiguity).empty(), "a witness has a sentence");
  }
  if (code.is_table() && (verdicts.is_prefix() || verdicts.is_suffix())) {
    require(verdicts.is_uniquely_decodable(), "prefix and suffix codes are uniquely decodable");
  }
}

void require_first_words_decode(const Codec& codec) {
  const Table rows = codec.rows({.count = 5}, small_limits);
  std::string letters;
  for (const TableRow& row : rows) letters += row.codeword + ' ';
  const StreamOptions options{.limits = small_limits};
  const StreamRun plain = run_decoder(codec, letters, options);
  if (plain.is_done()) require_round_trip(codec, plain.output, options);
  const bool is_plain_table = dynamic_cast<const GraphCodec*>(&codec) != nullptr && codec.code().is_table();
  if (is_plain_table && plain.end != StreamRun::End::refused) {
    require(plain.is_done() && plain.symbols == rows.size(), "codewords decode: " + plain.message);
  }
}

}  // namespace

const Catalogue& whole_catalogue() {
  static const Catalogue all = [] {
    Catalogue codes = standard_catalogue();
    add_encoders(codes);
    return codes;
  }();
  return all;
}

void require(bool holds, std::string_view promise) {
  if (!holds) throw std::logic_error("a promise is broken: " + std::string(promise));
}

void require_readable(const Error& error) {
  const std::string_view message = error.what();
  if (message.empty() || !is_utf8(message)) require(false, "messages are UTF-8: " + std::string(message));
}

StreamRun run_encoder(const Codec& codec, std::string_view plain, const StreamOptions& options) {
  return run_stream(encode_stream, codec, plain, options);
}

StreamRun run_decoder(const Codec& codec, std::string_view coded, const StreamOptions& options) {
  return run_stream(decode_stream, codec, coded, options);
}

void require_round_trip(const Codec& codec, std::string_view plain, StreamOptions options) {
  const StreamRun coded = run_encoder(codec, plain, options);
  if (!coded.is_done()) return;
  options.count = coded.symbols;
  const StreamRun back = run_decoder(codec, coded.output, options);
  // Some codes leave the padding of a raw stream in doubt even with a count, and say so.
  if (back.end == StreamRun::End::refused || back.message.starts_with("the last byte can be read")) return;
  require(back.is_done(), "what was encoded decodes: " + back.message);
  if (options.symbols == SymbolForm::bytes) {
    require(back.output == plain, "bytes come back");
  } else {
    const StreamRun again = run_encoder(codec, back.output, options);
    require(again.is_done() && again.output == coded.output, "symbols come back: " + again.message);
  }
}

void examine(const Codec& codec) {
  attempt([&] { require_consistent(check(codec.code(), small_limits), codec.code()); });
  attempt([&] { require_first_words_decode(codec); });
  require_round_trip(codec, "\1\2\1", {.symbols = SymbolForm::bytes, .limits = small_limits});
}

}  // namespace codomata::fuzz
