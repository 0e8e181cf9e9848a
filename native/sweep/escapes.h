// Checks that the paths which go to infinity on a plane do so at one of its
// points.
//
// They need not: where a curve of roots appears, they may end on it. So they
// are kept on a parallel plane close by, where they are still finite. From
// there they are carried beside the point, and must go on growing as they
// approach it.
#pragma once

#include <memory>
#include <vector>

#include "solve/options.h"
#include "solve/start.h"
#include "track/ladder.h"

namespace paramotopy {

class Escapes {
 public:
  // The paths of `start`'s roots diverge at `generic`, a random point of the
  // plane.
  Escapes(Ladder& ladder, const Options& options, const Start& start,
          Point generic);

  // False if in doubt.
  bool Recur(Point point);

 private:
  // The coordinate of a path that gains the most on the approach.
  struct Growth {
    size_t coordinate = 0;
    double factor = 0;
  };

  // Takes the paths at t_, and gives their slowest growth as a power of 1 / t.
  double Measure(Point generic, const std::vector<Path>& paths);
  [[nodiscard]] std::vector<Cx<double>> Beside(Point point, double t) const;
  bool Move(Point from, Point to, std::vector<Cx<double>>& x);
  bool Approach(Point point, std::vector<Cx<double>>& x);

  Ladder& ladder_;
  std::unique_ptr<Kernel<double>> kernel_;
  Control control_;
  size_t n_;
  std::vector<Cx<double>> origin_;  // The start's point.
  double t_ = 1;                    // Of the parallel plane.
  Start beside_;
  std::vector<Growth> growths_;  // Empty if some path shows none.
};

}  // namespace paramotopy
