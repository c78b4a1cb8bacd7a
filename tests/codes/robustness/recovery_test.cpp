#include <doctest/doctest.h>

#include <codomata/codes/robust/bifix.hpp>
#include <codomata/codes/robust/correction.hpp>
#include <codomata/codes/robust/frames.hpp>
#include <codomata/codes/robust/synchronizing_codes.hpp>

#include "samples.hpp"
#include "support/refusal.hpp"

namespace codomata::robust_samples {
namespace {

Word bits_in(std::string_view text) { return Alphabet::binary().parse(text); }
std::string text_in(WordView bits) { return Alphabet::binary().spell(bits); }

Word with_flip(Word bits, std::size_t at) {
  bits.at(at) ^= 1;
  return bits;
}

// Every string that one flip, deletion or insertion makes.
std::vector<Word> single_errors(const std::string& text) {
  std::vector<Word> damaged;
  for (std::size_t at = 0; at < text.size(); ++at) {
    for (const std::string& middle : {std::string(), std::string{static_cast<char>(text[at] ^ 1)},
                                      std::string{text[at], '0'}, std::string{text[at], '1'}})
      damaged.push_back(bits_in(text.substr(0, at) + middle + text.substr(at + 1)));
  }
  return damaged;
}

}  // namespace

TEST_CASE("backward decoding") {
  const Code code = inline_code("a=0,b=01,c=11");
  const auto decoded = [&](std::string_view text) {
    return concatenated(symbols_of(code, decode_backward(code, bits_in(text))));
  };
  CHECK(decoded("0111110") == "bcca");
  CHECK(decoded("111110") == "?cca");
  CHECK(decoded("").empty());
  CHECK(refusal_of([] { return decode_backward(inline_code("0,10,11"), {}); }) ==
        "backward decoding needs a suffix code, but '0' ends '10'");
}

TEST_CASE("after one error, two-way decoding keeps only what is right") {
  const Words words{"00", "11", "010", "101", "0110", "1001"};
  const Code code = code_of(words);
  std::mt19937 random(65);
  const std::string text = concatenated(random_message(random, words, 40));
  CHECK(text_in(decode_two_way(code, bits_in(text)).letters) == text);
  std::size_t detected = 0;
  std::size_t kept = 0;
  for (const Word& damaged : single_errors(text)) {
    const Recovery recovery = decode_two_way(code, damaged);
    if (recovery.gaps.empty()) continue;
    const std::string saved = text_in(recovery.letters);
    CHECK(text.starts_with(saved.substr(0, recovery.gaps[0].at)));
    CHECK(text.ends_with(saved.substr(recovery.gaps[0].at)));
    ++detected;
    kept += saved.size();
  }
  CHECK(detected > 3 * text.size());
  CHECK(kept > detected * text.size() / 2);
}

TEST_CASE("the resynchronizing decoder skips as in Salomon's section 3.3") {
  const Code code = inline_code("0001,001,0101,011,1001,101,11");
  const auto decoded = [&](std::string_view text) {
    return concatenated(symbols_of(code, decode_resynchronizing(code, bits_in(text))), " ");
  };
  CHECK(decoded("0111 011 11 101 0001") == "011 101 11 11 ? 0001");
  CHECK(decoded("11 00") == "11 ?");
  const Code waiting = inline_code("a=1,b=101");
  CHECK(concatenated(symbols_of(waiting, decode_resynchronizing(waiting, bits_in("1 101 1")))) == "aba");
}

TEST_CASE("the resynchronizing decoder equals skipping letters by hand") {
  std::mt19937 random(73);
  for (int round = 0; round < 200; ++round) {
    Words words = random_prefix_code(random, 6 + random() % 8, 3);
    for (std::string& word : words) word.insert(0, "0");
    words.emplace_back("1");  // so that a skip is one letter
    const std::string text = concatenated(random_message(random, {"0", "0", "1"}, 40));
    std::string saved;
    for (std::string_view rest = text; !rest.empty();) {
      const auto word = std::ranges::find_if(words, [&](const auto& some) { return rest.starts_with(some); });
      if (word != words.end()) saved += *word;
      rest.remove_prefix(word != words.end() ? word->size() : 1);
    }
    CHECK(text_in(decode_resynchronizing(code_of(words), bits_in(text)).letters) == saved);
  }
  const Code long_word = code_of({"1", std::string(2000, '0') + "1"});
  CHECK(text_in(decode_resynchronizing(long_word, bits_in("10001")).letters) == "11");
}

TEST_CASE("Girod's method") {
  const Code example = inline_code("0,10,111,1101,1100");  // Salomon, section 3.5
  CHECK(text_in(encode_girod(example, bits_in("10 0 111 1100 1101"))) == "100110101111101011");
  std::mt19937 random(66);
  for (std::size_t round = 0; round < 50; ++round) {
    const Words words = random_prefix_code(random, 4 + round % 9, round % 2);
    const Code code = code_of(words);
    const Word message = bits_in(concatenated(random_message(random, words, round)));
    const Word sent = encode_girod(code, message);
    for (const ReadFrom from : {ReadFrom::start, ReadFrom::end}) {
      CHECK(decode_girod(code, sent, from).letters == message);
      CHECK(decode_girod(code, sent, from).gaps.empty());
    }
    CHECK(decode_girod(code, with_flip(sent, sent.size() - 1)).gaps.size() == 1);
    CHECK(decode_girod(code, with_flip(sent, 0), ReadFrom::end).letters == message);
  }
  CHECK(decode_girod(example, bits_in("1")).gaps.size() == 1);
  const Code ternary = inline_code("0,10,12,2");
  const Word message = ternary.channel().parse("1221001012");
  CHECK(decode_girod(ternary, encode_girod(ternary, message), ReadFrom::end).letters == message);
}

TEST_CASE("in blocks, a flip spoils one block") {
  const Words words{"01", "10", "11", "000", "001"};
  const Code code = code_of(words);
  CHECK(text_in(encode_blocks(code, bits_in("000 001 10 11"), 4)) ==
        "0000"
        "0011"
        "1011");
  std::mt19937 random(67);
  const Word message = bits_in(concatenated(random_message(random, words, 60)));
  const Word sent = encode_blocks(code, message, 8);
  CHECK(decode_blocks(code, sent, 8).letters == message);
  CHECK(decode_blocks(code, sent, 8).gaps.empty());
  for (std::size_t at = 0; at < sent.size(); ++at) {
    const Word saved = decode_blocks(code, with_flip(sent, at), 8).letters;
    CHECK(common_prefix_length(saved, message) + common_prefix_length(reversed(saved), reversed(message)) +
              8 >=
          message.size());
  }
  CHECK_THROWS_AS((void)encode_blocks(code, message, 2), InputError);
  CHECK_THROWS_AS((void)encode_blocks(code, bits_in("0"), 4), DataError);
}

TEST_CASE("with markers, the symbols after any error keep their places") {
  constexpr std::size_t group = 20;
  const Table table = huffman_with_marker(Weights({8, 5, 4, 3, 2, 1}));
  const Code code = code_of(words_in(table));
  const std::string marker = text_in(extended_synchronizing_codeword(code));
  for (const Words& texts : messages_by_length(words_in(table), 14)) {
    for (const std::string& text : texts) CHECK((text + marker).find(marker) == text.size());
  }
  std::mt19937 random(68);
  const Words message = random_message(random, words_in(table), 5 * group + 3);
  const std::string sent = text_in(encode_markers(code, bits_in(concatenated(message)), group));
  CHECK(symbols_of(code, decode_markers(code, bits_in(sent), group)) == message);
  const std::vector<Word> errors = single_errors(sent);
  for (std::size_t at = 0; at < errors.size() * 2 / 3; at += 3) {
    const Words symbols = symbols_of(code, decode_markers(code, errors[at], group));
    REQUIRE(symbols.size() == message.size());
    std::size_t wrong = 0;
    for (std::size_t place = 0; place < symbols.size(); ++place)
      wrong += symbols[place] != message[place] ? 1U : 0U;
    CHECK(wrong <= 2 * group);
  }
  CHECK_THROWS_AS((void)extended_synchronizing_codeword(inline_code("0,10,11")), PropertyError);
}

TEST_CASE("a code of free distance 3 corrects every single flip") {
  const Words words = words_in(bifix_code(heaps_english(), {.free_distance = 3, .budget = {200'000}}));
  const Code code = code_of(words);
  std::mt19937 random(69);
  const Word sent = bits_in(concatenated(random_message(random, words, 40)));
  for (std::size_t at = 0; at < sent.size(); ++at) {
    const Recovery recovery = decode_viterbi(code, with_flip(sent, at));
    CHECK(recovery.letters == sent);
    CHECK(recovery.corrected == 1);
  }
}

TEST_CASE("Viterbi decoding equals trying every message") {
  std::mt19937 random(70);
  for (const Words& words : {Words{"000", "0110", "1011"}, Words{"00", "001", "111"}}) {
    const auto messages = messages_by_length(words, 14);
    for (int round = 0; round < 200; ++round) {
      std::vector<double> ratios(random() % 15);
      std::string hard;
      for (double& ratio : ratios) {
        ratio = static_cast<double>(random() % 2001) - 1000;
        hard += ratio < 0 ? '1' : '0';
      }
      const Words& rivals = messages[ratios.size()];
      if (rivals.empty()) {
        CHECK_THROWS_AS((void)decode_viterbi(code_of(words), bits_in(hard)), DataError);
        continue;
      }
      const auto flips = [&](const std::string& text) { return differences(text, hard); };
      const auto doubt = [&](const std::string& text) {
        double sum = 0;
        for (std::size_t at = 0; at < text.size(); ++at) sum += text[at] == '1' ? ratios[at] : 0;
        return sum;
      };
      const std::string nearest = text_in(decode_viterbi(code_of(words), bits_in(hard)).letters);
      const std::string likeliest = text_in(decode_viterbi_soft(code_of(words), ratios).letters);
      CHECK(std::ranges::count(rivals, nearest) * std::ranges::count(rivals, likeliest) == 1);
      CHECK(flips(nearest) == flips(std::ranges::min(rivals, {}, flips)));
      CHECK(doubt(likeliest) == doubt(std::ranges::min(rivals, {}, doubt)));
    }
  }
}

TEST_CASE("soft decoding weighs the symbols") {
  const Code code = inline_code("a=0,b=1");
  const WeightedCode source(code, Weights(code.symbols(), {9, 1}));  // ln 9 is 2.197
  CHECK(text_in(decode_viterbi_soft(source, std::vector{-2.1, -2.3}).letters) == "01");
  CHECK_THROWS_AS((void)decode_viterbi_soft(code, std::vector{std::nan("")}), DataError);
}

TEST_CASE("alpha-prompt decoding undoes a flip in every word") {
  const Words words{"00000", "1110000", "1011110", "01101111"};
  std::mt19937 random(71);
  Words message = random_message(random, words, 200);
  const std::string text = concatenated(message);
  for (std::string& word : message) word[random() % word.size()] ^= 1;
  const Recovery recovery = decode_alpha_prompt(code_of(words), bits_in(concatenated(message) + "01"));
  CHECK(text_in(recovery.letters) == text);
  CHECK(recovery.corrected == 200);
  CHECK(recovery.gaps.size() == 1);
}

}  // namespace codomata::robust_samples
