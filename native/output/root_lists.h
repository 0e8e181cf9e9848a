// Lists of one point's roots, with each root formatted only once.
#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <string_view>
#include <vector>

#include "output/record_options.h"
#include "output/text.h"
#include "solve/outcome.h"

namespace paramotopy {

class RootLists {
 public:
  explicit RootLists(std::size_t variables) : variables_(variables) {}

  // Turns to a point, which must outlive the calls below.
  void Load(const Outcome& outcome);

  // Appends the real, nonsingular, singular, finite or raw list. Later lists
  // copy from it, so `text` must then be left alone until the next Load.
  void Append(RecordType type, TextBuffer& text);

  // The paths that have a root: in order, but with copies of a root together.
  std::span<const int> Order() const { return order_; }

  // The first path with the same root.
  int Leader(int path) const {
    const PathEnd& end = outcome_->ends[path];
    return end.multiplicity > 1 ? end.leader : path;
  }

 private:
  char* WriteRoot(char* out, int path);
  void AppendRaw(TextBuffer& text);

  std::size_t variables_;
  const Outcome* outcome_ = nullptr;
  std::vector<int> order_;
  std::vector<std::string_view> written_;  // By path; empty until formatted.
  std::array<int, kFiniteSolutions + 1> counts_{};
  // Whether the nonsingular list is simply all the coordinates, in order.
  bool in_one_piece_ = false;
  std::size_t room_ = 0;  // Enough for any one list.
};

inline bool HasRoot(const PathEnd& end) {
  return end.fate == Fate::kNonsingular || end.fate == Fate::kSingular;
}

}  // namespace paramotopy
