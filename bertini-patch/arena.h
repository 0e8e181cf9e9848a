// A heap that can be emptied in one stroke, so that leaks do not add up.
#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <vector>

namespace paramotopy {

// Blocks come in powers of two, and freed ones are reused last in, first out.
// Bertini allocates and frees a dozen small vectors per step, which this serves
// several times faster than malloc. For one thread at a time.
class Arena {
 public:
  Arena() = default;
  Arena(const Arena&) = delete;
  Arena& operator=(const Arena&) = delete;
  ~Arena() { Unmap(0); }

  // Null if the system has no more memory.
  void* Allocate(std::size_t size) {
    if (size > kLargest) return nullptr;
    const int rank = 64 - __builtin_clzll((size + sizeof(Header) - 1) | 31);
    Header* block = free_[rank];
    if (block != nullptr) {
      free_[rank] = block->next;
    } else if (block = Carve(rank); block == nullptr) {
      return nullptr;
    }
    return block + 1;
  }

  // The block must be one that this arena owns.
  void Free(void* memory) {
    Header* block = static_cast<Header*>(memory) - 1;
    block->next = free_[block->rank];
    free_[block->rank] = block;
  }

  bool Owns(const void* memory) const {
    const auto* address = static_cast<const std::byte*>(memory);
    // Most solves never outgrow the first chunk.
    return (address >= first_.data() &&
            address < first_.data() + first_.size()) ||
           (chunks_.size() > 1 && InAnyChunk(address));
  }

  // The usable size of a block of any arena.
  static std::size_t Capacity(const void* memory) {
    return (std::size_t{1} << (static_cast<const Header*>(memory) - 1)->rank) -
           sizeof(Header);
  }

  // Frees every block.
  void Clear();

 private:
  struct alignas(std::max_align_t) Header {
    Header* next;
    int rank;  // The block takes 2^rank bytes, this header included.
  };
  static constexpr std::size_t kLargest = std::size_t{1} << 46;

  Header* Carve(int rank);
  bool InAnyChunk(const std::byte* address) const;
  void Unmap(std::size_t chunks_to_keep);

  std::array<Header*, 48> free_{};
  std::vector<std::span<std::byte>> chunks_;
  std::span<std::byte> first_;
  std::size_t used_ = 0;  // Of the last chunk.
};

}  // namespace paramotopy
