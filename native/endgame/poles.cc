#include "endgame/poles.h"

#include <algorithm>

#include "endgame/line.h"

namespace paramotopy {
namespace {

BigVector Coefficients(const Program& program, Point point, int bits) {
  const Precision precision(bits);
  return program.Evaluate({}, Exact(point, bits));
}

}  // namespace

// With decimals, a - 0.3 seldom comes out as exactly zero. But what is left of
// it shrinks as bits are added, whereas a true value stays.
bool Defined(const Program& program, Point point, int bits) {
  const bool divides =
      std::ranges::any_of(program.statements, [](const Statement& s) {
        return s.kind == Kind::kReciprocal && s.has_parameters;
      });
  const BigVector coarse =
      Coefficients(program, point, divides ? bits : Precision::kUsual);
  const BigVector fine =
      divides ? Coefficients(program, point, bits + 64) : coarse;
  for (size_t k = 0; k < fine.size(); ++k) {
    const bool unsettled = program.statements[k].kind == Kind::kReciprocal &&
                           !(Norm(coarse[k] - fine[k]) <= Norm(fine[k]) / 2);
    if (unsettled || !std::isfinite(Norm(fine[k]))) {
      return false;
    }
  }
  return true;
}

}  // namespace paramotopy
