// Follows a path that runs in a narrow, curved valley: next to a curve of
// roots, or beside another path.
//
// Runge-Kutta takes slopes a little off the path, which there are useless
// unless the step is below the square root of the valley's width. A Taylor
// series is taken on the path itself, and a narrower valley only needs more of
// its terms.
#pragma once

#include "track/ladder.h"

namespace paramotopy {

// Moves a nonsingular root along the segment, or sets its stop. Its error is
// left unknown. Its `digits` say how well it had to be predicted at the end,
// and are 0 if it has left the valley.
void TrackStiff(const KernelSpec& spec, int max_bits, const Segment& segment,
                const Control& control, Path& path);

}  // namespace paramotopy
