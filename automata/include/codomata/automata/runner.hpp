// Runs a machine on a stream. Runners agree on what they write, and on where they fail.
#pragma once

#include <codomata/automata/locality.hpp>
#include <codomata/core/packing.hpp>
#include <codomata/core/transcoder.hpp>

namespace codomata {

/// What the machine is for. It only chooses the words of error messages.
enum class Role { encoder, decoder };

/// How a machine's letters lie in the bits that it reads and writes.
struct Ports {
  Packing input;
  Packing output;
  Role role = Role::decoder;
};

/// Follows one edge for each letter, in constant memory. It is the reference for the other runners.
/// Throws PropertyError unless the machine is deterministic.
[[nodiscard]] Transcoder walking_runner(const Transducer& machine, const Ports& ports,
                                        const Limits& limits = {});

/// As walking_runner(), but by tables that take a byte, a word or a block at a step. It and its copies share
/// them, and build the large ones once they have read enough to repay that. It walks where a table of bytes
/// would exceed Limit::table_size.
[[nodiscard]] Transcoder table_runner(const Transducer& machine, const Ports& ports,
                                      const Limits& limits = {});

/// Runs any functional machine in linear time, through the part of its Schützenberger covering
/// that the input visits. It keeps 4 bytes for each letter that is still pending, so its memory is
/// constant wherever the delay is finite. Of several outputs it writes one. An unambiguous machine
/// goes a byte at a time, by a table that grows up to Limit::table_size. Precondition: the machine is trim.
[[nodiscard]] Transcoder covering_runner(const Transducer& machine, const Ports& ports,
                                         const Limits& limits = {});

/// Decides each edge from its window alone, so an error in the input spoils at most one window of
/// output. Where no path reads a window, it takes the edge that fits best, counts that as damage() and
/// carries on. Precondition: `window` is at least the machine's sliding_window(), and the machine is trim.
[[nodiscard]] Transcoder sliding_block_runner(const Transducer& machine, Window window, const Ports& ports,
                                              const Limits& limits = {});

/// The fastest of the above that needs no construction: tables if the machine is deterministic,
/// otherwise the covering. Precondition: the machine is functional and trim.
[[nodiscard]] Transcoder runner(const Transducer& machine, const Ports& ports, const Limits& limits = {});

}  // namespace codomata
