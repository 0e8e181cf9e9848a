// The functions that a loaded Bertini calls in place of libc's and its own.
#pragma once

#include <array>
#include <csetjmp>
#include <cstdint>
#include <cstdlib>
#include <optional>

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
};

// Everything outside itself that one copy of Bertini can touch.
struct Host {
  Host() { initstate_r(1, dice.table.data(), dice.table.size(), &dice.state); }

  Arena heap;  // Emptied after each call.
  Arena kept;  // Holds the program until the next parse.
  Arena* allocator = &heap;
  Files files;

  std::jmp_buf escape;
  int exit_status = 0;

  Dice dice;

  std::optional<KeptProgram> program;
  std::int64_t program_reads = 0;

  // See Request.
  bool wants_reports = false;
  bool wants_solver_state = false;
  int ends = -1;
  int crossings = 0;

  // Finds Bertini's own version of a replaced function.
  const Image* image = nullptr;
};

// While this lives, the patches act for `host` on this thread.
class Visit {
 public:
  explicit Visit(Host& host);
  Visit(const Visit&) = delete;
  Visit& operator=(const Visit&) = delete;
  ~Visit();
};

// Throws std::runtime_error if the library's build leaves no way in.
void Patch(Image& image, Host& host);

}  // namespace paramotopy
