// Large machines, made from a fixed seed. Labels 1 to 26 are the letters.
#pragma once

#include <codomata/automata/builder.hpp>

#include "openfst.hpp"

namespace codomata::bench {

// The acceptor of (a|b)*a(a|b){19}, with 21 states.
void make_twentieth_from_last(MachineSink& sink);
// The acceptor of so many distinct words of 4 to 12 letters, as a tree.
void make_trie(MachineSink& sink, std::size_t words);
// A path of its own for each such word, which writes a random letter for each that it reads.
void make_dictionary(MachineSink& sink, std::size_t words);
// Rewrites each letter by the one before it, and by whether a vowel follows, which it must guess.
void make_rewrite_rules(MachineSink& sink);

// Builds one of our machines. Its letters are named "1" to "26".
class TransducerSink final : public MachineSink {
 public:
  explicit TransducerSink(bool is_acceptor);

  std::uint32_t add_state() override { return index_of(builder_.add_state()); }
  void set_final(std::uint32_t state) override { builder_.set_final(state_at(state)); }
  void add_edge(std::uint32_t source, std::uint32_t target, std::uint32_t input,
                std::uint32_t output) override;

  [[nodiscard]] Transducer build() &&;

 private:
  bool is_acceptor_;
  TransducerBuilder builder_;
};

}  // namespace codomata::bench
