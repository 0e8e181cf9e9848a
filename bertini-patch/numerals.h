// Numbers on their way between Java and Bertini's files. The JVM would spend
// longer compiling its own conversions than a short run spends solving.
#pragma once

#include <span>
#include <string>
#include <string_view>

namespace paramotopy {

// The shortest decimal that gives this finite double, as the run folder has it.
std::string Decimal(double value);

// The same number as a line of Bertini's table of numbers: "-125/100 ;".
std::string Fraction(double value);

// For each line, where it starts and the first two numbers on it; NaN for what
// is not a number. Returns the count of lines, also if the spans are too short.
int ScanLines(std::string_view text, std::span<int> starts,
              std::span<double> pairs);

}  // namespace paramotopy
