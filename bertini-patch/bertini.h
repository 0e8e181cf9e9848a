// One patched copy of the user's Bertini.
#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <string_view>

#include "files.h"
#include "host.h"
#include "image.h"

namespace paramotopy {

struct Request {
  // The names of the result files to write, with spaces between. Bertini itself
  // needs midpath_data and raw_data, so they and failed_paths are always there.
  std::string_view wanted;
  // The paths to follow, ascending; all if empty. Bertini numbers them from 0.
  std::span<const int> paths;
  // If not negative, the lists and main_data are made from a pinned raw_data
  // that holds this many ends, and report this many crossings.
  int ends = -1;
  int crossings = 0;
};

// Every call starts from the library's globals as they were loaded and from an
// empty heap, and every solve draws the same random numbers. So no point
// depends on an earlier one, even one that failed.
class Bertini {
 public:
  // Throws std::runtime_error, whose text says what is wrong with the library.
  explicit Bertini(const std::string& library);

  // These return 0, or the status with which Bertini tried to exit.
  int Parse(const std::string& folder);
  int Solve(const Request& request);

  const std::string& version() const { return version_; }
  Files& files() { return host_.files; }
  std::int64_t program_reads() const { return host_.program_reads; }

 private:
  using ParseInput = void(const char* input, int* track_type,
                          int* precision_type, int* generation,
                          int* user_homotopy, unsigned* seed, int* sharpen_only,
                          int* differentiate, int* remove_files,
                          int in_parallel, int rank, int ranks, int head);
  using ZeroDimMain = void(int precision_type, double parse_time, unsigned seed,
                           const char* start, int rank, int ranks, int head);

  void CheckBuild() const;
  void ReadVersion();
  int Call(const std::function<void()>& work);

  Image image_;
  Host host_;
  ParseInput* parse_input_;
  ZeroDimMain* zero_dim_main_;
  void (*free_cache_)();
  std::string version_;
  int precision_type_ = 0;
  unsigned seed_ = 0;
  Dice dice_after_parse_;
};

}  // namespace paramotopy
