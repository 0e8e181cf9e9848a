#include "output/numbers.h"

#include <gtest/gtest.h>

#include <bit>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <limits>
#include <random>
#include <string>

namespace paramotopy {
namespace {

using Limits = std::numeric_limits<double>;

std::string Printf(const char* format, double value) {
  char text[kNumberRoom];
  return {text, text + std::snprintf(text, sizeof text, format, value)};
}

std::string Shortest(double value) {
  char text[kNumberRoom];
  return {text, WriteShortest(text, value)};
}

testing::AssertionResult MatchesPrintf(double value) {
  char text[kNumberRoom];
  const std::string ours(text, WriteScientific(text, value));
  const std::string expected = Printf("%.15e", value);
  if (ours == expected) return testing::AssertionSuccess();
  return testing::AssertionFailure() << ours << " should be " << expected;
}

TEST(Scientific, MatchesPrintfOnAnyBits) {
  std::mt19937_64 random(1);
  for (int i = 0; i < 1'000'000; ++i) {
    ASSERT_TRUE(MatchesPrintf(std::bit_cast<double>(random())));
  }
}

TEST(Scientific, MatchesPrintfAtTheSizesOfRoots) {
  std::mt19937_64 random(2);
  std::uniform_real_distribution<double> mantissa(-1, 1);
  for (int i = 0; i < 2'000'000; ++i) {
    ASSERT_TRUE(MatchesPrintf(std::ldexp(mantissa(random), 20 - i % 90)));
  }
}

TEST(Scientific, MatchesPrintfAroundEveryPowerOfTenAndOfTwo) {
  const auto check_around = [](double value) {
    const auto bits = std::bit_cast<std::uint64_t>(value);
    for (std::uint64_t near = bits - 8; near != bits + 9; ++near) {
      ASSERT_TRUE(MatchesPrintf(std::bit_cast<double>(near)));
    }
  };
  for (int k = -323; k <= 308; ++k) {
    check_around(std::strtod(("1e" + std::to_string(k)).c_str(), nullptr));
  }
  for (int k = -1074; k <= 1023; ++k) check_around(std::ldexp(1, k));
}

// An odd number over 2^k ends in 5 at the k-th decimal: here, the 17th digit.
TEST(Scientific, RoundsTiesToEven) {
  std::mt19937_64 random(3);
  for (int k = 1; k <= 20; ++k) {
    const double least = std::ldexp(std::pow(10, 16 - k), k);
    std::uniform_real_distribution<double> range(least, 4 * least);
    for (int i = 0; i < 5000; ++i) {
      const auto odd = static_cast<std::int64_t>(range(random)) | 1;
      ASSERT_TRUE(MatchesPrintf(std::ldexp(static_cast<double>(odd), -k)));
    }
  }
}

TEST(Scientific, MatchesPrintfOnSpecialValues) {
  for (const double value : {0.0, Limits::max(), Limits::denorm_min(),
                             Limits::infinity(), Limits::quiet_NaN()}) {
    EXPECT_TRUE(MatchesPrintf(value));
    EXPECT_TRUE(MatchesPrintf(-value));
  }
}

TEST(Shortest, IsLaidOutLikePercentG) {
  for (const double value : {0.0, 1.0, -50.0, 0.01, 1e-4, 0x1p-14, 1e5, 1e15,
                             1e16, 1.5e300, 1.0 / 3, 123456789012345.0}) {
    EXPECT_EQ(Shortest(value), Printf("%.16g", value));
  }
}

TEST(Shortest, HasJustTheDigitsNeeded) {
  EXPECT_EQ(Shortest(0.07), "0.07");
  EXPECT_EQ(Shortest(0.1 + 0.2), "0.30000000000000004");
}

TEST(Shortest, ReadsBackExactly) {
  std::mt19937_64 random(4);
  std::uniform_real_distribution<double> mantissa(-1, 1);
  for (int i = 0; i < 100'000; ++i) {
    const double value = std::ldexp(mantissa(random), 70 - i % 100);
    ASSERT_EQ(std::strtod(Shortest(value).c_str(), nullptr), value);
  }
}

}  // namespace
}  // namespace paramotopy
