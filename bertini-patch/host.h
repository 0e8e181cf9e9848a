// The state on which the patches act.
#pragma once

#include <gmp.h>

#include <array>
#include <clocale>
#include <csetjmp>
#include <cstdint>
#include <cstdlib>
#include <optional>
#include <vector>

#include "arena.h"
#include "files.h"
#include "image.h"

namespace paramotopy {

// What setupArr yields: the straight-line program, less its numbers. The record
// is opaque, so it is kept as words, with those that were not set marked.
struct KeptProgram {
  static constexpr std::uint32_t kUnset = 0xA5A5A5A5;
  alignas(std::max_align_t) std::array<std::uint32_t, 256> record;
  std::array<void*, 9> tables;
  int variables;
};

// The state of rand(), so that a seed means what it does to the bertini
// program. It points into itself, so a copy is only good for putting back.
struct Dice {
  alignas(std::int32_t) std::array<char, 128> table{};
  random_data state{};

  bool operator==(const Dice& other) const {
    return table == other.table && state.fptr == other.state.fptr;
  }
};

// A random complex fraction that Bertini drew, and what drawing it did to the
// dice.
struct Draw {
  Dice before;
  Dice after;
  int most_bits;
  std::array<__mpq_struct, 2> exact;
  std::array<double, 2> rounded;
  double result;
};

// Everything outside itself that one copy of Bertini can touch.
struct Host {
  Host() { initstate_r(1, dice.table.data(), dice.table.size(), &dice.state); }

  Arena heap;  // Emptied after each call.
  Arena kept;  // Holds the program and the draws until the next parse.
  Arena* allocator = &heap;
  Files files;

  std::jmp_buf escape;
  int exit_status = 0;

  Dice dice;

  std::optional<KeptProgram> program;
  std::int64_t program_reads = 0;
  std::vector<Draw> draws;
  std::size_t draws_made = 0;  // In this call.

  // See Request.
  bool wants_reports = false;
  bool wants_crossings = false;
  bool wants_solver_state = false;
  int ends = -1;
  int crossings = 0;

  // Finds Bertini's own version of a replaced function.
  const Image* image = nullptr;
};

// The host of the copy that this thread is inside, if any. Every allocation
// reads it, and the general model would make that a call.
[[gnu::tls_model("initial-exec")]] inline constinit thread_local Host* host =
    nullptr;

// While this lives, the patches act for a host on this thread. The thread is in
// the C locale meanwhile: the JVM adopts the user's, in which a decimal comma
// would make Bertini misread its own files.
class Visit {
 public:
  explicit Visit(Host& visited) : earlier_(uselocale(Plain())) {
    host = &visited;
  }
  Visit(const Visit&) = delete;
  Visit& operator=(const Visit&) = delete;
  ~Visit() {
    host = nullptr;
    uselocale(earlier_);
  }

 private:
  static locale_t Plain() {
    static const locale_t plain = newlocale(LC_ALL_MASK, "C", nullptr);
    return plain;
  }

  locale_t earlier_;
};

}  // namespace paramotopy
