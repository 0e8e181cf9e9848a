// Stand-ins for Bertini's own functions, which spare it work that it has done
// for an earlier point or that nobody will read. They change no result.
#pragma once

#include "image.h"

namespace paramotopy {

void InstallShortcuts(Image& image);

}  // namespace paramotopy
