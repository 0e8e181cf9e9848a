// The files and the terminal, as one copy of Bertini sees them.
#pragma once

#include <cstdio>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace paramotopy {

// While Bertini parses, its files are real and lie in a scratch folder. While
// it solves, it reads those from memory and writes to memory, so that a point
// costs no system call and a full disk cannot cut a result short.
class Files {
 public:
  using Names = std::set<std::string, std::less<>>;

  Files();
  Files(const Files&) = delete;
  Files& operator=(const Files&) = delete;
  ~Files();

  void BeginParse(const std::string& folder);
  // Takes in what the parser wrote. Throws if any of it could not be written.
  void EndParse();

  // What is written to a `skipped` file is thrown away. Unless `paths` is
  // empty, only those solutions of the file "start" can be read.
  void BeginSolve(Names skipped, std::span<const int> paths);
  void EndSolve();

  void Pin(const std::string& name, std::string text);
  std::optional<std::string_view> Find(std::string_view name) const;
  const std::string& Console();

  // These stand in for the C library's.
  FILE* Open(const char* name, const char* mode);
  int Close(FILE* stream);
  int Remove(const char* name);
  int Rename(const char* from, const char* to);
  FILE*& console() { return console_; }
  bool Discards(const FILE* stream) const { return stream == sink_; }

 private:
  // Shared, because a file outlives its name for as long as it is open.
  using Text = std::shared_ptr<std::string>;
  using Folder = std::map<std::string, Text, std::less<>>;

  FILE* OpenInMemory(const std::string& name, std::string_view mode);
  Text Lookup(std::string_view name) const;
  std::string InFolder(const char* name) const { return folder_ + "/" + name; }
  void Begin();
  void CloseAll();

  bool parsing_ = false;
  std::string folder_;
  int write_error_ = 0;
  Folder parsed_;
  Folder written_;
  Folder pinned_;
  Names skipped_;
  std::span<const int> paths_;
  std::vector<FILE*> open_;
  std::string printed_;
  FILE* console_ = nullptr;
  FILE* sink_ = nullptr;
};

}  // namespace paramotopy
