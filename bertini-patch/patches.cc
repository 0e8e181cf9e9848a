#include "patches.h"

#include <dlfcn.h>

#include <algorithm>
#include <cstdarg>
#include <cstdio>
#include <cstring>
#include <mutex>
#include <stdexcept>
#include <string>

#include "formats.h"
#include "shortcuts.h"

namespace paramotopy {
namespace {

// Exits.

[[noreturn]] void Exit(int status) {
  host->exit_status = status != 0 ? status : 1;
  host->allocator = &host->heap;
  std::longjmp(host->escape, 1);
}

// Memory.

[[noreturn, gnu::cold]] void OutOfMemory() {
  std::fputs("ERROR: out of memory\n", host->files.console());
  Exit(1);
}

[[gnu::always_inline]] inline void* Malloc(std::size_t size) {
  void* block = host->allocator->Allocate(size);
  if (block == nullptr) OutOfMemory();
  return block;
}

void* Calloc(std::size_t count, std::size_t size) {
  std::size_t total = 0;
  if (__builtin_mul_overflow(count, size, &total)) total = SIZE_MAX;
  return std::memset(Malloc(total), 0, total);
}

[[gnu::always_inline]] inline void Free(void* block) {
  Host& mine = *host;
  if (mine.heap.Owns(block)) {
    mine.heap.Free(block);
  } else if (block != nullptr && !mine.kept.Owns(block)) {
    std::free(block);
  }
}

[[gnu::noinline]] void* Resize(void* block, std::size_t size) {
  const bool transient = host->heap.Owns(block);
  if (!transient && !host->kept.Owns(block)) return std::realloc(block, size);
  const std::size_t capacity = Arena::Capacity(block);
  if (transient && size <= capacity) return block;
  void* moved = std::memcpy(Malloc(size), block, std::min(size, capacity));
  Free(block);
  return moved;
}

void* Realloc(void* block, std::size_t size) {
  return block == nullptr ? Malloc(size) : Resize(block, size);
}

// Bertini's own entry points, for which an empty block is null. Taking these
// over saves a call on each of the dozens of allocations in a step.
void* Bmalloc(std::size_t size) { return size == 0 ? nullptr : Malloc(size); }

void* Brealloc(void* block, std::size_t size) {
  if (size != 0) return Realloc(block, size);
  Free(block);
  return nullptr;
}

char* Strdup(const char* text) {
  const std::size_t size = std::strlen(text) + 1;
  return static_cast<char*>(std::memcpy(Malloc(size), text, size));
}

// GMP has one set of allocation functions per process. Ours pass on whatever
// does not come from Bertini, such as the built-in engine's numbers.
struct GmpFunctions {
  void* (*allocate)(std::size_t);
  void* (*resize)(void*, std::size_t, std::size_t);
  void (*release)(void*, std::size_t);
} earlier;

void* GmpAllocate(std::size_t size) {
  return host != nullptr ? Malloc(size) : earlier.allocate(size);
}

void* GmpResize(void* block, std::size_t from, std::size_t to) {
  return host != nullptr ? Realloc(block, to) : earlier.resize(block, from, to);
}

void GmpRelease(void* block, std::size_t size) {
  host != nullptr ? Free(block) : earlier.release(block, size);
}

void KeepLoaded(const void* function) {
  Dl_info library{};
  if (dladdr(function, &library) != 0)
    dlopen(library.dli_fname, RTLD_LAZY | RTLD_NOLOAD | RTLD_NODELETE);
}

void PatchGmp(const Image& image) {
  auto* get =
      image.Find<void(decltype(earlier.allocate)*, decltype(earlier.resize)*,
                      decltype(earlier.release)*)>(
          "__gmp_get_memory_functions");
  auto* set =
      image.Find<void(decltype(earlier.allocate), decltype(earlier.resize),
                      decltype(earlier.release))>("__gmp_set_memory_functions");
  // A GMP that is linked into the library already calls the patched malloc.
  if (get == nullptr || set == nullptr || image.Contains(Address(set))) return;
  static std::once_flag once;
  std::call_once(once, [&] {
    get(&earlier.allocate, &earlier.resize, &earlier.release);
    // Or GMP would go with the last copy of Bertini, and come back elsewhere.
    KeepLoaded(Address(earlier.allocate));
  });
  set(GmpAllocate, GmpResize, GmpRelease);
}

// Random numbers, which libc would share between all copies.

long Random() {
  std::int32_t value = 0;
  random_r(&host->dice.state, &value);
  return value;
}

int Rand() { return static_cast<int>(Random()); }
void Srand(unsigned seed) { srandom_r(seed, &host->dice.state); }

// Files and the terminal.

FILE* Fopen(const char* name, const char* mode) {
  return host->files.Open(name, mode);
}
int Fclose(FILE* stream) { return host->files.Close(stream); }
int Remove(const char* name) { return host->files.Remove(name); }
int Rename(const char* from, const char* to) {
  return host->files.Rename(from, to);
}
int Putchar(int letter) { return std::fputc(letter, host->files.console()); }
int Puts(const char* text) {
  return std::fprintf(host->files.console(), "%s\n", text);
}

int Format(FILE* stream, const char* format, std::va_list arguments) {
  return host->files.Discards(stream)
             ? 0
             : PrintFormatted(stream, format, arguments);
}

// A build with _FORTIFY_SOURCE calls variants that take a level before the
// format.
template <typename... Level>
int Fprintf(FILE* stream, Level..., const char* format, ...) {
  std::va_list arguments;
  va_start(arguments, format);
  const int count = Format(stream, format, arguments);
  va_end(arguments);
  return count;
}

template <typename... Level>
int Printf(Level..., const char* format, ...) {
  std::va_list arguments;
  va_start(arguments, format);
  const int count = Format(host->files.console(), format, arguments);
  va_end(arguments);
  return count;
}

}  // namespace

void Patch(Image& image, Host& owner) {
  for (const char* name :
       {"exit", "malloc", "free", "rand", "setupArr", "sort_points"}) {
    if (!image.Imports(name)) {
      throw std::runtime_error(
          std::string("its calls to ") + name +
          " cannot be redirected (build it with GCC, and without -Bsymbolic,"
          " -flto or -fno-semantic-interposition)");
    }
  }
  const std::pair<const char*, const void*> patches[] = {
      {"exit", Address(Exit)},
      {"malloc", Address(Malloc)},
      {"calloc", Address(Calloc)},
      {"realloc", Address(Realloc)},
      {"free", Address(Free)},
      {"bmalloc", Address(Bmalloc)},
      {"brealloc", Address(Brealloc)},
      {"strdup", Address(Strdup)},
      {"rand", Address(Rand)},
      {"random", Address(Random)},
      {"srand", Address(Srand)},
      {"fopen", Address(Fopen)},
      {"fopen64", Address(Fopen)},
      {"fclose", Address(Fclose)},
      {"remove", Address(Remove)},
      {"rename", Address(Rename)},
      {"putchar", Address(Putchar)},
      {"puts", Address(Puts)},
      {"printf", Address(Printf<>)},
      {"__printf_chk", Address(Printf<int>)},
      {"fprintf", Address(Fprintf<>)},
      {"__fprintf_chk", Address(Fprintf<int>)},
      {"stdout", &owner.files.console()},
      {"stderr", &owner.files.console()},
  };
  for (const auto& [name, replacement] : patches)
    image.Redirect(name, replacement);
  InstallShortcuts(image);
  owner.image = &image;
  PatchGmp(image);
}

}  // namespace paramotopy
