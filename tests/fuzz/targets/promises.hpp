// What the library promises of any input. A broken promise throws std::logic_error.
#pragma once

#include <concepts>

#include <codomata/codes/catalogue.hpp>
#include <codomata/codes/stream.hpp>

namespace codomata::fuzz {

/// Low, so that no input takes long.
inline constexpr Limits small_limits{.states = 2000,
                                     .edges = 6000,
                                     .word_length = 300,
                                     .regex_nesting = 30,
                                     .block_size = 1 << 16,
                                     .table_size = 1 << 15,
                                     .memory = 1 << 17};

/// All that the command knows.
[[nodiscard]] const Catalogue& whole_catalogue();

void require(bool holds, std::string_view promise);
/// The message must be UTF-8, whatever bytes it quotes.
void require_readable(const Error& error);

/// Runs a step that may refuse its input, and tells whether it did not.
bool attempt(const std::invocable auto& step) {
  try {
    static_cast<void>(step());
    return true;
  } catch (const Error& error) {
    require_readable(error);
    return false;
  }
}

/// Runs a step whose input is sound, so that only a limit may stop it.
void insist(const std::invocable auto& step) {
  try {
    step();
  } catch (const LimitError& error) {
    require_readable(error);
  } catch (const Error& error) {
    require(false, std::string("sound input is accepted, unlike here: ") + error.what());
  }
}

/// What a stream function wrote, and how it ended.
struct StreamRun {
  enum class End { done, damaged, bad_data, refused };

  std::string output;
  End end = End::done;
  std::uint64_t symbols = 0;
  std::string message{};

  [[nodiscard]] bool is_done() const { return end == End::done; }
};

[[nodiscard]] StreamRun run_encoder(const Codec& codec, std::string_view plain, const StreamOptions& options);
[[nodiscard]] StreamRun run_decoder(const Codec& codec, std::string_view coded, const StreamOptions& options);

/// If `plain` encodes and the codec has a decoder, it must come back.
void require_round_trip(const Codec& codec, std::string_view plain, StreamOptions options);

/// Asks for the verdicts, which must agree with each other, and decodes the first codewords.
void examine(const Codec& codec);

}  // namespace codomata::fuzz
