// The names of states and edges, ranges of them, and maps from them.
#pragma once

#include <compare>
#include <concepts>
#include <cstdint>
#include <iterator>
#include <vector>

namespace codomata {

enum class StateId : std::uint32_t {};
enum class EdgeId : std::uint32_t {};

template <class T>
concept Id = std::same_as<T, StateId> || std::same_as<T, EdgeId>;

/// A machine numbers its states, and its edges, from 0 without gaps.
[[nodiscard]] constexpr std::uint32_t index_of(Id auto id) { return static_cast<std::uint32_t>(id); }
[[nodiscard]] constexpr StateId state_at(std::size_t index) { return static_cast<StateId>(index); }
[[nodiscard]] constexpr EdgeId edge_at(std::size_t index) { return static_cast<EdgeId>(index); }

template <Id T>
class IdIterator {
 public:
  using iterator_category = std::forward_iterator_tag;
  using value_type = T;
  using difference_type = std::ptrdiff_t;
  using pointer = void;
  using reference = T;

  IdIterator() = default;
  explicit IdIterator(std::uint32_t index) : index_(index) {}

  T operator*() const { return T{index_}; }
  IdIterator& operator++() {
    ++index_;
    return *this;
  }
  IdIterator operator++(int) { return IdIterator(index_++); }
  bool operator==(const IdIterator&) const = default;

 private:
  std::uint32_t index_ = 0;
};

/// Consecutive ids.
template <Id T>
class IdRange {
 public:
  IdRange(std::uint32_t first, std::uint32_t end) : first_(first), end_(end) {}

  [[nodiscard]] IdIterator<T> begin() const { return IdIterator<T>(first_); }
  [[nodiscard]] IdIterator<T> end() const { return IdIterator<T>(end_); }
  [[nodiscard]] std::uint32_t size() const { return end_ - first_; }
  [[nodiscard]] bool empty() const { return first_ == end_; }
  [[nodiscard]] T operator[](std::size_t at) const { return static_cast<T>(first_ + at); }

 private:
  std::uint32_t first_;
  std::uint32_t end_;
};

/// A vector that only ids of one kind can index.
template <Id Key, class Value>
class IdMap {
 public:
  IdMap() = default;
  explicit IdMap(std::size_t size, const Value& value = {}) : values_(size, value) {}

  [[nodiscard]] decltype(auto) operator[](Key key) { return values_[index_of(key)]; }
  [[nodiscard]] decltype(auto) operator[](Key key) const { return values_[index_of(key)]; }
  [[nodiscard]] std::size_t size() const { return values_.size(); }
  [[nodiscard]] auto begin() { return values_.begin(); }
  [[nodiscard]] auto end() { return values_.end(); }
  [[nodiscard]] auto begin() const { return values_.begin(); }
  [[nodiscard]] auto end() const { return values_.end(); }
  void push_back(Value value) { values_.push_back(std::move(value)); }

 private:
  std::vector<Value> values_;
};

template <class Value>
using StateMap = IdMap<StateId, Value>;
template <class Value>
using EdgeMap = IdMap<EdgeId, Value>;

}  // namespace codomata
