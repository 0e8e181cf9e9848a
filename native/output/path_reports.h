// The files that describe paths rather than list roots, in Bertini's layouts.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "output/record_options.h"
#include "output/root_lists.h"
#include "output/text.h"
#include "solve/outcome.h"

namespace paramotopy {

class PathReports {
 public:
  explicit PathReports(const RecordOptions& options);

  void FailedPaths(const Outcome& outcome, TextBuffer& text) const;
  void MidpathData(const Outcome& outcome, TextBuffer& text) const;
  void RawData(const Outcome& outcome, TextBuffer& text) const;
  // `lists` must have the same point loaded.
  void MainData(const Outcome& outcome, const RootLists& lists,
                TextBuffer& text);

 private:
  std::span<const Complex> Of(std::span<const Complex> all, int path) const {
    return all.subspan(path * variables_, variables_);
  }
  void AppendMessage(Stop stop, TextBuffer& text) const;
  void AppendRoot(const Outcome& outcome, int path, TextBuffer& text) const;
  void RankByNorm(const Outcome& outcome, const RootLists& lists);

  std::size_t variables_;
  std::size_t groups_;
  // Our homogenizing coordinates are all 1, so the rest are the user's own.
  std::string homogenizers_;
  std::string norm_message_;
  std::string infinity_message_;
  std::string precision_message_;
  std::string main_header_;
  std::string main_total_;
  std::string main_footer_;
  std::vector<std::pair<double, int>> norms_;
  std::vector<int> ranks_;  // By path.
};

}  // namespace paramotopy
