#include "stream_case.hpp"

#include <algorithm>
#include <bitset>
#include <exception>
#include <map>

#include <codomata/constrained/encoder_codec.hpp>
#include <codomata/constrained/load_constraint.hpp>
#include <codomata/core/detail/checksum.hpp>

#include "promises.hpp"

namespace codomata::fuzz {
namespace {

// High enough for the tables of the fast paths, and low enough to remember those of every sample.
constexpr Limits stream_limits{
    .states = 50'000, .word_length = 300, .block_size = 1 << 20, .table_size = 4 << 20};

// Building a stage takes far longer than running it on a short message.
class RememberingCodec : public Codec {
 public:
  explicit RememberingCodec(std::unique_ptr<Codec> codec)
      : codec_(std::move(codec)), fingerprint_(codec_->fingerprint()) {}

  [[nodiscard]] const Code& code() const override { return codec_->code(); }
  [[nodiscard]] const Alphabet& channel() const override { return codec_->channel(); }
  [[nodiscard]] std::uint64_t fingerprint() const override { return fingerprint_; }
  [[nodiscard]] bool is_separable() const override { return codec_->is_separable(); }
  [[nodiscard]] std::uint64_t longest_codeword() const override { return codec_->longest_codeword(); }
  [[nodiscard]] PlainSide plain(SymbolForm form, const Limits& limits) const override {
    return recall(sides_[form], [&] { return codec_->plain(form, limits); });
  }
  [[nodiscard]] Transcoder encoder(SymbolForm form, const Limits& limits) const override {
    return recall(encoders_[form], [&] { return codec_->encoder(form, limits); });
  }
  [[nodiscard]] Transcoder decoder(SymbolForm form, std::optional<DecoderKind> kind,
                                   const Limits& limits) const override {
    return recall(decoders_[{form, kind}], [&] { return codec_->decoder(form, kind, limits); });
  }

 private:
  template <class Value>
  struct Memory {
    std::optional<Value> value;
    std::exception_ptr refusal;
  };

  template <class Value>
  static Value recall(Memory<Value>& memory, const std::invocable auto& make) {
    if (memory.refusal) std::rethrow_exception(memory.refusal);
    try {
      return memory.value ? *memory.value : memory.value.emplace(make());
    } catch (const Error&) {
      memory.refusal = std::current_exception();
      throw;
    }
  }

  std::unique_ptr<Codec> codec_;
  std::uint64_t fingerprint_;
  mutable std::map<SymbolForm, Memory<PlainSide>> sides_;
  mutable std::map<SymbolForm, Memory<Transcoder>> encoders_;
  mutable std::map<std::pair<SymbolForm, std::optional<DecoderKind>>, Memory<Transcoder>> decoders_;
};

struct Sample {
  std::string name;
  std::function<std::unique_ptr<Codec>()> make;
  std::shared_ptr<const Codec> codec{};
};

Sample table_sample(const std::string& name, const std::string& file) {
  return {name, [=] { return whole_catalogue().read({name, file}, {.limits = stream_limits}); }};
}

Sample regex_sample(const std::string& name, const std::string& pattern) {
  return {name, [=] { return std::make_unique<GraphCodec>(Code::from_regex(pattern)); }};
}

Sample enumerative_sample(const std::string& name, const std::string& constraint, Rate rate) {
  return {name, [=] {
            return std::make_unique<EncoderCodec>(design_by_enumeration(load_constraint(constraint), rate));
          }};
}

// With the first of some parameters that it takes.
Sample family_sample(const Family& family) {
  return {family.name, [&family] {
            std::unique_ptr<Codec> codec;
            for (const std::string_view guess : {"", "3", "110", "2,3", "3,2", "1,2,9", "0,1,5"}) {
              const auto parameters = guess.empty() ? std::nullopt : std::optional(guess);
              if (attempt([&] { codec = family.make(parameters, {.limits = stream_limits}); })) break;
            }
            require(codec != nullptr, "one of the guessed parameters suits " + family.name);
            return codec;
          }};
}

std::vector<Sample> all_samples() {
  std::string all_bytes;
  for (unsigned byte = 0; byte < 256; ++byte) {
    BitWriter word;
    word.write(0xffff, byte / 16);
    word.write(byte % 16, 5);
    all_bytes += std::to_string(byte) + ' ' + word.bits().to_string() + '\n';
  }
  std::string wide_symbols = "0 0\n";
  for (unsigned symbol = 1; symbol < 500; ++symbol)
    wide_symbols += std::to_string(symbol) + " 1" + std::bitset<9>(symbol - 1).to_string() + '\n';
  std::vector<Sample> samples{
      table_sample("prefix", "0 0\n1 10\n2 110\n3 111"),
      table_sample("bytes", all_bytes),
      table_sample("wide", wide_symbols),
      table_sample("long", "0 0\n1 10\n2 " + std::string(70, '1')),
      table_sample("sequential", "0 0\n1 001\n2 0111"),
      table_sample("covering", "0 00\n1 10\n2 100"),
      table_sample("ternary", "\\s α\né βα\n\\n ββ\n\"#\" €α\n, €€β"),
      table_sample("digits", "0 0\n1 12\n2 34\n3 56789\nend 9"),
      table_sample("phrases", "# phrase separator: +\n# end of message: $\n0+0 00\n0+1 01\n1 10\n0+$ 11"),
      table_sample("runs",
                   "# phrase separator: +\n# end of message: $\n# bytes are read as: bits\n"
                   "0+0 0\n0+1 100\n1 11\n0+$ 101"),
      table_sample("feedback", "# redundancy feedback: static\n0 0000\n1 1001\n2 1110"),
      table_sample("stuffing", R"({"format": "codomata-encoder", "version": 1, "kind": "variable-rate",
        "initial": 0, "edges": [
        {"from": 0, "input": "0", "output": "0", "to": 0}, {"from": 0, "input": "1", "output": "1", "to": 1},
        {"from": 1, "input": "0", "output": "0", "to": 0}, {"from": 1, "input": "1", "output": "10", "to": 0}]})"),
      regex_sample("words", "1*0[01][01]"),
      regex_sample("suffix-words", "01*|[ab]c"),
      enumerative_sample("short-blocks", "rll:1,inf", {3, 6}),
      enumerative_sample("long-blocks", "homopolymer:2", {70, 40})};
  for (const Family& family : whole_catalogue().families()) samples.push_back(family_sample(family));
  return samples;
}

const Codec& sample_codec(std::string_view name) {
  static std::vector<Sample> samples = all_samples();
  const auto named = std::ranges::find(samples, name, &Sample::name);
  Sample& sample = named != samples.end() ? *named : samples[checksum(name) % samples.size()];
  if (!sample.codec) sample.codec = std::make_shared<RememberingCodec>(sample.make());
  return *sample.codec;
}

}  // namespace

std::optional<StreamCase> read_stream_case(std::string_view input) {
  const std::size_t line_end = input.find('\n');
  if (line_end == std::string_view::npos || input.size() - line_end < 4) return std::nullopt;
  const auto digit = [&](std::size_t place) {
    return static_cast<std::uint8_t>(input[line_end + place] - '0');
  };
  return StreamCase{&sample_codec(input.substr(0, line_end)),
                    digit(1),
                    {.symbols = static_cast<SymbolForm>(digit(2) % 3),
                     .padding = (digit(3) & 1U) != 0 ? Padding::ones : Padding::zeros,
                     .bit_order = (digit(3) & 2U) != 0 ? BitOrder::low_first : BitOrder::high_first,
                     .limits = stream_limits},
                    input.substr(line_end + 4)};
}

}  // namespace codomata::fuzz
