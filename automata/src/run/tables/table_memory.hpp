#pragma once

#include <new>
#include <vector>

#include <codomata/core/detail/huge_pages.hpp>

namespace codomata {

// Asks for huge pages under a large table. It is read at random, and on small pages most of those
// reads would also miss the cache of addresses.
template <class T>
struct TableAllocator {
  using value_type = T;

  static constexpr std::size_t huge_page = 2 << 20;
  static constexpr std::size_t least_large_table = 256 << 10;

  TableAllocator() = default;
  template <class Other>
  explicit TableAllocator(const TableAllocator<Other>& /*other*/) {}

  [[nodiscard]] T* allocate(std::size_t count) {
    if (count * sizeof(T) < least_large_table) return std::allocator<T>().allocate(count);
    const std::size_t size = (count * sizeof(T) + huge_page - 1) / huge_page * huge_page;
    void* const memory = ::operator new(size, std::align_val_t{huge_page});
    advise_huge_pages(memory, size);
    return static_cast<T*>(memory);
  }

  void deallocate(T* memory, std::size_t count) {
    if (count * sizeof(T) < least_large_table) return std::allocator<T>().deallocate(memory, count);
    ::operator delete(memory, std::align_val_t{huge_page});
  }

  bool operator==(const TableAllocator&) const = default;
};

template <class T>
using TableVector = std::vector<T, TableAllocator<T>>;

}  // namespace codomata
