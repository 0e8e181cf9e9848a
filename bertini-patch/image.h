// A shared library loaded afresh, with global variables of its own.
#pragma once

#include <link.h>

#include <cstddef>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace paramotopy {

template <typename Function>
const void* Address(Function* function) {
  return reinterpret_cast<const void*>(function);
}

// The file is only read. Every change is to this process's memory.
class Image {
 public:
  // Throws std::runtime_error with the loader's reason.
  explicit Image(const std::string& path);

  // A symbol of the library or of one that it depends on; null if there is
  // none.
  template <typename Function>
  Function* Find(const char* name) const {
    return reinterpret_cast<Function*>(Symbol(name));
  }

  bool Contains(const void* address) const;

  // Whether the library reaches this symbol through its offset table, which is
  // what makes the symbol replaceable.
  bool Imports(std::string_view name) const { return slots_.contains(name); }

  // Sends the library's uses of an imported symbol to another address.
  void Redirect(std::string_view name, const void* replacement);

  // Records the global variables, and puts them back as recorded.
  void SaveGlobals();
  void RestoreGlobals();

 private:
  struct Unload {
    void operator()(void* handle) const;
  };
  // The loader knows a library by its name, which here holds a descriptor's
  // number. So the descriptor must stay open until the library is unloaded.
  struct Descriptor {
    int number = -1;
    ~Descriptor();
  };

  void* Symbol(const char* name) const;
  void FindSegments(const link_map& map);
  void FindSlots(const link_map& map);

  Descriptor file_;
  std::unique_ptr<void, Unload> original_;
  std::unique_ptr<void, Unload> copy_;
  std::span<std::byte> whole_;
  std::span<std::byte> sealed_;  // Made read-only once relocated.
  std::vector<std::span<std::byte>> globals_;
  std::vector<std::byte> saved_;
  std::unordered_multimap<std::string_view, const void**> slots_;
};

}  // namespace paramotopy
