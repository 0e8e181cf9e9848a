// The kernel on MPFR numbers, which gain nothing from vector instructions.
#include "number/lone.h"
#include "track/kernel-inl.h"

namespace paramotopy {

std::unique_ptr<Kernel<Big>> BigKernel(const KernelSpec& spec, int bits) {
  return std::make_unique<HWY_NAMESPACE::LaneKernel<Lone>>(spec, bits);
}

}  // namespace paramotopy
