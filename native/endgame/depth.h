// How closely a point must be looked at.
#pragma once

#include "solve/options.h"
#include "solve/start.h"
#include "track/ladder.h"

namespace paramotopy {

// How many digits decide between a special point and one near it. Parameters
// that are far from the start's in size can be that much nearer, and so can
// those that just miss a round number.
int Depth(const Options& options, Point start, Point target);

// What is asked of a nonsingular root at such a point.
Goal RootGoal(const Options& options, int depth);

// The t at which the endgame gives up.
Size LastRadius(const Options& options, int depth);

}  // namespace paramotopy
