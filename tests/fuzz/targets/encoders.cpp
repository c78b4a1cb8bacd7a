#include <sstream>

#include <codomata/constrained/encoder_codec.hpp>

#include "promises.hpp"
#include "targets.hpp"

namespace codomata::fuzz {
namespace {

void rewrite_encoder(const EncoderCodec& codec) {
  std::ostringstream out;
  write_encoder(out, codec.definition());
  const Text text = decode_text("written", out.str());
  require(is_encoder_file(text), "a written encoder is known as one");
  const EncoderCodec copy(read_encoder(text, small_limits), small_limits);
  require(copy.fingerprint() == codec.fingerprint(), "a written encoder reads back");
  require(metadata_of(copy.definition()).comment == metadata_of(codec.definition()).comment,
          "a written comment reads back");
}

}  // namespace

void fuzz_encoders(std::string_view input) {
  attempt([&] {
    const EncoderCodec codec(read_encoder(decode_text("input", input), small_limits), small_limits);
    insist([&] { rewrite_encoder(codec); });
    const StreamOptions options{.symbols = SymbolForm::bytes,
                                .form = input.size() % 2 == 0 ? CodedForm::text : CodedForm::raw,
                                .limits = small_limits};
    require_round_trip(codec, std::string_view("\x1b\xe4\xff\x80\0", input.size() % 6 % 5 + 1), options);
  });
}

}  // namespace codomata::fuzz
