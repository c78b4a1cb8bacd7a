// Whole messages through a codec's streams.
#pragma once

#include <algorithm>
#include <array>
#include <sstream>

#include <codomata/codes/stream.hpp>

namespace codomata::testing {

[[nodiscard]] inline std::string encoded_by(const Codec& codec, const std::string& plain,
                                            const StreamOptions& options) {
  std::istringstream in(plain);
  std::ostringstream out;
  encode_stream(codec, in, out, options);
  return out.str();
}

[[nodiscard]] inline std::string decoded_by(const Codec& codec, const std::string& coded,
                                            const StreamOptions& options) {
  std::istringstream in(coded);
  std::ostringstream out;
  decode_stream(codec, in, out, options);
  return out.str();
}

// Whether bytes come back from the text, the raw and the packed form.
[[nodiscard]] inline bool comes_back(const Codec& codec, const std::string& bytes) {
  return std::ranges::all_of(std::array{CodedForm::text, CodedForm::raw, CodedForm::packed},
                             [&](CodedForm form) {
                               StreamOptions options{.symbols = SymbolForm::bytes, .form = form};
                               const std::string coded = encoded_by(codec, bytes, options);
                               if (form == CodedForm::raw) options.count = bytes.size();
                               return decoded_by(codec, coded, options) == bytes;
                             });
}

}  // namespace codomata::testing
