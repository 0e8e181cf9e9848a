// The double and double-double kernels for AVX-512, AVX2 and any x86-64.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "track/vector_kernels.cc"
#include <hwy/foreach_target.h>  // Includes this file again for each target.

#include "track/kernel-inl.h"

HWY_BEFORE_NAMESPACE();
namespace paramotopy::HWY_NAMESPACE {

// Sixteen lanes of a complex number are 256 bytes: enough work to hide an
// instruction's dispatch, while two hundred slots fit the first-level cache.
constexpr int kVectors = HWY_TARGET == HWY_AVX3 ? 2 : 4;

Kernel<double>* NewDouble(const KernelSpec& spec) {
  return new LaneKernel<Pack<kVectors>>(spec, 52);
}

Kernel<DoubleDouble>* NewTwofold(const KernelSpec& spec) {
  return new LaneKernel<Twofold<1>>(spec, 103);
}

const char* Name() {
  return HWY_TARGET == HWY_AVX3   ? "avx512"
         : HWY_TARGET == HWY_AVX2 ? "avx2"
                                  : "baseline";
}

}  // namespace paramotopy::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace paramotopy {

HWY_EXPORT(NewDouble);
HWY_EXPORT(NewTwofold);
HWY_EXPORT(Name);

std::unique_ptr<Kernel<double>> DoubleKernel(const KernelSpec& spec) {
  return std::unique_ptr<Kernel<double>>(HWY_DYNAMIC_DISPATCH(NewDouble)(spec));
}

std::unique_ptr<Kernel<DoubleDouble>> TwofoldKernel(const KernelSpec& spec) {
  return std::unique_ptr<Kernel<DoubleDouble>>(
      HWY_DYNAMIC_DISPATCH(NewTwofold)(spec));
}

const char* VectorTarget() { return HWY_DYNAMIC_DISPATCH(Name)(); }

bool LimitVectorTarget(const std::string& name) {
  if (name != "avx512" && name != "avx2" && name != "baseline") {
    return false;
  }
  hwy::DisableTargets((name == "avx512" ? 0 : HWY_AVX3) |
                      (name == "baseline" ? HWY_AVX2 : 0));
  return true;
}

}  // namespace paramotopy
#endif
