// Arrays of many megabytes spend most of their time in page faults and address translation. Huge pages
// halve the time of a construction that fills them.
#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

namespace codomata {

/// Asks for huge pages behind memory that is not yet written, if it is large and the system has them.
void advise_huge_pages(void* start, std::size_t bytes);

/// Makes room for `size` values, at least doubling the capacity if it must grow.
template <class Value>
void make_room(std::vector<Value>& values, std::size_t size) {
  if (size <= values.capacity()) return;
  std::vector<Value> larger;
  larger.reserve(std::max(size, 2 * values.capacity()));
  advise_huge_pages(larger.data(), larger.capacity() * sizeof(Value));
  larger.assign(values.begin(), values.end());
  values.swap(larger);
}

template <class Value>
void push_large(std::vector<Value>& values, Value value) {
  make_room(values, values.size() + 1);
  values.push_back(value);
}

}  // namespace codomata
