#include "numerals.h"

#include <gtest/gtest.h>

#include <array>
#include <cmath>

namespace paramotopy {
namespace {

TEST(Numerals, AFractionIsTheShortestDecimalExactly) {
  EXPECT_EQ(Fraction(0.6), "06/10 ;");
  EXPECT_EQ(Fraction(-1.25), "-125/100 ;");
  EXPECT_EQ(Fraction(-0.0), "0/1 ;");
  EXPECT_EQ(Fraction(300), "300/1 ;");
  EXPECT_EQ(Fraction(1.5e-7), "15/100000000 ;");
  EXPECT_EQ(Fraction(2.5e23), "25" + std::string(22, '0') + "/1 ;");
  EXPECT_EQ(Fraction(5e-324), "5/1" + std::string(324, '0') + " ;");
}

TEST(Numerals, ScansTheFirstTwoNumbersOfEachLine) {
  std::array<int, 5> starts{};
  std::array<double, 10> pairs{};
  EXPECT_EQ(ScanLines("3\n\n0.25e1 -5e-01\n@NaN@ 1\n0.1e-999 -0.1e999", starts,
                      pairs),
            5);
  EXPECT_EQ(starts, (std::array{0, 2, 3, 17, 25}));
  EXPECT_EQ(pairs[0], 3);
  EXPECT_EQ(pairs[4], 2.5);
  EXPECT_EQ(pairs[5], -0.5);
  EXPECT_EQ(pairs[8], 0);
  EXPECT_EQ(pairs[9], -HUGE_VAL);
  for (const int none : {1, 2, 3, 6}) EXPECT_TRUE(std::isnan(pairs[none]));
}

TEST(Numerals, CountsLinesForWhichThereIsNoRoom) {
  EXPECT_EQ(ScanLines("1\n2\n", {}, {}), 2);
  EXPECT_EQ(ScanLines("", {}, {}), 0);
}

}  // namespace
}  // namespace paramotopy
