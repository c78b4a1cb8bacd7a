#include "bimachine_table.hpp"

#include <codomata/core/detail/huge_pages.hpp>

#include "table.hpp"

namespace codomata {
namespace {

template <class T>
T* allocated(void* memory) {
  if (memory == nullptr) throw std::bad_alloc();
  return static_cast<T*>(memory);
}

// Origins are read at random. Once there are many, small pages would miss the cache of addresses too.
template <class T>
T* room_for_origins(std::size_t count) {
  constexpr std::size_t on_small_pages = 256 << 10;
  auto* const memory = allocated<std::byte>(std::malloc(count * sizeof(T)));
  if (count * sizeof(T) > on_small_pages)
    advise_huge_pages(memory + on_small_pages, count * sizeof(T) - on_small_pages);
  return reinterpret_cast<T*>(memory);
}

PackedWord word_of_path(const Tape& tape, std::span<const EdgeId> path) {
  PackedWord word(0, 0);
  for (const EdgeId edge : path)
    word = word.then(packed_word(tape.machine().output(edge), tape.ports().output));
  return word;
}

BimachineTable::Numbers numbers_of_path(const Transducer& machine, std::span<const EdgeId> path) {
  constexpr BimachineTable::Numbers unfit{.ended = {BimachineTable::Numbers::too_many}};
  BimachineTable::Numbers numbers;
  std::uint8_t count = 0;
  std::uint64_t sum = 0;
  for (const EdgeId edge : path) {
    if (__builtin_add_overflow(sum, machine.addend(edge), &sum)) return unfit;
    for (std::size_t left = machine.output(edge).size(); left > 0; --left, ++count, sum = 0) {
      if (count == numbers.ended.size() || (count > 0 && sum > UINT8_MAX)) return unfit;
      if (count == 0) numbers.addend = sum;
      numbers.ended.at(count) = static_cast<std::uint8_t>(sum);
    }
  }
  (count == 0 ? numbers.addend : numbers.rest) = sum;
  numbers.ended[0] = count;
  return numbers;
}

}  // namespace

std::unique_ptr<BimachineTable> BimachineTable::of(const Tape& tape, const Limits& limits) {
  constexpr std::uint64_t row_size = 256 * sizeof(Step);
  constexpr std::uint64_t most_memory = 16 << 20;  // of the sets; more take long to compare
  const bool has_sums = tape.ports().output.is_sums();
  if (tape.ports().input.width() > 8 || (tape.machine().has_addends() && !has_sums)) return nullptr;
  const std::uint64_t table_size = std::min<std::uint64_t>(limits.table_size, UINT32_MAX);
  Limits modest = limits;
  modest.states = std::min(limits.states, table_size / row_size);
  modest.memory = std::min(limits.memory, most_memory);
  auto left = LeftAutomaton::of(tape.machine(), modest);
  if (!left || left->sets().size() == 0 || left->largest_set() > no_path) return nullptr;
  const std::uint64_t origin_size = sizeof(std::uint16_t) + (has_sums ? sizeof(Numbers) : sizeof(PackedWord));
  const std::uint64_t sets = left->sets().size();
  const std::uint64_t capacity =
      std::min(sets * 256 * left->largest_set(), (table_size - sets * row_size) / origin_size);
  return std::make_unique<BimachineTable>(tape, std::move(*left), capacity + 1);
}

BimachineTable::BimachineTable(Tape tape, LeftAutomaton left, std::size_t capacity)
    : tape_(std::move(tape)),
      left_(std::move(left)),
      most_numbers_(most_output_of_a_byte(tape_)),
      capacity_(capacity),
      steps_(allocated<Step>(std::calloc(std::size_t{left_.sets().size()} * 256, sizeof(Step)))),
      sources_(room_for_origins<std::uint16_t>(capacity)) {
  if (tape_.ports().output.is_sums()) {
    numbers_.reset(room_for_origins<Numbers>(capacity));
  } else {
    words_.reset(room_for_origins<PackedWord>(capacity));
  }
}

std::optional<LeftAutomaton::Passage> BimachineTable::passage(std::size_t index) const {
  const Packing& input = tape_.ports().input;
  std::array<Letter, LeftAutomaton::longest_passage> letters{};
  std::size_t length = 0;
  for (unsigned rest = 8; rest > 0;) {
    rest -= input.width();
    letters.at(length++) = input.letter_of(index >> rest & ((1U << input.width()) - 1)).value_or(UINT32_MAX);
  }
  return left_.read(static_cast<std::uint32_t>(index / 256), std::span(letters).first(length));
}

BimachineTable::Step BimachineTable::fill(std::size_t index) const {
  const auto way = passage(index);
  if (!way) return 0;
  const auto members = static_cast<std::uint32_t>(left_.sets()[way->target].size());
  const std::scoped_lock lock(filling_);
  if (steps_[index] != 0 || members > capacity_ - used_) return steps_[index];
  std::array<EdgeId, LeftAutomaton::longest_passage> edges{};
  for (std::uint32_t member = 0; member < members; ++member) {
    const auto source = way->trace_back(member, edges);
    sources_[used_ + member] = static_cast<std::uint16_t>(source.value_or(no_path));
    if (!source) continue;
    const auto path = std::span(edges).first(way->length);
    if (numbers_) numbers_[used_ + member] = numbers_of_path(tape_.machine(), path);
    if (words_) words_[used_ + member] = word_of_path(tape_, path);
  }
  const Step step = Step{std::exchange(used_, used_ + members)} << 32 | Step{way->target} * 256;
  __atomic_store_n(&steps_[index], step, __ATOMIC_RELEASE);
  return step;
}

void BimachineTable::replay(std::size_t index, std::size_t origin, Tape& tape, std::uint64_t position,
                            BitWriter& output) const {
  const LeftAutomaton::Passage way = passage(index).value();
  std::array<EdgeId, LeftAutomaton::longest_passage> edges{};
  static_cast<void>(way.trace_back(static_cast<std::uint32_t>(origin - origin_of(step(index))), edges));
  for (const EdgeId edge : std::span(edges).first(way.length)) tape.write_edge(edge, position++, output);
}

}  // namespace codomata
