// Carries all the roots from one point to another, in double precision.
//
// No point has more isolated roots than the start. So whenever that many
// distinct nonsingular roots are found, they are all of them, however they were
// reached. That test is what makes long steps and fixed pivots safe.
#pragma once

#include <memory>
#include <span>
#include <vector>

#include "solve/options.h"
#include "solve/start.h"
#include "track/ladder.h"

namespace paramotopy {

struct Hop {
  const Cx<double>* from = nullptr;
  const Cx<double>* from_roots = nullptr;
  const Cx<double>* to = nullptr;
  Cx<double>* roots = nullptr;
  PathEnd* ends = nullptr;  // Null if the roots only serve as a start.
  bool complete = false;
};

class Carrier {
 public:
  // All three must outlive it.
  Carrier(Ladder& ladder, const Options& options, const Start& start);

  // Enough hops to keep the lanes full, and few enough to stay in the cache.
  [[nodiscard]] size_t group() const { return group_; }

  // Sets `complete` for each hop that passes the test. In one that does not,
  // the ends of the roots that were found are nonsingular, and the others
  // failed.
  void Carry(std::span<Hop> hops);

 private:
  struct Kind {
    std::unique_ptr<Kernel<double>> kernel;
    size_t first;  // The number of roots in the kinds before.
    size_t count;
  };

  Job<double>& JobOf(size_t hop, int root) {
    return jobs_[rank_[root] * hops_ + hop];
  }
  void CarryGroup(std::span<Hop> hops);
  void Prepare(std::span<Hop> hops);
  bool TrackAgain(std::span<Hop> hops);
  bool Distinct(size_t hop);
  bool Polish(size_t hop, const Hop& way);
  bool SparesStayApart(size_t hop);
  void Finish(size_t hop, const Hop& way);

  Ladder& ladder_;
  const Options& options_;
  const Start& start_;
  int count_;
  size_t n_;
  size_t group_;
  std::unique_ptr<Kernel<double>> general_;
  std::vector<Kind> kinds_;
  std::vector<size_t> rank_;  // Each root's place when sorted by kind.
  Separation<double> separation_;

  size_t hops_ = 0;
  std::vector<Job<double>> jobs_;
  std::vector<Cx<double>> directions_;
  std::vector<double> errors_;
  std::vector<bool> careful_;  // Which jobs have been tracked again.
  std::vector<Ball<double>> balls_;
  std::vector<Job<double>*> members_;
};

}  // namespace paramotopy
