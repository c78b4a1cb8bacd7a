#include <memory>

#include <sys/mman.h>

#include <codomata/core/detail/huge_pages.hpp>

namespace codomata {

void advise_huge_pages([[maybe_unused]] void* start, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_HUGEPAGE
  constexpr std::size_t page = 2 << 20;
  if (std::align(page, page, start, bytes) == nullptr) return;
  madvise(start, bytes / page * page, MADV_HUGEPAGE);  // a refusal costs only speed
#endif
}

}  // namespace codomata
