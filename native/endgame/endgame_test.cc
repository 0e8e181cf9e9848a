// Hard points, each solved with the fast path first and without it.
#include <gtest/gtest.h>

#include <cmath>

#include "testing/family.h"

namespace paramotopy::test {
namespace {

class HardPoint : public testing::TestWithParam<const char*> {
 protected:
  static Solved Solve(const std::vector<Term>& functions, const Reals& point,
                      const std::string& options = "") {
    return Family(functions, static_cast<int>(point.size()))
        .Solve(point, GetParam() + (" " + options));
  }

  // The winding numbers at a singular root, whose paths must agree on it.
  static std::vector<int> Windings(const Solved& solved,
                                   const std::vector<Complex>& root) {
    const std::vector<PathEnd> ends = solved.At(Fate::kSingular, root);
    std::vector<int> windings;
    for (const PathEnd& end : ends) {
      EXPECT_EQ(end.multiplicity, std::ssize(ends));
      EXPECT_EQ(end.leader, ends[0].leader);
      EXPECT_EQ(solved.ends[end.leader].leader, end.leader);
      windings.push_back(end.winding);
    }
    std::ranges::sort(windings);
    return windings;
  }

  const Term x = X(0);
  const Term y = X(1);
  const Term a = P(0);
  const Term b = P(1);
  const Term c = P(2);
  const double above_one = std::nextafter(1.0, 2.0);
  const double below_one = std::nextafter(1.0, 0.0);
};

INSTANTIATE_TEST_SUITE_P(Endgame, HardPoint,
                         testing::Values("fast 1", "fast 0"));

TEST_P(HardPoint, AnNthRootWindsNTimes) {
  for (const int n : {2, 3, 7}) {
    const Solved solved = Solve({Power(x - 2, n) - a}, {0});
    EXPECT_EQ(Windings(solved, {2}), std::vector<int>(n, n));
  }
}

TEST_P(HardPoint, RootsThatCrossDoNotWind) {
  const Solved solved = Solve({(x - a) * (x - b) * (x + 4)}, {0.5, 0.5});
  EXPECT_EQ(solved.Census(), "1 simple 2 singular 3 real");
  EXPECT_EQ(Windings(solved, {0.5}), (std::vector{1, 1}));
}

TEST_P(HardPoint, CyclesWithOneLimitAreOneRoot) {
  const Solved solved = Solve(
      {(Power(x - 1, 2) - a) * (Power(x - 1, 3) - b), y - x * x - 2}, {0, 0});
  EXPECT_EQ(Windings(solved, {1, 3}), (std::vector{2, 2, 3, 3, 3}));
}

TEST_P(HardPoint, MultipleRootsAreKeptApartAndNeedNotBeReal) {
  const Solved solved = Solve({Power(x * x + 1, 2) - a}, {0});
  EXPECT_EQ(solved.Census(), "4 singular");
  EXPECT_EQ(Windings(solved, {{0, 1}}), (std::vector{2, 2}));
  EXPECT_EQ(Windings(solved, {{0, -1}}), (std::vector{2, 2}));
}

// Newton's method diverges from every point near this root.
TEST_P(HardPoint, GriewankAndOsborneHaveATripleRoot) {
  const Solved solved = Solve(
      {Numeral("29/16") * Power(x, 3) - 2 * x * y - a, y - x * x - b}, {0, 0});
  EXPECT_EQ(Windings(solved, {0, 0}), (std::vector{3, 3, 3}));
}

TEST_P(HardPoint, ParametersAreTheDecimalsThatWereTyped) {
  const Solved solved = Solve({x * x - a * x + b}, {0.2, 0.01});
  EXPECT_EQ(Windings(solved, {0.1}), (std::vector{2, 2}));
}

TEST_P(HardPoint, AClusterIsNotAMultipleRoot) {
  const std::vector<Term> fold{x * x - 2 * x + a};
  EXPECT_EQ(Solve(fold, {1}).Census(), "2 singular 2 real");
  for (const double near : {1 - 1e-6, 1 - 1e-12, below_one}) {
    EXPECT_EQ(Solve(fold, {near}).Census(), "2 simple 2 real") << near - 1;
  }
  for (const double near : {1 + 1e-6, 1 + 1e-12, above_one}) {
    EXPECT_EQ(Solve(fold, {near}).Census(), "2 simple") << near - 1;
  }
  // The double below 1 is read as 0.9999999999999999.
  EXPECT_EQ(Solve(fold, {below_one}).At(Fate::kNonsingular, {1 + 1e-8}).size(),
            1);
}

TEST_P(HardPoint, WiderAndFlatterClustersAreResolvedToo) {
  EXPECT_EQ(Solve({Power(x - 2, 5) + 1 - a}, {above_one}).Census(),
            "5 simple 1 real");
  EXPECT_EQ(Solve({(x - a) * (x - 1)}, {above_one}).Census(),
            "2 simple 2 real");
  const Solved tiny = Solve({x * x - a}, {1e-60});
  EXPECT_EQ(tiny.Census(), "2 simple 2 real");
  EXPECT_EQ(tiny.At(Fate::kNonsingular, {-1e-30}).size(), 1);
}

// The coefficient is zero in decimals, and a rounding error in binary.
TEST_P(HardPoint, ATrivialRootIsSingularWhereOthersBranchFromIt) {
  const Reals point{0.1, 0.2, 0.3};
  EXPECT_EQ(Solve({x * (a + b - c - x)}, point).Census(), "2 singular 2 real");
  EXPECT_EQ(Solve({x * (a + b - c - x * x)}, point).Census(),
            "3 singular 3 real");
  EXPECT_EQ(Solve({x * (a + b - c)}, point).Census(), "1 singular 1 real");
}

TEST_P(HardPoint, APoleIsNotALargeRoot) {
  const std::vector<Term> quadratic{a * x * x + x - 1};
  EXPECT_EQ(Solve(quadratic, {0}).Census(), "1 simple 1 diverged 1 real");
  for (const double small : {1e-12, 1e-20, 1e-40}) {
    const Solved solved = Solve(quadratic, {small});
    EXPECT_EQ(solved.Census(), "2 simple 2 real") << small;
    EXPECT_EQ(solved.At(Fate::kNonsingular, {-1 / small}).size(), 1) << small;
  }
  // The double above 1 is read as 1.0000000000000002.
  const Solved solved = Solve({(a - 1) * x - 1}, {above_one});
  EXPECT_EQ(solved.At(Fate::kNonsingular, {5e15}).size(), 1);
}

TEST_P(HardPoint, SlowAndFastPolesBothDiverge) {
  const Solved slow = Solve({a * Power(x, 6) - 1}, {0});
  EXPECT_EQ(slow.Census(), "6 diverged");
  EXPECT_EQ(slow.ends[0].winding, 6);
  EXPECT_EQ(slow.ends[0].stop, Stop::kInfinity);
  EXPECT_EQ(Solve({Power(a, 5) * x - 1}, {0}).Census(), "1 diverged");
}

TEST_P(HardPoint, APoleIsFoundWhereDecimalsCancel) {
  EXPECT_EQ(Solve({(a + b - c) * x - 1}, {0.1, 0.2, 0.3}).Census(),
            "1 diverged");
}

TEST_P(HardPoint, APathThatEndsOnACurveOfRootsIsSingular) {
  // At a = 0 the roots are the line x = y, and the point (3, 2).
  const Solved solved =
      Solve({(x - y) * (x - 3) - a, (x - y) * (y - 2) - 2 * a * x}, {0});
  EXPECT_EQ(solved.At(Fate::kNonsingular, {3, 2}).size(), 1);
  const Counts counts = Count(solved.ends);
  EXPECT_EQ(counts.nonsingular, 1);
  EXPECT_EQ(counts.singular, 2);
  for (size_t k = 0; k < solved.ends.size(); ++k) {
    if (solved.ends[k].fate == Fate::kSingular) {
      EXPECT_LT(std::abs(solved.roots[k][0] - solved.roots[k][1]), 1e-10);
    }
  }
}

// Each matrix is singular in decimals, though seldom in binary.
TEST_P(HardPoint, ALineOfRootsIsNeverTakenForASimpleOne) {
  std::vector<Reals> points;
  for (int k = 1; k <= 30; ++k) {
    points.push_back({k / 10.0, 0.7, 7 * k / 100.0});
  }
  for (const Term& right : {Term(0), Term(1)}) {
    const Family family({x + a * y - right, b * x + c * y - b * right}, 3);
    const std::vector<Solved> all = family.Sweep(points, GetParam(), 1);
    for (size_t k = 0; k < all.size(); ++k) {
      EXPECT_EQ(Count(all[k].ends).singular, 1)
          << all[k].Census() << " at " << points[k][0] << ", " << right->head;
    }
  }
}

TEST_P(HardPoint, APoleOfACoefficientFailsEveryPath) {
  const std::vector<Term> rational{x * x - Call('/', {a - 2})};
  const Solved solved = Solve(rational, {2});
  EXPECT_EQ(solved.Census(), "2 failed");
  EXPECT_EQ(solved.ends[0].stop, Stop::kNotANumber);
  EXPECT_EQ(
      Solve(rational, {2.000000000001}).At(Fate::kNonsingular, {1e6}).size(),
      1);
}

TEST_P(HardPoint, APoleAtADecimalIsNotTakenForDivergence) {
  for (const char* pole : {"0.1", "0.3", "0.7", "1.1", "123.456"}) {
    const std::vector<Term> rational{x * x - Call('/', {a - Numeral(pole)})};
    const Solved solved = Solve(rational, {std::stod(pole)});
    EXPECT_EQ(solved.Census(), "2 failed") << pole;
    EXPECT_EQ(solved.ends[0].stop, Stop::kNotANumber) << pole;
  }
}

TEST_P(HardPoint, TwoNearMissesOfRoundNumbersDoNotMakeAHit) {
  const Term tiny = (a - 1) * (b - 1);
  const Reals point{above_one, above_one};
  EXPECT_EQ(Solve({tiny * x * x + x - 1}, point).Census(), "2 simple 2 real");
  EXPECT_EQ(Solve({Power(x - 3, 2) + tiny}, point).Census(), "2 simple");
}

// Two paths are on their way to infinity until t is about 1e-23, where they
// meet the third.
TEST_P(HardPoint, ARetryKeepsToItsPathPastALateBranchPoint) {
  const Solved solved =
      Solve({(c + a + P(3) * x) * x * y + x - c, b * (1 + c) * x + (1 + a) * y},
            {100, 0, 1e8, 1e-4}, "effort 2");
  EXPECT_EQ(solved.Census(), "1 simple 2 diverged 1 real");
  EXPECT_EQ(solved.At(Fate::kNonsingular, {1e8, 0}).size(), 1);
}

// At first b x + 1 cancels to less than a double resolves.
TEST_P(HardPoint, ARetryFollowsACoordinateThatSinksIntoNoise) {
  const Solved solved = Solve({c * b * x + c + b, b * x + 1 - a * x * y},
                              {0, -2.2e-16, 2}, "effort 2");
  EXPECT_EQ(solved.Census(), "1 diverged");
}

TEST_P(HardPoint, TooFewBitsGiveNoSimpleRootsInACluster) {
  const Solved solved = Solve({x * x - 2 * x + a}, {above_one}, "max_bits 52");
  EXPECT_EQ(Count(solved.ends).nonsingular, 0);
  EXPECT_EQ(Count(solved.ends).diverged, 0);
}

}  // namespace
}  // namespace paramotopy::test
