// Synthesis does not know that the data for a bad key is of no concern, and spends logic on it. So each bit
// of the data looks only at the bits of the key that it needs: in 8b/10b, at six or at four of ten.
#include <numeric>
#include <unordered_map>

#include <fmt/format.h>

#include <codomata/automata/detail/verilog_parts.hpp>

namespace codomata {
namespace {

// Places in a string of bits, from the highest.
using BitPlaces = std::vector<std::size_t>;

std::string bits_at(const std::string& bits, const BitPlaces& places) {
  std::string chosen;
  for (const std::size_t place : places) chosen += bits[place];
  return chosen;
}

std::string wires_at(std::string_view name, std::size_t width, const BitPlaces& places) {
  const auto wires =
      mapped(places, [&](auto place) { return fmt::format("{}[{}]", name, width - 1 - place); });
  return fmt::format("{{{}}}", fmt::join(wires, ", "));
}

// The rows that a table for one bit of the data has, if these bits of the key decide it.
std::optional<std::size_t> rows_needed(const LookUp& table, const BitPlaces& key_bits, std::size_t data_bit) {
  std::unordered_map<std::string, char> rows;
  for (const auto& [key, data] : table) {
    if (rows.try_emplace(bits_at(key, key_bits), data[data_bit]).first->second != data[data_bit])
      return std::nullopt;
  }
  return rows.size();
}

// Drops one bit of the key after another. A small gain is not worth a table of its own.
BitPlaces deciding_bits(const LookUp& table, std::size_t data_bit) {
  BitPlaces all(table.begin()->first.size());
  std::iota(all.begin(), all.end(), 0);
  BitPlaces kept = all;
  for (const std::size_t place : all) {
    BitPlaces fewer = kept;
    std::erase(fewer, place);
    if (!fewer.empty() && rows_needed(table, fewer, data_bit)) kept = std::move(fewer);
  }
  return 4 * rows_needed(table, kept, data_bit).value() <= table.size() ? kept : all;
}

}  // namespace

std::string look_up_logic(const LookUp& table) {
  const std::size_t key_width = table.begin()->first.size();
  const std::size_t data_width = table.begin()->second.size();
  std::map<BitPlaces, BitPlaces> parts;
  for (std::size_t bit = 0; bit < data_width; ++bit) parts[deciding_bits(table, bit)].push_back(bit);
  std::string text;
  for (const auto& [key_bits, data_bits] : parts) {
    LookUp rows;
    for (const auto& [key, data] : table) rows.emplace(bits_at(key, key_bits), bits_at(data, data_bits));
    const std::string target =
        data_bits.size() == data_width ? "data" : wires_at("data", data_width, data_bits);
    text += fmt::format("    case ({})\n",
                        key_bits.size() == key_width ? "key" : wires_at("key", key_width, key_bits));
    for (const auto& [key, data] : rows)
      text += fmt::format("      {}'b{}: {} = {}'b{};\n", key.size(), key, target, data.size(), data);
    text += fmt::format("      default: {} = {};\n    endcase\n", target, sized_number(data_bits.size(), 0));
  }
  return text;
}

}  // namespace codomata
