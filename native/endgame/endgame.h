// Finds out how every path of one point ends, however hard the point is.
//
// The paths descend together towards t = 0, in stages. At each stage a path
// first tries to reach a nonsingular root directly. The others go around a
// circle, which shows a limit, a pole, or that they must go nearer.
#pragma once

#include <span>
#include <vector>

#include "endgame/circle.h"
#include "endgame/depth.h"
#include "endgame/line.h"
#include "solve/options.h"
#include "solve/start.h"

namespace paramotopy {

// Writes an end and its coordinates for each of the start's roots. A root that
// fails the program's checks is failed with Stop::kNotASolution.
void PlayEndgame(Ladder& ladder, const Options& options, const Start& start,
                 Point target, std::span<PathEnd> ends,
                 std::span<Cx<double>> coordinates);

// The same, but takes the ends that are nonsingular as found. Returns false if
// a path fails, as it does when one of those has taken its root.
bool CompleteByEndgame(Ladder& ladder, const Options& options,
                       const Start& start, Point target,
                       std::span<PathEnd> ends,
                       std::span<Cx<double>> coordinates);

}  // namespace paramotopy
