#include <fmt/core.h>

#include <codomata/automata/builder.hpp>
#include <codomata/codes/encoder.hpp>
#include <codomata/codes/optimal/phrase_code.hpp>
#include <codomata/core/detail/strings.hpp>

#include "formats/table_files.hpp"

namespace codomata {
namespace {

Alphabet letters_of(const PhraseCode& code) {
  std::string letters;
  for (const PhraseRow& row : code.rows) letters += row.codeword;
  for (const PhraseRow& row : code.tails) letters += row.codeword;
  return Alphabet::of_letters_in(letters);
}

std::string note_on_phrases(const PhraseCode& code) {
  return fmt::format(
      "The table has {} and {} for the end of a message. The verdicts are on both together, so "
      "where tails are the starts of other words, the code is not a prefix code.",
      counted(code.rows.size(), "phrase"), counted(code.tails.size(), "tail"));
}

class PhraseCodec final : public DirectedCodec {
 public:
  PhraseCodec(const PhraseCode& phrases, BuiltCode file, const std::optional<Alphabet>& channel,
              const Limits& limits)
      : DirectedCodec(compile(phrases, channel, limits), std::move(file.directives), std::move(file.table),
                      note_on_phrases(phrases)),
        reads_bits_(phrases.reads_bits) {}

  [[nodiscard]] std::uint64_t fingerprint() const override {
    return GraphCodec::fingerprint() + (reads_bits_ ? 1 : 0);
  }

  [[nodiscard]] Transcoder encoder(SymbolForm form, const Limits& limits) const override {
    return stream_encoder(code(), packing(form), limits);
  }

  [[nodiscard]] Transcoder decoder(SymbolForm form, std::optional<DecoderKind> kind,
                                   const Limits& limits) const override {
    return stream_decoder(code(), packing(form), kind, limits);
  }

 private:
  [[nodiscard]] Packing packing(SymbolForm form) const {
    return reads_bits_ && form == SymbolForm::bytes ? Packing::of_letters(code().symbols())
                                                    : packing_for(code().symbols(), form);
  }

  bool reads_bits_;
};

}  // namespace

Code compile(const PhraseCode& code, const std::optional<Alphabet>& channel, const Limits& limits) {
  const Alphabet letters = channel ? *channel : letters_of(code);
  TransducerBuilder builder(code.symbols, letters, limits, "the table");
  const StateId root = builder.add_root();
  const StateId end = builder.add_state();
  builder.set_final(end);
  for (const PhraseRow& row : code.rows)
    builder.add_edge(root, root, row.phrase, letters.parse(row.codeword));
  for (const PhraseRow& row : code.tails)
    builder.add_edge(root, end, row.phrase, letters.parse(row.codeword));
  return Code::from_encoder(std::move(builder).build(), limits);
}

PhraseStatistics phrase_statistics(const PhraseCode& code, std::span<const double> probabilities) {
  if (probabilities.size() != code.symbols.size()) throw InputError("each symbol needs one probability");
  PhraseStatistics statistics;
  for (const PhraseRow& row : code.rows) {
    double probability = 1;
    for (const Letter symbol : row.phrase) probability *= probabilities[symbol];
    statistics.phrase_length += probability * static_cast<double>(row.phrase.size());
    statistics.codeword_length += probability * static_cast<double>(split_characters(row.codeword).size());
  }
  return statistics;
}

std::unique_ptr<Codec> phrase_codec(const PhraseCode& code, const std::optional<Alphabet>& channel,
                                    const Limits& limits) {
  return std::make_unique<PhraseCodec>(code, table_file_of(code), channel, limits);
}

}  // namespace codomata
