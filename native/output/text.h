// A growing run of characters that is written in place.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstring>
#include <memory>
#include <string_view>
#include <utility>

namespace paramotopy {

inline char* Write(char* out, std::string_view text) {
  std::memcpy(out, text.data(), text.size());
  return out + text.size();
}

// Unlike std::string, this does not fill the room that it makes.
class TextBuffer {
 public:
  // Returns the end of the text, with room for `bytes` more. Text written
  // there counts once its end is passed to Commit.
  char* Room(std::size_t bytes) {
    if (size_ + bytes > capacity_) Grow(size_ + bytes);
    return data_.get() + size_;
  }
  void Commit(const char* end) { size_ = end - data_.get(); }

  void Append(std::string_view text) { Commit(Write(Room(text.size()), text)); }
  void Clear() { size_ = 0; }
  std::string_view View() const { return {data_.get(), size_}; }

 private:
  void Grow(std::size_t needed) {
    capacity_ = std::max(needed, 2 * capacity_);
    auto larger = std::make_unique_for_overwrite<char[]>(capacity_);
    std::copy_n(data_.get(), size_, larger.get());
    data_ = std::move(larger);
  }

  std::size_t size_ = 0;
  std::size_t capacity_ = 64;
  std::unique_ptr<char[]> data_ = std::make_unique<char[]>(capacity_);
};

}  // namespace paramotopy
