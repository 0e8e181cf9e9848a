// The few formats in which Bertini writes nearly all of its numbers, done
// several times faster than by the C library and with the same result.
#pragma once

#include <cstdarg>
#include <cstdio>

namespace paramotopy {

// As vfprintf in the C locale, for a stream that one thread has to itself.
int PrintFormatted(FILE* stream, const char* format, std::va_list arguments);

}  // namespace paramotopy
