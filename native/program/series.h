// Runs a program on power series in h, for x(h) and p + h * direction, at the
// working precision. The terms are found one order at a time, as each term of x
// depends on the functions' lower ones.
#pragma once

#include <vector>

#include "program/program.h"

namespace paramotopy {

class Series {
 public:
  // Has the constant terms. The program must outlive it.
  Series(const Program& program, const BigVector& x, const BigVector& p);

  // The highest term of each function.
  [[nodiscard]] BigVector Functions() const;

  // dF/dx at h = 0, row after row.
  [[nodiscard]] BigVector Jacobian() const;

  // Adds an order, in which the term of x is zero for now.
  void Extend(const BigVector& direction);

  // Gives x its term of the highest order, which must be 1 or more.
  void Supply(const BigVector& term);

 private:
  // How each statement's value at h = 0 changes along dx.
  [[nodiscard]] BigVector Tangent(const BigVector& dx) const;
  [[nodiscard]] Cx<Big> Product(int a, int b, int first) const;
  [[nodiscard]] Cx<Big> Integral(int operand, const BigVector& slope) const;
  Cx<Big> Next(int statement, const BigVector& direction);

  const Program& program_;
  int order_ = 0;
  std::vector<BigVector> terms_;   // By statement, then by order.
  std::vector<BigVector> slopes_;  // Of a sine or cosine: its derivative.
};

}  // namespace paramotopy
