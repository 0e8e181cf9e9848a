// Numbers as the run folder spells them. Each function returns the end of what
// it wrote, and may scribble past that, within the room stated.
#pragma once

#include <complex>
#include <cstddef>
#include <cstdint>
#include <span>

namespace paramotopy {

// Enough for any one number below, with a separator.
inline constexpr std::size_t kNumberRoom = 32;
inline constexpr std::size_t kCoordinateRoom = 2 * kNumberRoom;

// Exactly what printf's "%.15e" gives.
char* WriteScientific(char* out, double value);

// A line "re im" for each coordinate, both as by WriteScientific.
char* WriteCoordinates(char* out,
                       std::span<const std::complex<double>> coordinates);

// The fewest digits that read back as `value`, laid out as by "%.16g".
char* WriteShortest(char* out, double value);

char* WriteInteger(char* out, std::int64_t value);

}  // namespace paramotopy
