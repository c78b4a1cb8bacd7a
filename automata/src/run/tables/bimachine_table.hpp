// The byte power of a left automaton, filled in as the input needs it. Threads may share one.
//
// A step is a set and a byte. It has an origin for each member of its target: the member of the set before
// from which the byte leads there, and what that path writes.
#pragma once

#include <cstdlib>
#include <mutex>

#include <codomata/automata/detail/left_automaton.hpp>
#include <codomata/automata/detail/tape.hpp>
#include <codomata/core/detail/bit_packer.hpp>

namespace codomata {

class BimachineTable {
 public:
  // Its first origin, above 256 times its target; or 0 if it is not filled in.
  using Step = std::uint64_t;
  static std::uint32_t row_of(Step step) { return static_cast<std::uint32_t>(step); }
  static std::size_t origin_of(Step step) { return step >> 32; }

  // Added to a source that is only a stand-in, since no path has that origin.
  static constexpr std::uint16_t no_path = 0x8000;

  // What the path of a byte adds up.
  struct Numbers {
    static constexpr std::uint8_t too_many = 0xff;

    std::uint64_t addend = 0;             // to the number that is under way
    std::uint64_t rest = 0;               // the sum after the last number that ends
    std::array<std::uint8_t, 8> ended{};  // how many end, and then all of them but the first
  };

  // Null if the machine has no left automaton, or the table would exceed Limit::table_size.
  [[nodiscard]] static std::unique_ptr<BimachineTable> of(const Tape& tape, const Limits& limits);
  BimachineTable(Tape tape, LeftAutomaton left, std::size_t capacity);

  [[nodiscard]] const LeftAutomaton& left() const { return left_; }
  [[nodiscard]] std::size_t most_numbers() const { return most_numbers_; }

  // By row plus byte. Read them with load().
  [[nodiscard]] const Step* steps() const { return steps_.get(); }
  [[nodiscard]] static Step load(const Step* step) { return __atomic_load_n(step, __ATOMIC_ACQUIRE); }
  // Fills it in if need be. 0 if no path reads the byte, or the table is full.
  [[nodiscard]] Step step(std::size_t index) const {
    const Step known = load(&steps_[index]);
    return known != 0 ? known : fill(index);
  }

  // By origin. There are either words or numbers, and an output that does not fit is marked so.
  [[nodiscard]] const std::uint16_t* sources() const { return sources_.get(); }
  [[nodiscard]] const PackedWord* words() const { return words_.get(); }
  [[nodiscard]] const Numbers* numbers() const { return numbers_.get(); }

  // Writes an origin of the step at `index` edge by edge. `position` is that of the byte's first letter.
  void replay(std::size_t index, std::size_t origin, Tape& tape, std::uint64_t position,
              BitWriter& output) const;

 private:
  // From calloc() or malloc(), which leave a large array's pages untouched until they are used.
  struct Free {
    void operator()(void* memory) const { std::free(memory); }
  };
  template <class T>
  using Array = std::unique_ptr<T[], Free>;

  [[nodiscard]] std::optional<LeftAutomaton::Passage> passage(std::size_t index) const;
  [[nodiscard]] Step fill(std::size_t index) const;

  Tape tape_;
  LeftAutomaton left_;
  std::size_t most_numbers_;  // that a byte can end
  std::size_t capacity_;      // in origins
  Array<Step> steps_;
  Array<std::uint16_t> sources_;
  Array<PackedWord> words_;
  Array<Numbers> numbers_;
  mutable std::mutex filling_;
  mutable std::size_t used_ = 1;
};

}  // namespace codomata
