#include <fmt/core.h>

#include <codomata/core/limits.hpp>
#include <codomata/core/progress.hpp>

namespace codomata {
namespace {

struct LimitDescription {
  std::string_view name;
  std::string_view unit;
  std::uint64_t Limits::*value;
};

const LimitDescription& description_of(Limit limit) {
  static constexpr std::array<LimitDescription, all_limits.size()> descriptions{{
      {"states", "states", &Limits::states},
      {"edges", "edges", &Limits::edges},
      {"word-length", "letters", &Limits::word_length},
      {"regex-nesting", "nested brackets", &Limits::regex_nesting},
      {"block-size", "bytes", &Limits::block_size},
      {"table-size", "bytes", &Limits::table_size},
      {"memory", "bytes", &Limits::memory},
  }};
  return descriptions.at(static_cast<std::size_t>(limit));
}

}  // namespace

std::string_view name_of(Limit limit) { return description_of(limit).name; }

std::uint64_t& Limits::operator[](Limit limit) { return this->*description_of(limit).value; }
std::uint64_t Limits::operator[](Limit limit) const { return this->*description_of(limit).value; }

void Limits::check(Limit limit, std::uint64_t needed, std::string_view what) const {
  // Every loop that can run long checks a limit or spends a budget, so these two report the progress of all.
  constexpr unsigned checks_between_reports = 256;
  thread_local unsigned checks = 0;
  if (++checks % checks_between_reports == 0) report_progress({what});
  const LimitDescription& description = description_of(limit);
  if (needed <= this->*description.value) return;
  throw LimitError(limit, fmt::format("{} needs more than {} {}, the {} limit", what,
                                      this->*description.value, description.unit, description.name));
}

}  // namespace codomata
