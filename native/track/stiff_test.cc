// Tracking by Taylor series.
#include "track/stiff.h"

#include <gtest/gtest.h>

#include "endgame/line.h"
#include "testing/terms.h"

namespace paramotopy::test {
namespace {

// Follows a root as the one parameter goes between two values.
Path Follow(const std::vector<Term>& functions, Path path, Cx<double> from,
            Cx<double> to, int max_steps, int max_bits = 1024) {
  const Program program = Program::Parse(Listing::Of(functions, 1));
  Control control;
  control.max_steps = max_steps;
  TrackStiff({&program, std::vector<double>(functions.size(), 1), {}}, max_bits,
             Line({&from, 1}, {&to, 1}, 1024).Between(1, 0), control, path);
  return path;
}

Path At(const std::vector<Cx<double>>& root) { return Path::From(root); }

double Distance(const Cx<Big>& z, double value) {
  return Norm(Narrow<double>(z) - Cx<double>{value, 0});
}

// A wrong term would show as rejected steps, which these few do not allow for.
TEST(Stiff, EveryKindOfStatementHasTheRightSeries) {
  const Term a = P(0);
  const Term square = a * a;
  const Path path =
      Follow({X(1) * Call('/', {square + 1}) - Call('s', {square}) - 2,
              -(X(0) * X(1)) + Call('c', {square}) * Call('e', {-square}) + 1},
             At({{1, 0}, {2, 0}}), {0, 0}, {1, 0}, 16);

  ASSERT_EQ(path.stop, Stop::kNone);
  const double y = 2 * (std::sin(1) + 2);
  EXPECT_LT(Distance(path.x[1], y), 1e-13);
  EXPECT_LT(Distance(path.x[0], (std::cos(1) * std::exp(-1) + 1) / y), 1e-13);
}

// The functions nearly vanish all along the unit circle.
std::vector<Term> Valley(const std::string& width) {
  const Term circle = X(0) * X(0) + X(1) * X(1) - 1;
  return {circle, circle * (X(0) + 2) + Numeral(width) * (X(1) - P(0))};
}

TEST(Stiff, TheStepsDoNotGrowAsTheValleyNarrows) {
  for (const char* width : {"1e-3", "1e-15", "1e-30"}) {
    const Path path =
        Follow(Valley(width), At({{1, 0}, {0, 0}}), {0, 0}, {0.6, 0}, 100);

    ASSERT_EQ(path.stop, Stop::kNone) << width;
    EXPECT_LT(Distance(path.x[0], 0.8), 1e-13) << width;
    EXPECT_LT(Distance(path.x[1], 0.6), 1e-13) << width;
  }
}

TEST(Stiff, ATinyCoordinateKeepsItsDigitsAndItsSign) {
  const Path path = Follow({X(0) * X(0) - Numeral("1e-80") * P(0)},
                           At({{1e-40, 0}}), {1, 0}, {-3, 4}, 100);

  ASSERT_EQ(path.stop, Stop::kNone);
  EXPECT_LT(Norm(Narrow<double>(path.x[0]) - Cx<double>{1e-40, 2e-40}), 1e-53);
}

TEST(Stiff, ItKeepsToTheLimitsOnStepsAndBits) {
  const Path start = At({{1, 0}, {0, 0}});
  EXPECT_EQ(Follow(Valley("1e-3"), start, {0, 0}, {0.6, 0}, 1).stop,
            Stop::kTooManySteps);
  EXPECT_EQ(Follow(Valley("1e-40"), start, {0, 0}, {0.6, 0}, 100, 256).stop,
            Stop::kPrecisionLimit);
}

TEST(Stiff, APathThroughABranchPointFails) {
  const Path path =
      Follow({X(0) * X(0) - P(0)}, At({{1, 0}}), {1, 0}, {-1, 0}, 10000);

  EXPECT_EQ(path.stop, Stop::kStepTooSmall);
  EXPECT_NEAR(path.time, 0.5, 1e-9);
}

}  // namespace
}  // namespace paramotopy::test
