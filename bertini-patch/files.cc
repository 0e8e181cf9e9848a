#include "files.h"

#include <stdio_ext.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <new>
#include <system_error>
#include <utility>

namespace paramotopy {
namespace {

// A position in a file that is held in memory.
struct Cursor {
  std::shared_ptr<std::string> text;
  std::size_t at = 0;
  std::array<char, 4096> buffer;
};

ssize_t Read(void* cookie, char* into, std::size_t size) {
  auto& cursor = *static_cast<Cursor*>(cookie);
  const std::size_t count =
      cursor.text->copy(into, size, std::min(cursor.at, cursor.text->size()));
  cursor.at += count;
  return static_cast<ssize_t>(count);
}

ssize_t Write(void* cookie, const char* from, std::size_t size) {
  auto& cursor = *static_cast<Cursor*>(cookie);
  cursor.text->replace(std::min(cursor.at, cursor.text->size()), size, from,
                       size);
  cursor.at += size;
  return static_cast<ssize_t>(size);
}

int Seek(void* cookie, off64_t* offset, int whence) {
  auto& cursor = *static_cast<Cursor*>(cookie);
  if (whence != SEEK_SET) {
    *offset += static_cast<off64_t>(whence == SEEK_CUR ? cursor.at
                                                       : cursor.text->size());
  }
  if (*offset < 0) return -1;
  cursor.at = *offset;
  return 0;
}

int Release(void* cookie) {
  delete static_cast<Cursor*>(cookie);
  return 0;
}

// Keeps the end of the output, which is where an error is explained.
ssize_t Print(void* cookie, const char* from, std::size_t size) {
  constexpr std::size_t kKept = std::size_t{16} << 10;
  auto& printed = *static_cast<std::string*>(cookie);
  printed.append(from, size);
  if (printed.size() > 2 * kKept) printed.erase(0, printed.size() - kKept);
  return static_cast<ssize_t>(size);
}

ssize_t Ignore(void*, const char*, std::size_t size) {
  return static_cast<ssize_t>(size);
}

FILE* Stream(void* cookie, const char* mode, cookie_io_functions_t functions) {
  FILE* stream = fopencookie(cookie, mode, functions);
  if (stream == nullptr) throw std::bad_alloc();
  __fsetlocking(stream, FSETLOCKING_BYCALLER);
  return stream;
}

// A start file is a count and then the solutions, with blank lines between all
// of these. Gives the one that holds only the chosen solutions, which ascend.
std::string Choose(std::string_view start, std::span<const int> paths) {
  std::string chosen = std::to_string(paths.size()) + "\n\n";
  std::size_t from = 0;
  for (int block = -1; !paths.empty() && from < start.size(); ++block) {
    const std::size_t end = std::min(start.find("\n\n", from), start.size());
    if (block == paths.front()) {
      chosen.append(start.substr(from, end - from)).append("\n\n");
      paths = paths.subspan(1);
    }
    from = start.find_first_not_of('\n', end);
  }
  // With a count of 0 Bertini reports an error, rather than reading past the
  // end.
  return paths.empty() ? chosen : "0\n\n";
}

}  // namespace

Files::Files()
    : console_(Stream(&printed_, "w", {nullptr, Print, nullptr, nullptr})),
      sink_(Stream(nullptr, "w", {nullptr, Ignore, nullptr, nullptr})) {}

Files::~Files() {
  CloseAll();
  std::fclose(console_);
  std::fclose(sink_);
}

void Files::Begin() {
  std::fflush(console_);
  printed_.clear();
  written_.clear();
}

void Files::BeginParse(const std::string& folder) {
  Begin();
  parsing_ = true;
  folder_ = folder;
  write_error_ = 0;
  parsed_.clear();
}

void Files::EndParse() {
  CloseAll();
  parsing_ = false;
  if (write_error_ != 0) {
    throw std::system_error(write_error_, std::generic_category(),
                            "cannot write in " + folder_);
  }
  for (const auto& entry : std::filesystem::directory_iterator(folder_)) {
    std::ifstream file(entry.path(), std::ios::binary);
    if (!file)
      throw std::system_error(errno, std::generic_category(),
                              entry.path().string());
    parsed_[entry.path().filename()] = std::make_shared<std::string>(
        std::istreambuf_iterator<char>(file), std::istreambuf_iterator<char>());
  }
}

void Files::BeginSolve(Names skipped, std::span<const int> paths) {
  Begin();
  skipped_ = std::move(skipped);
  paths_ = paths;
}

void Files::EndSolve() {
  CloseAll();
  pinned_.clear();
  paths_ = {};
}

void Files::CloseAll() {
  while (!open_.empty()) Close(open_.back());
}

void Files::Pin(const std::string& name, std::string text) {
  pinned_[name] = std::make_shared<std::string>(std::move(text));
}

Files::Text Files::Lookup(std::string_view name) const {
  for (const Folder* folder : {&pinned_, &written_, &parsed_}) {
    if (const auto found = folder->find(name); found != folder->end())
      return found->second;
  }
  return nullptr;
}

std::optional<std::string_view> Files::Find(std::string_view name) const {
  const Text text = Lookup(name);
  return text ? std::optional<std::string_view>(*text) : std::nullopt;
}

const std::string& Files::Console() {
  std::fflush(console_);
  return printed_;
}

FILE* Files::Open(const char* name, const char* mode) {
  const bool writes = mode[0] != 'r';
  if (!parsing_ && writes && skipped_.contains(name)) return sink_;
  FILE* stream = parsing_ ? std::fopen(InFolder(name).c_str(), mode)
                          : OpenInMemory(name, mode);
  if (stream != nullptr) {
    open_.push_back(stream);
  } else if (writes) {
    // Bertini would write through the null pointer.
    write_error_ = errno;
    return sink_;
  }
  return stream;
}

FILE* Files::OpenInMemory(const std::string& name, std::string_view mode) {
  Text text = Lookup(name);
  if (mode[0] != 'r') {
    const bool appends = mode[0] == 'a' && text;
    text = written_[name] = std::make_shared<std::string>(appends ? *text : "");
  } else if (!text && skipped_.contains(name)) {
    text = std::make_shared<std::string>();
  } else if (!text) {
    errno = ENOENT;
    return nullptr;
  } else if (name == "start" && !paths_.empty()) {
    text = std::make_shared<std::string>(Choose(*text, paths_));
  }
  auto* cursor = new Cursor;
  cursor->at = mode[0] == 'a' ? text->size() : 0;
  cursor->text = std::move(text);
  FILE* stream = Stream(cursor, "r+", {Read, Write, Seek, Release});
  std::setvbuf(stream, cursor->buffer.data(), _IOFBF, cursor->buffer.size());
  return stream;
}

int Files::Close(FILE* stream) {
  if (std::erase(open_, stream) == 0) return 0;
  const bool failed = std::ferror(stream) != 0;
  if (std::fclose(stream) != 0 || failed)
    write_error_ = errno != 0 ? errno : EIO;
  return 0;
}

int Files::Remove(const char* name) {
  if (parsing_) return std::remove(InFolder(name).c_str());
  return written_.erase(name) > 0 ? 0 : -1;
}

int Files::Rename(const char* from, const char* to) {
  if (parsing_)
    return std::rename(InFolder(from).c_str(), InFolder(to).c_str());
  Text text = Lookup(from);
  if (!text) return -1;
  written_.erase(from);
  written_[to] = std::move(text);
  return 0;
}

}  // namespace paramotopy
