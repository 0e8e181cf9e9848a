#include "arena.h"

#include <gtest/gtest.h>

#include <cstdint>
#include <cstring>

namespace paramotopy {
namespace {

TEST(Arena, BlocksAreAlignedLargeEnoughAndApart) {
  Arena arena;
  std::vector<std::span<char>> blocks;
  for (std::size_t size = 0; size < (std::size_t{20} << 20);
       size = 3 * size + 1) {
    auto* block = static_cast<char*>(arena.Allocate(size));
    ASSERT_TRUE(arena.Owns(block));
    EXPECT_EQ(
        reinterpret_cast<std::uintptr_t>(block) % alignof(std::max_align_t),
        0U);
    EXPECT_GE(Arena::Capacity(block), size);
    blocks.emplace_back(block, Arena::Capacity(block));
    std::memset(block, static_cast<int>(blocks.size()), blocks.back().size());
  }
  for (std::size_t i = 0; i < blocks.size(); ++i) {
    EXPECT_EQ(blocks[i].front(), static_cast<char>(i + 1));
    EXPECT_EQ(blocks[i].back(), static_cast<char>(i + 1));
  }
  EXPECT_FALSE(arena.Owns(&arena));
  EXPECT_EQ(arena.Allocate(SIZE_MAX), nullptr);
}

TEST(Arena, ReusesWhatIsFreedOrLeaked) {
  Arena arena;
  void* first = arena.Allocate(100);
  arena.Free(first);
  EXPECT_EQ(arena.Allocate(90), first);
  arena.Allocate(std::size_t{64} << 20);
  arena.Clear();
  EXPECT_EQ(arena.Allocate(1), first);
}

}  // namespace
}  // namespace paramotopy
