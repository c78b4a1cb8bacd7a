#pragma once

#include <optional>

#include <codomata/codes/integer/integer_code.hpp>
#include <codomata/core/detail/on_first_use.hpp>

#include "word_tables.hpp"

namespace codomata {

// Encoding needs only the search, so the rest waits.
struct IntegerCode::Parts {
  Parts(std::string code_name, IntegerGraph code_graph, Subcode code_words, const Limits& code_limits,
        std::optional<Subcode> padded_words = std::nullopt);

  // The graph that is decoded: at a cut, it overflows instead of meeting a dead end.
  [[nodiscard]] const Code& guarded_code() const;
  [[nodiscard]] const Code& exact_code() const;
  // The graph of the words that are written, without padded forms.
  [[nodiscard]] Transducer written_graph() const;
  [[nodiscard]] bool is_prefix() const;
  // Throws PropertyError, which says that `need` cannot be met.
  void require_prefix(std::string_view need) const;

  std::string name;
  IntegerGraph graph;
  Subcode words;
  std::optional<Subcode> padded;  // what is decoded, if that is more
  Limits limits;
  PathSearch search;
  bool is_cut;
  OnFirstUse<Code> exact;
  OnFirstUse<Code> guarded;
  OnFirstUse<Transcoder> best_decoder;
  OnFirstUse<bool> has_prefix_pair;
  OnFirstUse<bool> has_groups;
  OnFirstUse<detail::NumberReadTable> read_table;
  OnFirstUse<detail::NumberWriteTable> write_table;
  mutable std::atomic<const detail::NumberReadTable*> ready_table = nullptr;
  OnFirstUse<WordTable> word_table;
};

}  // namespace codomata
