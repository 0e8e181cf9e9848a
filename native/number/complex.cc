#include "number/complex.h"

#include <complex>
#include <map>

namespace paramotopy {

Cx<double> Apply(Elementary function, const Cx<double>& z) {
  const std::complex<double> argument(z.re, z.im);
  const std::complex<double> value =
      function == Elementary::kSin   ? std::sin(argument)
      : function == Elementary::kCos ? std::cos(argument)
                                     : std::exp(argument);
  return {value.real(), value.imag()};
}

Cx<DoubleDouble> Apply(Elementary function, const Cx<DoubleDouble>& z) {
  const Precision precision(128);
  return Narrow<DoubleDouble>(Apply(function, Widen(z)));
}

Cx<Big> Apply(Elementary function, const Cx<Big>& z) {
  // MPFR would spend unbounded time on reducing an enormous angle.
  if (!(Norm(z) < 1e300L)) {
    return {Big(NAN), Big(NAN)};
  }
  if (function == Elementary::kExp) {
    return Big::Of(mpfr_exp, z.re) *
           Cx<Big>{Big::Of(mpfr_cos, z.im), Big::Of(mpfr_sin, z.im)};
  }
  const Big sin = Big::Of(mpfr_sin, z.re);
  const Big cos = Big::Of(mpfr_cos, z.re);
  const Big sinh = Big::Of(mpfr_sinh, z.im);
  const Big cosh = Big::Of(mpfr_cosh, z.im);
  return function == Elementary::kSin ? Cx<Big>{sin * cosh, cos * sinh}
                                      : Cx<Big>{cos * cosh, -(sin * sinh)};
}

const BigVector& RootsOfUnity(int n) {
  thread_local std::map<int, std::pair<int, BigVector>> known;
  auto& [bits, roots] = known[n];
  if (bits < Precision::Bits()) {
    bits = Precision::Bits();
    const Precision guarded(bits + 32);
    const Big angle = Big::Of(mpfr_const_pi) / Big(0.5 * n);
    const Cx<Big> first = Apply(Elementary::kExp, Cx<Big>{Big(), angle});
    roots.resize(n);
    roots[0] = {Big(1.0), Big()};
    for (int k = 1; k < n; ++k) {
      roots[k] = roots[k - 1] * first;
    }
  }
  return roots;
}

}  // namespace paramotopy
