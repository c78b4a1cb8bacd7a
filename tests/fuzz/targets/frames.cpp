#include <codomata/core/detail/checksum.hpp>

#include "promises.hpp"
#include "stream_case.hpp"
#include "targets.hpp"

namespace codomata::fuzz {
namespace {

enum class FrameAction { decode, seal_and_decode, pack_and_damage };
constexpr unsigned frame_action_count = 3;

std::string_view take_bytes(std::string_view& data, std::uint64_t count) {
  const std::string_view taken = data.substr(0, count);
  data.remove_prefix(taken.size());
  return taken;
}

// A byte below 255, or else the eight after it.
std::uint64_t take_number(std::string_view& data) {
  BitSpan bits(take_bytes(data, 1));
  if (bits.chars() == "\xff") bits = BitSpan(take_bytes(data, 8));
  return bits.empty() ? 0 : bits.field(0, static_cast<unsigned>(bits.size()));
}

// A frame with the right header and checksums, as docs/reference/formats.md describes it. Each block in
// `data` is three numbers, for what follows, the bits and the symbols, and then the payload.
std::string sealed_frame(const Codec& codec, SymbolForm form, std::string_view data) {
  BitWriter frame;
  std::size_t sealed = 0;
  std::uint64_t sum = 0;
  const auto seal = [&] {
    sum = checksum(frame.bits().bytes().subspan(sealed), sum);
    frame.write(sum, 64);
    sealed = frame.size() / 8;
  };
  frame.write_bytes("\211CDM\1");
  frame.write(static_cast<std::uint8_t>(form), 8);
  frame.write(codec.fingerprint(), 64);
  seal();
  while (!data.empty()) {
    frame.write(take_number(data), 8);
    const std::uint64_t bits = take_number(data);
    frame.write(bits, 64);
    frame.write(take_number(data), 64);
    seal();
    frame.write_bytes(take_bytes(data, bits / 8 + (bits % 8 == 0 ? 0 : 1)));
    seal();
  }
  return std::string(frame.bits().chars());
}

// The first number of `data` chooses the place, and the rest is the message.
void pack_and_damage(const Codec& codec, std::string_view data, const StreamOptions& options) {
  const std::uint64_t place = take_number(data) * 7;
  require_round_trip(codec, data, options);
  const StreamRun packed = run_encoder(codec, data, options);
  if (!packed.is_done()) return;
  const std::string& frame = packed.output;
  require(frame.starts_with(sealed_frame(codec, options.symbols, "")),
          "this target seals as the library does");
  std::string flipped = frame;
  char& byte = flipped[place / 8 % frame.size()];
  byte = static_cast<char>(byte ^ 1 << place % 8);
  for (const std::string& damaged : {flipped, frame.substr(0, place % frame.size()), frame + '\0'}) {
    const StreamRun run = run_decoder(codec, damaged, options);
    require(run.end == StreamRun::End::bad_data, "damage is found");
    require(options.symbols != SymbolForm::bytes || data.starts_with(run.output),
            "only sound blocks are written");
  }
}

}  // namespace

void fuzz_frames(std::string_view input) {
  const auto found = read_stream_case(input);
  if (!found) return;
  const Codec& codec = *found->codec;
  StreamOptions options = found->options;
  options.form = CodedForm::packed;
  const auto action = static_cast<FrameAction>(found->action % frame_action_count);
  if (action == FrameAction::pack_and_damage) return pack_and_damage(codec, found->data, options);
  const std::string frame = action == FrameAction::decode ? std::string(found->data)
                                                          : sealed_frame(codec, options.symbols, found->data);
  const StreamRun run = run_decoder(codec, frame, options);
  require(run.end != StreamRun::End::damaged, "a packed stream is never decoded past damage");
  if (run.is_done()) require_round_trip(codec, run.output, options);
}

}  // namespace codomata::fuzz
