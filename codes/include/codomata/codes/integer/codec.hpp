#pragma once

#include <memory>

#include <codomata/codes/codec.hpp>
#include <codomata/codes/integer/integer_code.hpp>
#include <codomata/codes/integer/options.hpp>
#include <codomata/codes/integer/value.hpp>

namespace codomata {

/// An integer code on streams, with signed or shifted values. Its symbols are decimal tokens, or bytes.
class IntegerCodec : public Codec {
 public:
  /// Throws InputError if the options do not suit the code.
  explicit IntegerCodec(const IntegerCode& code, IntegerOptions options = {});

  /// The code of the numbers; for a sign bit, the given code's with_sign_bit().
  [[nodiscard]] const IntegerCode& integer_code() const { return code_; }
  [[nodiscard]] std::optional<SignMapping> sign() const { return sign_; }
  /// The number of the value 0.
  [[nodiscard]] IntegerValue offset() const { return offset_; }
  [[nodiscard]] IntegerValue min_value() const;
  [[nodiscard]] IntegerValue max_value() const;

  /// The number whose word stands for `value`. Throws a DataError that gives the domain.
  [[nodiscard]] std::uint64_t number_of(IntegerValue value) const;
  /// The inverse. Precondition: `number` has a word.
  [[nodiscard]] IntegerValue value_of(std::uint64_t number) const;

  /// Its addends sum to the numbers, and its parses show the values.
  [[nodiscard]] const Code& code() const override;
  /// In the order of the numbers.
  [[nodiscard]] Table rows(RowRange range, const Limits& limits) const override;
  [[nodiscard]] Table rows_for(const Alphabet& symbols, const Limits& limits) const override;
  [[nodiscard]] std::vector<std::string> notes() const override;
  [[nodiscard]] const Alphabet& channel() const override { return channel_; }
  /// It depends only on the code's name and the options.
  [[nodiscard]] std::uint64_t fingerprint() const override;
  [[nodiscard]] bool is_separable() const override { return true; }
  [[nodiscard]] std::uint64_t longest_codeword() const override;
  [[nodiscard]] PlainSide plain(SymbolForm form, const Limits& limits) const override;
  [[nodiscard]] Transcoder encoder(SymbolForm form, const Limits& limits) const override;
  [[nodiscard]] Transcoder decoder(SymbolForm form, std::optional<DecoderKind> kind,
                                   const Limits& limits) const override;
  /// Throws InputError with a sign or an offset, which no file records.
  void write_definition(std::ostream& out, const Limits& limits) const override;
  void export_c(std::ostream& out, SymbolForm form, const SourceName& name,
                const Limits& limits) const override;

 private:
  struct NamedCode;

  [[nodiscard]] std::string way_to_reach(IntegerValue value) const;

  std::string name_;
  IntegerCode code_;
  std::optional<SignMapping> sign_;
  IntegerValue offset_;
  std::shared_ptr<const NamedCode> named_;
  Alphabet channel_ = Alphabet::binary();
};

}  // namespace codomata
