#include "formats.h"

#include <gtest/gtest.h>

#include <array>
#include <climits>
#include <cmath>

namespace paramotopy {
namespace {

void ExpectAsLibc(const char* format, ...) {
  std::array<char, 400> ours{};
  std::array<char, 400> theirs{};
  FILE* stream = fmemopen(ours.data(), ours.size(), "w");
  std::va_list arguments;
  va_start(arguments, format);
  const int count = PrintFormatted(stream, format, arguments);
  va_end(arguments);
  std::fclose(stream);
  va_start(arguments, format);
  EXPECT_EQ(count,
            std::vsnprintf(theirs.data(), theirs.size(), format, arguments));
  va_end(arguments);
  EXPECT_STREQ(ours.data(), theirs.data());
}

TEST(Formats, PrintAsTheCLibraryDoes) {
  for (const double x :
       {0.0, 0.1, 9.9999999999999995e-5, 1e300, 5e-324, HUGE_VAL, std::nan("")})
    ExpectAsLibc("%.15e %.15e;\n%d\n", x, -x, INT_MIN);
  ExpectAsLibc("");
  ExpectAsLibc("%d%% of %s is %.12e", 5, "it", 0.25);
}

}  // namespace
}  // namespace paramotopy
