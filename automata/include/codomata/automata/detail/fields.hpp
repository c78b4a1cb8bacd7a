// Recognizes fixed-width binary fields in a graph of numbers, so that they can be moved by shifts.
#pragma once

#include <codomata/automata/transducer.hpp>

namespace codomata {

/// The codewords that are one prefix and then any `width` bits. Each stands for `least` plus those
/// bits as a number, high bit first.
struct FieldWords {
  std::uint64_t prefix = 0;
  unsigned prefix_length = 0;
  unsigned width = 0;
  std::uint64_t least = 0;

  [[nodiscard]] unsigned length() const { return prefix_length + width; }
};

/// `words`, which lead to `state`, with the field that is the rest of them, if it is one and they then have
/// at most `longest` bits. Linear in those. The precondition is that of find_field_words().
[[nodiscard]] std::optional<FieldWords> field_after(const Transducer& decoder, StateId state,
                                                    FieldWords words, unsigned longest);

/// The codewords of at most `longest` bits, grouped so, shortest prefixes first. It gives up on longer
/// prefixes once it has looked at `most_prefixes`. A codeword is a path from the initial state back
/// to it that writes one letter, on its last edge. Linear in the machine and the prefixes.
/// Precondition: the machine is literal, reads two letters, and has one initial state; longest < 64.
[[nodiscard]] std::vector<FieldWords> find_field_words(const Transducer& decoder, unsigned longest,
                                                       std::size_t most_prefixes);

}  // namespace codomata
