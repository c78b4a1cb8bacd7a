// All codes but the integer ones. A symbol counts as a byte, and the reference is Huffman's code on as many
// bytes of book1.
#include <cmath>
#include <filesystem>
#include <random>
#include <set>

#include <fmt/core.h>

#include <codomata/automata/power.hpp>
#include <codomata/codomata.hpp>

#include "speed/contest.hpp"
#include "sweep/cases.hpp"

namespace codomata::bench {
namespace {

using Loader = std::function<AnyCode()>;
// The fields of so many symbols.
using Source = std::function<BitWriter(std::size_t)>;

struct Way {
  Loader load;
  Source source;
  SymbolForm form = SymbolForm::bytes;
  std::optional<DecoderKind> decoder{};
};

Job stream_job(const Way& way, std::size_t symbols) {
  const auto message = std::make_shared<const BitWriter>(way.source(symbols));
  const auto back = std::make_shared<BitWriter>(*message);
  return {[=](BitWriter& coded) { way.load().codec().encoder(way.form, {}).apply(message->bits(), coded); },
          [=](BitSpan coded) -> std::function<bool()> {
            back->clear();
            way.load().codec().decoder(way.form, way.decoder, {}).apply(coded, *back);
            return [=] { return back->bits().chars() == message->bits().chars(); };
          }};
}

Source repeating(const std::string& text) {
  return [=](std::size_t size) {
    BitWriter bytes;
    while (bytes.size() < 8 * size)
      bytes.write_bytes(std::string_view(text).substr(0, size - bytes.size() / 8));
    return bytes;
  };
}

Loader from_file(const std::string& contents) {
  return [=] { return read_code(Text{"the code", contents}); };
}

Loader from_file(const AnyCode& code) {
  std::ostringstream file;
  code.save(file);
  return from_file(file.str());
}

// A word of n letters has the weight base^-n.
Source rows_of(const AnyCode& code, double base) {
  return [=](std::size_t size) {
    const Table& table = code.graph().table();
    std::vector<double> weights;
    for (const TableRow& row : table)
      weights.push_back(std::pow(base, -static_cast<double>(row.codeword.size())));
    std::discrete_distribution<std::size_t> rows(weights.begin(), weights.end());
    std::mt19937 random(1);
    BitWriter fields;
    const Alphabet& symbols = code.graph().symbols();
    const unsigned width = Packing::of_symbols(symbols).width();
    for (std::size_t at = 0; at < std::min<std::size_t>(size, 1 << 20); ++at)
      fields.write(symbols.find(table[rows(random)].symbol).value(), width);
    return repeating(std::string(fields.bits().chars()))(size * width / 8);
  };
}

class StreamCases {
 public:
  explicit StreamCases(const Context& context)
      : text_(repeating(context.read("corpus/book1"))), huffman_(huffman_code(context.read("corpus/book1"))) {
    std::mt19937 random(1);
    std::string noise(1 << 22, '\0');
    for (char& byte : noise) byte = static_cast<char>(random());
    noise_ = repeating(noise);
  }

  void add_shared_tables(const Context& context) {
    const std::filesystem::directory_iterator folder(context.path("tables"));
    for (const std::filesystem::path& file : std::set<std::filesystem::path>(begin(folder), end(folder))) {
      const std::string name = file.filename();
      const Loader load = from_file(context.read("tables/" + name));
      if (name == "english-weights.tsv") continue;
      if (encoder_of(load()) != nullptr) add_for_bytes(name, load);
      if (load().graph().is_table() && best_decoder(load().graph())) add_table(name, load(), std::nullopt);
    }
  }

  void add_decoder_classes() {
    Table reversed = huffman_.rows();
    for (TableRow& row : reversed) std::ranges::reverse(row.codeword);
    add("Huffman's code, reversed", "text", {from_file(Code::from_table(reversed)), text_});
    add("Huffman's code, by the covering", "text",
        {from_file(huffman_), text_, SymbolForm::bytes, DecoderKind::covering});
    add_table("`0,01,11`", load("0,01,11"), DecoderKind::covering);
    add_table("`1,10,100,1000`", load("1,10,100,1000"), DecoderKind::sequential);
    add_table("`1,01,001,0001`", load("1,01,001,0001"), DecoderKind::sliding_block);
  }

  void add_built_in_codes() {
    for (const Family& family : full_catalogue().families()) {
      const auto is_integer = [&](const IntegerFamily& other) { return other.name == family.name; };
      if (std::ranges::any_of(integer_families(), is_integer)) continue;
      const Loader make = [name = family.name] { return load(name); };
      if (family.name != "simple-9") {
        add_for_bytes("`" + family.name + "`", make);
        continue;
      }
      add("`simple-9`", "small",
          {make,
           [make](std::size_t size) {
             std::string tokens;
             for (std::size_t at = 0; at < size; ++at) tokens += std::to_string(at * at % 61 + 1) + ' ';
             return make().codec().plain(SymbolForm::tokens, {}).reader->apply(BitSpan(tokens));
           },
           SymbolForm::tokens});
    }
  }

  void add_designs() {
    using enum DesignMethod;
    const Table franaszek =
        parse_inline_table("10=0100,11=1000,000=000100,010=100100,011=001000,0010=00100100,0011=00001000");
    const DesignOptions quick{.budget = Budget(100'000'000)};
    const std::vector<std::pair<std::string, DesignRequest>> requests{
        {"rll:1,7", {splitting, Rate{2, 3}, {}, quick}},
        {"gi:3,3", {splitting, Rate{8, 9}, {}, quick}},
        {"rll:0,4", {splitting, Rate{16, 17}}},
        {"rll:0,3", {block, Rate{8, 9}}},
        {"rll:1,3", {principal, Rate{1, 2}}},
        {"rll:2,7", {poles, Rate{1, 2}}},
        {"rll:2,7", {variable_length, Rate{1, 2}}},
        {"rll:2,7", {pairs, {}, franaszek}},
        {"forbid:111111", {stuffing}},
        {"homopolymer:3", {enumerative, Rate{190, 96}}}};
    for (const auto& [constraint, request] : requests) {
      const std::string rate = request.rate ? fmt::format(" at {}:{}", request.rate->p, request.rate->q) : "";
      add_for_bytes(fmt::format("`{}`{}, {}", constraint, rate, name_of(request.method)),
                    from_file(design(load_constraint(constraint), request)));
    }
  }

  [[nodiscard]] std::vector<SweepCase> cases() && { return std::move(cases_); }

 private:
  void add(const std::string& code, const std::string& data, const Way& way) {
    const Way reference{from_file(huffman_), text_};
    cases_.push_back({code, data, "Huffman", [=](std::size_t bytes) {
                        return std::pair(stream_job(way, bytes), stream_job(reference, bytes));
                      }});
  }

  void add_for_bytes(const std::string& code, const Loader& load) {
    add(code, "text", {load, text_});
    add(code, "random", {load, noise_});
  }

  void add_table(const std::string& name, const AnyCode& code, std::optional<DecoderKind> decoder) {
    const std::string title = decoder ? name + ", " + std::string(name_of(*decoder)) : name;
    add(title, "short words", {from_file(code), rows_of(code, 2), SymbolForm::tokens, decoder});
    add(title, "all words", {from_file(code), rows_of(code, 1), SymbolForm::tokens, decoder});
  }

  Source text_;
  Source noise_;
  AnyCode huffman_;
  std::vector<SweepCase> cases_;
};

}  // namespace

std::vector<SweepCase> stream_cases(const Context& context) {
  StreamCases all(context);
  all.add_shared_tables(context);
  all.add_decoder_classes();
  all.add_built_in_codes();
  all.add_designs();
  return std::move(all).cases();
}

}  // namespace codomata::bench
