// Learns the planes of the parameter space on which every point is special.
//
// A mesh that includes a = 0 may have thousands of points with the same
// singular roots and the same number of paths at infinity. Such a plane is a
// family of its own: none of its points has more nonsingular roots than a
// random one. So after one endgame at a random point of it, only those roots
// need be carried, and the completeness test holds as it does for the whole
// space.
#pragma once

#include <deque>
#include <memory>
#include <optional>
#include <vector>

#include "sweep/anchors.h"
#include "sweep/carrier.h"
#include "sweep/escapes.h"

namespace paramotopy {

// The value of each parameter that is fixed.
using Flat = std::vector<std::optional<Cx<double>>>;

// Where the points have the same kinds of root as `start`.
struct Region {
  Region(Ladder& ladder, const Options& options, Start from)
      : start(std::move(from)),
        carrier(ladder, options, start),
        anchors(carrier, start, options.generic) {}

  Start start;
  Carrier carrier;
  Anchors anchors;
  Flat flat;
  // The paths that are not carried. They follow the others in each outcome.
  std::vector<PathEnd> other_ends;
  std::vector<Cx<double>> other_coordinates;
  // The program's values without variables, at the start.
  BigVector coefficients;
  std::unique_ptr<Escapes> escapes;  // If some of them diverge.
};

class Planes {
 public:
  Planes(Ladder& ladder, const Options& options, const Start& start);

  // The smallest region that holds the point: at first, the whole space.
  [[nodiscard]] const std::shared_ptr<Region>& Find(Point point) const;

  // Whether the paths that are not carried may end otherwise at the point: a
  // coefficient is zero, undefined or of quite another size there, or a path
  // has stopped growing.
  [[nodiscard]] bool Degenerate(const Region& region, Point point) const;

  // Takes note of a point that needed the endgame. If it looks like an earlier
  // one, the plane through both is examined.
  void Learn(Point point, std::span<const PathEnd> ends);

 private:
  struct Tally {
    int nonsingular = 0;
    int singular = 0;
    int diverged = 0;
    bool operator==(const Tally&) const = default;
  };

  struct Sighting {
    Flat flat;
    Tally tally;
  };

  static Tally Count(std::span<const PathEnd> ends);
  [[nodiscard]] std::vector<Cx<double>> RandomPoint(const Flat& flat,
                                                    Point near, int draw) const;
  [[nodiscard]] BigVector Coefficients(Point point) const;
  bool Examine(const Flat& flat, Point near, Tally tally);
  bool StaysPut(const Region& region, Point other);

  Ladder& ladder_;
  const Options& options_;
  const Start& start_;
  std::vector<std::shared_ptr<Region>> regions_;  // The most fixed first.
  std::deque<Sighting> sightings_;                // The most promising first.
  std::deque<Sighting> refuted_;
  int credit_ = 64;
};

}  // namespace paramotopy
