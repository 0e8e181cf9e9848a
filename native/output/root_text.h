// Prints whole lists of roots, a vector of numbers at a time.
#pragma once

#include <complex>
#include <span>
#include <string_view>

namespace paramotopy {

// Splits the coordinates evenly among the roots, of which there is at least
// one. Writes each root as WriteCoordinates does, then a blank line, and sets
// its view to the former. Needs kCoordinateRoom for each coordinate.
char* WriteRoots(char* out, std::span<const std::complex<double>> coordinates,
                 std::span<std::string_view> roots);

}  // namespace paramotopy
