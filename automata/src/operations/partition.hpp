#pragma once

#include <cstdint>
#include <numeric>
#include <span>
#include <vector>

namespace codomata {

// A partition of 0..n-1 that splits a marked part off a set in time linear in the marks.
class RefinablePartition {
 public:
  // Element i starts in set sets[i]. Precondition: each number below set_count occurs.
  RefinablePartition(std::vector<std::uint32_t> sets, std::uint32_t set_count)
      : set_of_(std::move(sets)), elements_(set_of_.size()), places_(set_of_.size()), sets_(set_count) {
    for (const std::uint32_t set : set_of_) ++sets_[set].end;
    std::uint32_t first = 0;
    for (Range& range : sets_) {
      const std::uint32_t size = range.end;
      range = {first, first, first};
      first += size;
    }
    for (std::uint32_t element = 0; element < set_of_.size(); ++element) {
      place(element, sets_[set_of_[element]].end++);
    }
  }

  [[nodiscard]] std::uint32_t set_count() const { return static_cast<std::uint32_t>(sets_.size()); }
  [[nodiscard]] std::uint32_t set_of(std::uint32_t element) const { return set_of_[element]; }
  [[nodiscard]] std::span<const std::uint32_t> members(std::uint32_t set) const {
    return {elements_.data() + sets_[set].first, elements_.data() + sets_[set].end};
  }

  // Precondition: the element is not marked yet.
  void mark(std::uint32_t element) {
    Range& range = sets_[set_of_[element]];
    if (range.unmarked == range.first) touched_.push_back(set_of_[element]);
    place(elements_[range.unmarked], places_[element]);
    place(element, range.unmarked++);
  }

  // Parts the marked elements of each set from the others. The smaller part gets the new number.
  void split() {
    for (const std::uint32_t set : touched_) {
      const auto [first, middle, end] = sets_[set];
      sets_[set].unmarked = first;
      if (middle == end) continue;
      const Range marked{first, first, middle};
      const Range others{middle, middle, end};
      const bool few_are_marked = middle - first <= end - middle;
      sets_[set] = few_are_marked ? others : marked;
      sets_.push_back(few_are_marked ? marked : others);
      for (const std::uint32_t element : members(set_count() - 1)) set_of_[element] = set_count() - 1;
    }
    touched_.clear();
  }

 private:
  // A range of elements_, with the marked elements first.
  struct Range {
    std::uint32_t first = 0;
    std::uint32_t unmarked = 0;
    std::uint32_t end = 0;
  };

  void place(std::uint32_t element, std::uint32_t at) {
    elements_[at] = element;
    places_[element] = at;
  }

  std::vector<std::uint32_t> set_of_;
  std::vector<std::uint32_t> elements_;
  std::vector<std::uint32_t> places_;
  std::vector<Range> sets_;
  std::vector<std::uint32_t> touched_;
};

}  // namespace codomata
