#include <map>
#include <random>

#include <codomata/codes/integer/family.hpp>

#include "sweep/cases.hpp"

namespace codomata::bench {
namespace {

using Values = std::vector<std::uint64_t>;

std::string with_usual_parameters(const IntegerFamily& family) {
  static const std::map<std::string, std::string> usual{{"M", "5"},
                                                        {"SIZE", "1000"},
                                                        {"DELIMITER", "00"},
                                                        {"PATTERN", "101"},
                                                        {"SEEDS", "0,1,2"},
                                                        {"I,J,K", "3,2,inf"},
                                                        {"U,V", "1,2"},
                                                        {"F0,K", "3,2"},
                                                        {"M0,M1,...", "2,3,5,10"},
                                                        {"V1,V2,...", "5,30,1000,100000"}};
  if (family.parameters.empty() || family.name == "fibonacci") return family.name;
  const auto found = usual.find(family.parameters);
  return family.name + ":" + (found == usual.end() ? "3" : found->second);
}

// Each magnitude is equally likely, up to 2^most_bits or to words of 100 bits.
Values values_for(const IntegerCode& code, unsigned most_bits, std::size_t count) {
  constexpr std::uint64_t longest_word = 100;
  constexpr std::uint64_t surrogates = 0xd800;  // 2048 of them, which UTF-8 lacks
  const auto fits = [&](std::uint64_t value) {
    return value <= code.max_value() && code.length(value) <= longest_word;
  };
  unsigned bits = 1;
  while (bits < most_bits && fits((std::uint64_t{2} << bits) - 1)) ++bits;
  std::mt19937_64 random(1);
  Values values(count);
  for (std::uint64_t& value : values) {
    const auto width = static_cast<unsigned>(random() % bits);
    value = std::uint64_t{1} << width | random() % (std::uint64_t{1} << width);
    if (value / 2048 == surrogates / 2048) value += 2048;
  }
  return values;
}

Job integer_job(const std::string& name, const std::shared_ptr<const Values>& values) {
  auto back = std::make_shared<Values>(values->size());
  return {[=](BitWriter& coded) { integer_code(name).encode(*values, coded); },
          [=](BitSpan coded) -> std::function<bool()> {
            integer_code(name).decode(coded, *back);
            return [=] { return *back == *values; };
          }};
}

}  // namespace

std::vector<SweepCase> integer_cases() {
  std::vector<SweepCase> cases;
  for (const IntegerFamily& family : integer_families()) {
    const std::string name = with_usual_parameters(family);
    for (const unsigned bits : {6U, 24U}) {
      cases.push_back({"`" + name + "`", bits == 6 ? "small" : "large", "`gamma`", [=](std::size_t bytes) {
                         const auto values = std::make_shared<const Values>(
                             values_for(integer_code(name), bits, bytes / sizeof(std::uint64_t)));
                         return std::pair(integer_job(name, values), integer_job("gamma", values));
                       }});
    }
  }
  return cases;
}

}  // namespace codomata::bench
