// Takes paths once around a circle, and finds the cycles that they form.
#pragma once

#include <vector>

#include "endgame/line.h"
#include "track/ladder.h"

namespace paramotopy {

struct Cycle {
  std::vector<int> paths;     // Each turns into the next.
  std::vector<Path> samples;  // kSamples for each path in turn.
};

// The paths are at t = radius, and stay there. A path that fails on the way, or
// turns into one that is not given, is in no cycle. The samples meet `goal`.
std::vector<Cycle> Circle(Ladder& ladder, const Line& line, Size radius,
                          const Paths& paths, const Control& control,
                          const Goal& goal);

}  // namespace paramotopy
