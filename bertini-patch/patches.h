// The functions that a loaded Bertini calls in place of libc's.
#pragma once

#include "host.h"
#include "image.h"

namespace paramotopy {

// Throws std::runtime_error if the library's build leaves no way in.
void Patch(Image& image, Host& owner);

}  // namespace paramotopy
