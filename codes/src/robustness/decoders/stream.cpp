#include <charconv>
#include <sstream>

#include <fmt/core.h>

#include <codomata/codes/robust/correction.hpp>
#include <codomata/codes/robust/frames.hpp>
#include <codomata/codes/robust/stream.hpp>
#include <codomata/core/detail/strings.hpp>
#include <codomata/core/detail/text_decoder.hpp>

#include "properties/requirements.hpp"
#include "stream/chunks.hpp"
#include "stream/spelling.hpp"

namespace codomata {
namespace {

void require_text_form(const StreamOptions& options) {
  if (options.form != CodedForm::text)
    throw InputError("frames and the decoders for damaged messages take channel data only as text");
  require_whole_message(options, "a frame or a decoder for damaged messages");
}

std::string whole_message(std::istream& in, const Limits& limits) {
  std::string bytes;
  for (std::vector<char> chunk(1 << 16); in;) {
    in.read(chunk.data(), std::ssize(chunk));
    bytes.append(chunk.data(), static_cast<std::size_t>(in.gcount()));
    limits.check(Limit::memory, bytes.size() * sizeof(Letter), "the message");
  }
  return bytes;
}

Word parse_received(const Alphabet& channel, std::string_view bytes) {
  if (channel.is_characters()) {
    const Packing letters = Packing::of_letters(channel);
    const Transcoder reader = chain(text_decoder(), 8, spelling_reader(channel, letters, Blanks::ignored));
    return letters.unpack(reader.apply(BitSpan(bytes)).bits());
  }
  try {
    return channel.parse(decode_text("the message", bytes).content);
  } catch (const InputError& error) {
    if (error.place().name.empty()) throw DataError(error.what());
    throw DataError(error.place(), std::string(error.cause()));
  }
}

std::vector<double> parse_ratios(std::string_view bytes) {
  const Text text = decode_text("the message", bytes);
  std::vector<double> ratios;
  for (const std::string_view token : split_at_spaces(text.content)) {
    const std::string_view number = token.substr(token.starts_with('+') && !token.starts_with("+-") ? 1 : 0);
    double ratio = 0;
    const auto [end, error] = std::from_chars(number.data(), number.data() + number.size(), ratio);
    if (error != std::errc() || end != number.data() + number.size()) {
      const bool is_number = error == std::errc::result_out_of_range;
      throw DataError("bit", ratios.size(),
                      in_quotes(token) + (is_number ? " is out of range" : " is not a number"));
    }
    ratios.push_back(ratio);
  }
  return ratios;
}

void require_agreement(const RecoveryOptions& how, const StreamOptions& options) {
  require_text_form(options);
  if (!how.decoder && !how.framing) throw InputError("recovery needs a decoder or a frame");
  if (how.weights && how.decoder != RobustDecoder::viterbi_soft)
    throw InputError("only the decoder viterbi-soft takes weights");
  if (!how.framing || (how.framing->kind == Framing::Kind::girod && how.decoder == RobustDecoder::backward))
    return;
  if (how.decoder || options.decoder)
    throw InputError("a frame has its own decoder; only girod can also run backward");
}

Recovery remove_framing(const Code& code, WordView letters, const RecoveryOptions& how,
                        const Limits& limits) {
  const auto [kind, size] = *how.framing;
  if (kind == Framing::Kind::blocks) return decode_blocks(code, letters, size, limits);
  if (kind == Framing::Kind::markers) return decode_markers(code, letters, size, limits);
  return decode_girod(code, letters, how.decoder ? ReadFrom::end : ReadFrom::start, limits);
}

Recovery recover(const Code& code, std::string_view bytes, const RecoveryOptions& how, const Limits& limits) {
  if (how.weights) {
    require_table(code, "soft decoding with weights");
    return decode_viterbi_soft(WeightedCode(code, *how.weights), parse_ratios(bytes), limits);
  }
  if (how.decoder == RobustDecoder::viterbi_soft)
    return decode_viterbi_soft(code, parse_ratios(bytes), limits);
  const Word letters = parse_received(code.channel(), bytes);
  if (how.framing) return remove_framing(code, letters, how, limits);
  if (how.decoder == RobustDecoder::backward) return decode_backward(code, letters, limits);
  if (how.decoder == RobustDecoder::two_way) return decode_two_way(code, letters, limits);
  if (how.decoder == RobustDecoder::viterbi) return decode_viterbi(code, letters, limits);
  if (how.decoder == RobustDecoder::alpha_prompt) return decode_alpha_prompt(code, letters, limits);
  return decode_resynchronizing(code, letters, limits);
}

// The user data between the gaps, from the codec's own decoder.
struct SavedText {
  std::vector<std::string> chunks;
  std::uint64_t symbols = 0;
};

SavedText saved_text(const Codec& codec, const Recovery& recovery, const StreamOptions& options) {
  const Packing letters = Packing::of_letters(codec.channel());
  const Transcoder decoder = codec.decoder(options.symbols, std::nullopt, options.limits);
  const PlainSide side = codec.plain(options.symbols, options.limits);
  SavedText saved;
  for (std::size_t gap = 0, start = 0; gap <= recovery.gaps.size(); ++gap) {
    const std::size_t end = gap < recovery.gaps.size() ? recovery.gaps[gap].at : recovery.letters.size();
    const BitWriter fields =
        decoder.apply(letters.pack(WordView(recovery.letters).subspan(start, end - start)).bits());
    saved.symbols += count_symbols(side, fields.bits());
    std::string& text =
        saved.chunks.emplace_back((side.writer ? side.writer->apply(fields.bits()) : fields).bits().chars());
    if (options.symbols == SymbolForm::tokens && text.ends_with('\n')) text.pop_back();
    start = end;
  }
  return saved;
}

void write_recovery(const Codec& codec, Recovery& recovery, std::ostream& out, const StreamOptions& options) {
  auto [chunks, total] = saved_text(codec, recovery, options);
  if (options.count && recovery.gaps.size() == 1 && *options.count >= total) {
    options.limits.check(Limit::memory, *options.count - total, "marking the lost symbols");
    recovery.gaps[0].symbols = *options.count - total;
  }

  const bool has_tokens = options.symbols == SymbolForm::tokens;
  const std::string mark = has_tokens ? lost_mark(codec.code().symbols()) : "?";
  bool has_text = false;
  const auto write = [&](std::string_view text) {
    if (text.empty()) return;
    out << (has_tokens && has_text ? " " : "") << text;
    has_text = true;
  };
  write(chunks[0]);
  for (std::size_t at = 0; at < recovery.gaps.size(); ++at) {
    for (std::uint64_t lost = 0; lost < recovery.gaps[at].symbols; ++lost) write(mark);
    total += recovery.gaps[at].symbols;
    write(chunks[at + 1]);
  }
  if (has_tokens && has_text) out << '\n';
  if (options.count && *options.count != total)
    throw DataError(fmt::format("the stream contains {}, not {}", counted(total, "symbol"), *options.count));
}

}  // namespace

Framing Framing::parse(std::string_view text) {
  if (text == "girod") return {Kind::girod};
  const auto parts = split(text, ':');
  if (parts.size() == 2 && parts[0] == "blocks")
    return {Kind::blocks, parse_unsigned(parts[1], "the letters of a block")};
  if (parts.size() == 2 && parts[0] == "markers")
    return {Kind::markers, parse_unsigned(parts[1], "the symbols between markers")};
  throw InputError(fmt::format("{} is not girod, blocks:LETTERS or markers:SYMBOLS", in_quotes(text)));
}

std::string_view name_of(RobustDecoder decoder) {
  constexpr std::array names{"backward", "two-way",      "resynchronizing",
                             "viterbi",  "viterbi-soft", "alpha-prompt"};
  return names.at(static_cast<std::size_t>(decoder));
}

StreamSummary encode_framed(const Codec& codec, std::istream& plain, std::ostream& coded, Framing framing,
                            const StreamOptions& options) {
  require_text_form(options);
  const Code& code = codec.code();
  const auto framed = [&](WordView letters) {
    if (framing.kind == Framing::Kind::girod) return encode_girod(code, letters, options.limits);
    if (framing.kind == Framing::Kind::blocks)
      return encode_blocks(code, letters, framing.size, options.limits);
    return encode_markers(code, letters, framing.size, options.limits);
  };
  static_cast<void>(framed({}));  // refuses an unsuitable code before anyone waits on the input
  std::istringstream message(whole_message(plain, options.limits));
  std::ostringstream bare;
  const StreamSummary summary = encode_stream(codec, message, bare, options);
  options.limits.check(Limit::memory, summary.letters * sizeof(Letter), "the message");
  const Word letters = framed(code.channel().parse(bare.view()));
  coded << code.channel().spell(letters) << '\n';
  return {summary.symbols, letters.size()};
}

Recovery recover_stream(const Codec& codec, std::istream& coded, std::ostream& plain,
                        const RecoveryOptions& how, const StreamOptions& options) {
  require_agreement(how, options);
  Recovery recovery = recover(codec.code(), whole_message(coded, options.limits), how, options.limits);
  write_recovery(codec, recovery, plain, options);
  return recovery;
}

}  // namespace codomata
