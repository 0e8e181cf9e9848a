#include <gtest/gtest.h>
#include <hwy/targets.h>

#include <cstdint>

namespace {

TEST(HighwayRuntime, TheBaselineIsAlwaysLeft) {
  hwy::DisableTargets(~std::int64_t{0});
  EXPECT_EQ(hwy::SupportedTargets(), HWY_STATIC_TARGET);
  hwy::DisableTargets(0);
}

TEST(HighwayRuntime, DisablingATargetKeepsTheOthersAndForcesANewChoice) {
  const std::int64_t all = hwy::SupportedTargets();
  hwy::GetChosenTarget().Update(all);
  hwy::DisableTargets(HWY_AVX3);
  EXPECT_EQ(hwy::SupportedTargets(), all & ~HWY_AVX3);
  EXPECT_FALSE(hwy::GetChosenTarget().IsInitialized());
  hwy::DisableTargets(0);
}

}  // namespace
