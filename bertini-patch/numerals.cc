#include "numerals.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <limits>

#include "output/numbers.h"

namespace paramotopy {
namespace {

// Reads a number and the space after it.
double Take(std::string_view& line) {
  double value = std::numeric_limits<double>::quiet_NaN();
  const auto [end, error] =
      std::from_chars(line.data(), line.data() + line.size(), value);
  const std::string_view word(line.data(), end);
  if (error == std::errc::result_out_of_range) {
    // MPFR's exponents reach further than a double's.
    const bool tiny = word.find("e-") != std::string_view::npos;
    value = std::copysign(tiny ? 0 : HUGE_VAL, word[0] == '-' ? -1 : 1);
  }
  line.remove_prefix(std::min(word.size() + 1, line.size()));
  return value;
}

}  // namespace

std::string Decimal(double value) {
  std::array<char, kNumberRoom> text;
  return {text.data(), WriteShortest(text.data(), value == 0 ? 0 : value)};
}

std::string Fraction(double value) {
  std::string digits = Decimal(value);
  int power = 0;
  if (const std::size_t e = digits.find('e'); e != std::string::npos) {
    power = std::stoi(digits.substr(e + 1));
    digits.erase(e);
  }
  if (const std::size_t dot = digits.find('.'); dot != std::string::npos) {
    digits.erase(dot, 1);
    power -= static_cast<int>(digits.size() - dot);
  }
  digits.append(std::max(power, 0), '0').append("/1");
  return digits.append(std::max(-power, 0), '0').append(" ;");
}

int ScanLines(std::string_view text, std::span<int> starts,
              std::span<double> pairs) {
  std::size_t count = 0;
  for (std::size_t from = 0; from < text.size(); ++count) {
    const std::size_t to = std::min(text.find('\n', from), text.size());
    if (count < starts.size() && 2 * count + 1 < pairs.size()) {
      std::string_view line = text.substr(from, to - from);
      starts[count] = static_cast<int>(from);
      pairs[2 * count] = Take(line);
      pairs[2 * count + 1] = Take(line);
    }
    from = to + 1;
  }
  return static_cast<int>(count);
}

}  // namespace paramotopy
