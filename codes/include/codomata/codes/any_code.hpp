// The one value that stands for a code of any kind.
#pragma once

#include <limits>
#include <ranges>

#include <codomata/automata/att.hpp>
#include <codomata/codes/integer/codec.hpp>
#include <codomata/codes/pictures.hpp>
#include <codomata/codes/stream.hpp>

namespace codomata {

/// Channel letters, packed as a raw stream has them.
class Coded {
 public:
  Coded(Alphabet channel, BitWriter bits) : channel_(std::move(channel)), bits_(std::move(bits)) {}

  /// In letters.
  [[nodiscard]] std::size_t size() const { return bits_.size() / Packing::of_letters(channel_).width(); }
  /// The views last as long as this does. Zeros fill the last byte.
  [[nodiscard]] BitSpan bits() const { return bits_.bits(); }
  [[nodiscard]] std::span<const std::uint8_t> bytes() const { return bits().bytes(); }
  operator BitSpan() const { return bits(); }
  /// The letters by name.
  [[nodiscard]] std::string to_string() const {
    return channel_.spell(Packing::of_letters(channel_).unpack(bits()));
  }

 private:
  Alphabet channel_;
  BitWriter bits_;
};

template <class Value>
concept ByteLike = sizeof(Value) == 1 && (std::same_as<Value, char> || std::same_as<Value, std::uint8_t> ||
                                          std::same_as<Value, std::byte>);

/// A table, a regular expression, an integer family, a built code, a channel encoder or an adaptive method.
/// It is immutable and cheap to copy, and threads may share it. It builds its tables at the first message,
/// and keeps them.
///
/// Encoding and decoding take linear time, and throw DataError, with the position, for a message that the
/// code does not allow and for letters that are no message. What a kind of code cannot do is an InputError.
class AnyCode {
 public:
  /// `limits` hold for all that is done with it. Precondition: `codec` is not null.
  AnyCode(std::shared_ptr<const Codec> codec, const Limits& limits = {});
  AnyCode(Code graph, const Limits& limits = {});
  AnyCode(const IntegerCode& code, IntegerOptions options = {}, const Limits& limits = {});

  /// By default each byte is the symbol "0" to "255", or for a channel encoder, eight bits.
  [[nodiscard]] Coded encode(std::string_view text, SymbolForm form = SymbolForm::bytes) const;
  /// A range of bytes; or of integers or strings, each one symbol.
  template <std::ranges::input_range Symbols>
    requires(!std::convertible_to<Symbols, std::string_view>)
  [[nodiscard]] Coded encode(Symbols&& symbols) const {
    using Symbol = std::ranges::range_value_t<Symbols>;
    if constexpr (ByteLike<Symbol> && std::ranges::contiguous_range<Symbols>) {
      return encode({reinterpret_cast<const char*>(std::ranges::data(symbols)), std::ranges::size(symbols)});
    } else if constexpr (ByteLike<Symbol>) {
      std::string bytes;
      for (const Symbol byte : symbols) bytes += static_cast<char>(byte);
      return encode(bytes);
    } else if constexpr (std::integral<Symbol>) {
      return encode_integers(gathered<IntegerValue>(symbols));
    } else {
      return encode_symbols(gathered<std::string>(symbols));
    }
  }

  /// The inverses.
  [[nodiscard]] std::string decode(BitSpan coded, SymbolForm form = SymbolForm::bytes) const;
  [[nodiscard]] std::vector<std::string> decode_symbols(BitSpan coded) const;
  template <std::integral Integer = std::int64_t>
  [[nodiscard]] std::vector<Integer> decode_integers(BitSpan coded) const {
    using Range = std::numeric_limits<Integer>;
    const std::vector<IntegerValue> values = integers_within(Range::min(), Range::max(), coded);
    return {values.begin(), values.end()};
  }

  /// Letters by name, to be decoded. Throws InputError for one that the channel lacks.
  [[nodiscard]] Coded letters(std::string_view text) const;

  /// Streams of any length, as text, raw or packed: encode_stream() and decode_stream(), with their own
  /// limits.
  StreamSummary encode(std::istream& plain, std::ostream& coded, const StreamOptions& options = {}) const {
    return encode_stream(codec(), plain, coded, options);
  }
  StreamSummary decode(std::istream& coded, std::ostream& plain, const StreamOptions& options = {}) const {
    return decode_stream(codec(), coded, plain, options);
  }
  /// The same from memory, appended to a writer, which keeps its room when it is cleared. With one thread, a
  /// packed stream of bytes is decoded without a copy. Precondition: the input is no view of the writer.
  StreamSummary encode(std::span<const std::uint8_t> plain, BitWriter& coded,
                       const StreamOptions& options) const;
  StreamSummary decode(std::span<const std::uint8_t> coded, BitWriter& plain,
                       const StreamOptions& options) const;

  /// Writes a file that load() reads as this code: a table, an encoder file or AT&T text.
  void save(std::ostream& out) const { codec().write_definition(out, limits()); }
  /// By default all of a table, and the first 20 of any other code.
  [[nodiscard]] Table rows(RowRange range = {}) const { return codec().rows(range, limits()); }

  /// The graph, for the generic algorithms. An adaptive method and an enumerative encoder have none.
  [[nodiscard]] const Code& graph() const { return codec().code(); }
  /// Of an integer code, its values one at a time; otherwise null.
  [[nodiscard]] const IntegerCodec* integers() const;
  /// For stream stages that take a message in pieces.
  [[nodiscard]] const Codec& codec() const;
  [[nodiscard]] const Limits& limits() const;

 private:
  struct Shared;

  template <class Value>
  static std::vector<Value> gathered(auto& range) {
    std::vector<Value> values;
    if constexpr (std::ranges::sized_range<decltype(range)>) values.reserve(std::ranges::size(range));
    for (const auto& value : range) values.emplace_back(value);
    return values;
  }
  [[nodiscard]] Coded encode_integers(const std::vector<IntegerValue>& values) const;
  [[nodiscard]] Coded encode_symbols(const std::vector<std::string>& symbols) const;
  [[nodiscard]] std::vector<IntegerValue> integers_within(IntegerValue least, IntegerValue greatest,
                                                          BitSpan coded) const;

  std::shared_ptr<const Shared> shared_;
};

/// By default usual_graph(), at a size that suits the code. to_dot() gives its text, and save_picture() an
/// image.
[[nodiscard]] Picture draw(const AnyCode& code, std::optional<CodeGraph> graph = std::nullopt,
                           std::optional<PictureSize> size = std::nullopt);
[[nodiscard]] inline std::string to_dot(const AnyCode& code) { return to_dot(draw(code)); }
/// An endless code repeats a pattern, which a smaller picture shows better.
[[nodiscard]] PictureSize usual_size(const Code& code, CodeGraph graph);

struct ExportOptions {
  std::string name = "code";                ///< what identifiers begin with
  SymbolForm symbols = SymbolForm::tokens;  ///< with bytes, only a table's symbols 0 to 255
  bool has_testbench = false;               ///< in Verilog
};

/// An encoder and its decoder as one file. Both throw a PropertyError with the witness unless the delay is
/// finite.
[[nodiscard]] std::string to_c(const AnyCode& code, const ExportOptions& options = {});
[[nodiscard]] std::string to_verilog(const AnyCode& code, const ExportOptions& options = {});
/// C that reads one symbol from memory, a bit at a step, with its tables in flash. Throws InputError unless
/// it is a binary table or an integer code, and a PropertyError unless its graph is that of a prefix code and
/// is deterministic. Linear in the graph.
[[nodiscard]] std::string to_c_reader(const AnyCode& code, const std::string& name = "code",
                                      BitOrder order = BitOrder::high_first);
/// The text of att_machine().
[[nodiscard]] std::string to_att(const AnyCode& code, const AttOptions& options = {});

}  // namespace codomata
