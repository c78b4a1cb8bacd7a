#include <sstream>

#include <doctest/doctest.h>

#include <codomata/automata/path_counting.hpp>
#include <codomata/codes/catalogue.hpp>
#include <codomata/codes/encoder.hpp>
#include <codomata/codes/optimal/enumerative.hpp>
#include <codomata/codes/optimal/feedback.hpp>
#include <codomata/codes/optimal/methods.hpp>
#include <codomata/codes/optimal/parse_trees.hpp>

#include "brute_force.hpp"
#include "support/command.hpp"
#include "support/refusal.hpp"
#include "support/streams.hpp"

namespace codomata::testing {
namespace {

std::unique_ptr<Codec> codec_of_file(const std::string& content) {
  return standard_catalogue().read({"t.tsv", content});
}

std::unique_ptr<Codec> through_a_file(const BuiltCode& code) {
  std::ostringstream file;
  write_built_code(file, code);
  return codec_of_file(file.str());
}

std::string word_of_phrase(const PhraseCode& code, std::string_view phrase) {
  const auto row = std::ranges::find(code.rows, code.symbols.parse(phrase), &PhraseRow::phrase);
  return row == code.rows.end() ? "none" : row->codeword;
}

// The greatest mean length of a complete set that grows from `leaves` by `steps` splits.
// NOLINTNEXTLINE(misc-no-recursion)
double longest_mean_phrase(const std::vector<double>& leaves, const std::vector<double>& symbols,
                           std::size_t steps) {
  double best = 0;
  for (std::size_t at = 0; at < leaves.size() && steps > 0; ++at) {
    std::vector<double> grown = leaves;
    grown.erase(grown.begin() + static_cast<std::ptrdiff_t>(at));
    for (const double symbol : symbols) grown.push_back(leaves[at] * symbol);
    best = std::max(best, leaves[at] + longest_mean_phrase(grown, symbols, steps - 1));
  }
  return best;
}

// Each row and each tail once, so that a message ends in every possible place.
void check_every_ending(const PhraseCode& code, std::size_t radix) {
  REQUIRE(is_safe_padding(code, '0'));
  const auto codec = phrase_codec(code, Alphabet::digits(radix));
  const Transcoder encoder = codec->encoder(SymbolForm::tokens, {});
  const Packing symbols = Packing::of_symbols(code.symbols);
  std::map<std::pair<std::size_t, std::string>, Word> raw_streams;
  for (const PhraseRow& row : code.rows) {
    for (std::size_t length = 0; length < row.phrase.size(); ++length) {
      for (const Word& head : {Word(), code.rows.front().phrase, code.rows.back().phrase}) {
        const Word message = joined(head, WordView(row.phrase).first(length));
        const BitWriter bits = encoder.apply(symbols.pack(message).bits());
        CHECK(raw_streams.try_emplace({message.size(), std::string(bits.bits().chars())}, message)
                  .first->second == message);
      }
    }
  }
  const Transcoder decoder = codec->decoder(SymbolForm::tokens, std::nullopt, {});
  for (const auto& [stream, message] : raw_streams) {
    CHECK(symbols.unpack(decoder.apply(encoder.apply(symbols.pack(message).bits()).bits()).bits()) ==
          message);
  }
}

TEST_CASE("Tunstall codes are the published ones") {
  const Weights two({8, 2});  // Béal et al., Exercise 12.6.6
  CHECK(tunstall_phrases(two, 4) == std::vector<Word>{{0, 0, 0}, {0, 0, 1}, {0, 1}, {1}});
  CHECK(phrase_statistics(tunstall(two, 4), two.probabilities()).phrase_length == doctest::Approx(2.44));
  const Weights three({7, 2, 1});  // Salomon, Figure 1.3
  CHECK(tunstall_phrases(three, 8) ==
        std::vector<Word>{{0, 0, 0}, {0, 0, 1}, {0, 0, 2}, {0, 1}, {0, 2}, {1}, {2}});
  CHECK(phrase_statistics(tunstall(three, 8), three.probabilities()).letters_per_symbol() ==
        doctest::Approx(3 / 2.19));
  CHECK(contains(refusal_of([&] { return tunstall(three, 2); }), "room for only 2"));
}

TEST_CASE("Tunstall's phrases are the longest of all") {
  std::mt19937 random(5);
  for (int round = 0; round < 60; ++round) {
    std::vector<std::uint64_t> counts = random_counts(random, 2);
    counts.push_back(random() % 9);
    const Weights weights(counts);
    const std::size_t steps = 1 + random() % 6;
    const std::vector<double> shares = weights.probabilities();
    const PhraseCode code = tunstall(weights, 1 + steps * (counts.size() - 1));
    CHECK(phrase_statistics(code, shares).phrase_length ==
          doctest::Approx(longest_mean_phrase({1}, shares, steps)));
  }
}

TEST_CASE("blocks and dual trees match Salomon 1.13.1") {
  const Weights weights({15, 85});
  CHECK(phrase_statistics(block_huffman(weights, 2), weights.probabilities()).codeword_length ==
        doctest::Approx(1.4275));
  const PhraseCode code = dual_tree(weights, 4);
  CHECK(word_of_phrase(code, "111").size() == 1);
  CHECK(word_of_phrase(code, "0").size() == 2);
  CHECK(word_of_phrase(code, "110").size() == 3);
  CHECK(word_of_phrase(code, "10").size() == 3);
}

TEST_CASE("enumerative codes match Salomon 1.7 and 1.8") {
  const PathCounts paths(constant_weight_words(6, 2), 6);
  CHECK((paths.count(state_at(0), 6) == 15));
  CHECK((paths.rank(path_reading(paths.machine(), state_at(0), Word{0, 1, 0, 1, 0, 0}).value()) == 8));
  CHECK(word_of_phrase(schalkwijk(6, 2), "0101") == "1000");
  CHECK(word_of_phrase(schalkwijk(6, 2), "0000") == "0000");
  CHECK(word_of_phrase(schalkwijk(6, 2), "11") == "1110");
  CHECK(schalkwijk(12, 4).rows.size() == 495);

  const PhraseCode code = tjalkens_willems(82);
  CHECK(tjalkens_willems_threshold(256) == 82);
  CHECK(code.rows.size() == 256);
  CHECK(word_of_phrase(code, "0010001") == "01100010");  // 98
}

TEST_CASE("every ending of a message comes back, and no two share a raw stream") {
  std::mt19937 random(6);
  for (int round = 0; round < 40; ++round) {
    const Weights weights(random_counts(random, 4));
    const std::size_t radix = round % 4 == 0 ? 3 + random() % 2 : 2;
    CAPTURE(round);
    check_every_ending(
        tunstall(weights, phrases_in_blocks(weights.size(), 2 + random() % (radix == 2 ? 4 : 2), radix),
                 radix),
        radix);
    check_every_ending(dual_tree(weights, 4 + random() % 30, {radix}), radix);
    check_every_ending(block_huffman(weights, 1 + random() % 3, {radix}), radix);
  }
  check_every_ending(schalkwijk(8, 1), 2);
  check_every_ending(schalkwijk(7, 3), 2);
  check_every_ending(tjalkens_willems(82), 2);
}

TEST_CASE("every method brings bytes back from its table file, in every form") {
  std::mt19937 random(7);
  for (const std::string name :
       {"huffman", "tunstall", "dual-tree", "schalkwijk", "tjalkens-willems", "redundancy-feedback"}) {
    for (const std::string letters : {"z", "aaaaaaaaaaaaaab", "aaab\xff", "abcdefg"}) {
      CAPTURE(name);
      CAPTURE(letters);
      BuildOptions options;
      if (name == "huffman" || name == "schalkwijk") options.block = 3;
      if (name == "tjalkens-willems") options.words = 32;
      std::istringstream sample(letters);
      const auto codec = through_a_file(build_code(build_method(name), count_bytes(sample), options));
      for (std::string message; message.size() < 9; message += letters[random() % letters.size()])
        CHECK(comes_back(*codec, message));
    }
  }
}

TEST_CASE("a table of phrases keeps awkward symbols apart") {
  const Weights weights(Alphabet({"+", "$", " ", "a|b/·", "#", "<>"}), {9, 5, 3, 2, 2, 1});
  const auto codec = through_a_file(build_code(build_method("tunstall"), weights, {.words = 16}));
  const std::vector<std::string> message{"+", "$", "$", " ", "<>", "#", "a|b/·", "+"};
  CHECK(Decoder(codec->code()).decode(Encoder(codec->code()).encode(message)) == message);
}

TEST_CASE("a table of phrases can be written by hand") {
  const std::string rows = "a+a,0\na+b,10\nb,11\na+$,1\n";
  for (const std::string head :
       {"# phrase separator: +\n# end of message: $\n", "\"# phrase separator: +\",\n#end of message:$,\n"}) {
    const auto codec = codec_of_file(head + rows);
    CHECK(encoded_by(*codec, "a a b a", {}) == "0111\n");
    CHECK(decoded_by(*codec, "0111", {}) == "a a b a\n");
  }
  CHECK(codec_of_file(rows)->code().is_table());
  const auto refusal = [](const std::string& file) {
    return refusal_of([&] { return codec_of_file(file); });
  };
  CHECK(contains(refusal("# phrase separator: +\na++b 0\n"), "t.tsv: the phrase 'a++b' has an empty symbol"));
  CHECK(contains(refusal("# phrase separator: +\n# end of message: $\n$+a 0\n"), "only after its symbols"));
  CHECK(contains(refusal("# phrase separator:\na 0\n"), "t.tsv:1: 'phrase separator' needs a mark"));
  CHECK(
      contains(refusal("# phrase separator: +\n# phrase separator: -\na 0\n"), "already declared on line 1"));
  CHECK(contains(refusal("# phrase separator: +\n# bytes are read as: bits\na 0\n"), "must be 0 and 1"));
}

TEST_CASE("codes of phrases and of feedback read back from the files that they write") {
  const Weights weights({7, 2, 1});
  const PhraseCode phrases = tunstall(weights, 8);
  std::ostringstream file;
  write_phrase_code(file, phrases);
  const PhraseCode back = read_phrase_code({"t.tsv", file.str()}).value();
  CHECK(back.rows == phrases.rows);
  CHECK(back.tails == phrases.tails);

  const FeedbackCode blocks = FeedbackCode::from_weights(weights);
  file.str("");
  write_feedback_code(file, blocks);
  CHECK(read_feedback_code({"t.tsv", file.str()}).value().table() == blocks.table());
}

TEST_CASE("an error in the rows of a table has the file's name as its place") {
  for (const std::string rows : {"# redundancy feedback: static\na 0\nb 11\n", "a 0\nb 12\n"}) {
    Error::Place place;
    try {
      static_cast<void>(standard_catalogue().read({"t.tsv", rows}, {.channel = Alphabet::binary()}));
    } catch (const InputError& error) {
      place = error.place();
    }
    CHECK(place.name == "t.tsv");
  }
}

TEST_CASE("redundancy feedback matches Salomon 1.10") {
  const auto codec = codec_of_file("# redundancy feedback: static\nA 0000\nB 1010\nC 1101\n");
  CHECK(encoded_by(*codec, "A A B C A", {}) == "0011001000\n");
  CHECK(decoded_by(*codec, "0011001000", {}) == "A A B C A\n");
  CHECK_THROWS_AS(static_cast<void>(decoded_by(*codec, "00110010", {})), DataError);
  CHECK(codewords_in(FeedbackCode::from_weights(Weights({3, 2, 1, 2}), 3).table()) ==
        std::vector<std::string>{"000", "011", "101", "110"});
  CHECK(codewords_in(FeedbackCode::from_weights(Weights({17, 6, 3, 12, 1, 8}), 3).table()) ==
        std::vector<std::string>{"000", "010", "011", "100", "110", "111"});
  CHECK(contains(refusal_of([] { return FeedbackCode({{"a", "00"}, {"b", "01"}}); }), "cannot come last"));
  CHECK(contains(refusal_of([] { return FeedbackCode({{"a", "00"}, {"b", "1"}}); }), "as many bits"));
}

TEST_CASE("the feedback encoder equals a walk over its graph, and has the predicted length") {
  std::mt19937 random(8);
  for (int round = 0; round < 30; ++round) {
    const std::vector<std::uint64_t> counts = random_counts(random, 5);
    const FeedbackCode code = FeedbackCode::from_weights(Weights(counts), 3 + random() % 3);
    const auto codec = feedback_codec(code);
    const Packing symbols = Packing::of_symbols(codec->code().symbols());
    const Transcoder fast = codec->encoder(SymbolForm::tokens, {});
    std::discrete_distribution<std::size_t> source(counts.begin(), counts.end());
    Word message(20'000);
    for (Letter& symbol : message)
      symbol = codec->code().symbols().find(std::to_string(source(random))).value();
    const BitWriter bits = fast.apply(symbols.pack(message).bits());
    CHECK(static_cast<double>(bits.size()) / 20'000 ==
          doctest::Approx(average_length(code, Weights(counts))).epsilon(0.02));
    CHECK(symbols.unpack(codec->decoder(SymbolForm::tokens, std::nullopt, {}).apply(bits.bits()).bits()) ==
          message);
    const BitWriter start = symbols.pack(WordView(message).first(40));
    CHECK(fast.apply(start.bits()).bits().to_string() ==
          stream_encoder(codec->code(), symbols).apply(start.bits()).bits().to_string());
  }
}

}  // namespace
}  // namespace codomata::testing
