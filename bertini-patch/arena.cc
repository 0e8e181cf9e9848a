#include "arena.h"

#include <sys/mman.h>

#include <algorithm>
#include <new>

namespace paramotopy {

Arena::Header* Arena::Carve(int rank) {
  constexpr std::size_t kFirstChunk = std::size_t{8} << 20;
  const std::size_t size = std::size_t{1} << rank;
  if (chunks_.empty() || used_ + size > chunks_.back().size()) {
    // Doubling keeps the list that Owns walks short. Untouched pages cost
    // nothing.
    const std::size_t length = std::max(
        size, chunks_.empty() ? kFirstChunk : 2 * chunks_.back().size());
    void* chunk = mmap(nullptr, length, PROT_READ | PROT_WRITE,
                       MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    if (chunk == MAP_FAILED) return nullptr;
    chunks_.emplace_back(static_cast<std::byte*>(chunk), length);
    first_ = chunks_.front();
    used_ = 0;
  }
  auto* block =
      new (chunks_.back().data() + used_) Header{.next = nullptr, .rank = rank};
  used_ += size;
  return block;
}

bool Arena::InAnyChunk(const std::byte* address) const {
  return std::ranges::any_of(chunks_, [address](const auto chunk) {
    return address >= chunk.data() && address < chunk.data() + chunk.size();
  });
}

void Arena::Clear() {
  Unmap(1);
  free_.fill(nullptr);
  used_ = 0;
}

void Arena::Unmap(std::size_t chunks_to_keep) {
  for (; chunks_.size() > chunks_to_keep; chunks_.pop_back()) {
    munmap(chunks_.back().data(), chunks_.back().size());
  }
}

}  // namespace paramotopy
