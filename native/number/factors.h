// A dense linear system at the working precision, factored once.
#pragma once

#include <algorithm>
#include <numeric>
#include <span>
#include <vector>

#include "number/complex.h"

namespace paramotopy {

class Factors {
 public:
  // The matrix is given row after row. Pivots are compared after weighting
  // each column with the size of its unknown, and scaling each row to sum 1.
  Factors(BigVector matrix, const std::vector<Size>& sizes)
      : n_(sizes.size()), a_(std::move(matrix)), rows_(n_), sums_(n_) {
    std::iota(rows_.begin(), rows_.end(), 0);
    for (size_t k = 0; k < a_.size(); ++k) {
      sums_[k / n_] += Norm(a_[k]) * sizes[k % n_];
    }
    for (size_t k = 0; k < n_; ++k) {
      const auto merit = [&](size_t row) {
        return Norm(a_[row * n_ + k]) / sums_[row];
      };
      const auto rest = std::span(rows_).subspan(k);
      std::swap(rows_[k], *std::ranges::max_element(rest, {}, merit));
      Eliminate(k);
    }
  }

  // Not a number if the matrix is singular.
  [[nodiscard]] BigVector Solve(const BigVector& right) const {
    BigVector x;
    for (size_t i = 0; i < n_; ++i) {
      x.push_back(right[rows_[i]]);
      for (size_t j = 0; j < i; ++j) {
        x[i] = x[i] - a_[Place(i, j)] * x[j];
      }
    }
    for (size_t i = n_; i-- > 0;) {
      for (size_t j = i + 1; j < n_; ++j) {
        x[i] = x[i] - a_[Place(i, j)] * x[j];
      }
      x[i] = x[i] * a_[Place(i, i)];
    }
    return x;
  }

  // The solution for a right side with each row's weighted sum, in a direction
  // of its own. Against the sizes, it estimates Skeel's condition number.
  [[nodiscard]] BigVector Probe() const {
    BigVector right;
    for (const Size sum : sums_) {
      right.push_back(Big::Of(mpfr_set_ld, sum) *
                      Widen(Phase(static_cast<int>(right.size()))));
    }
    return Solve(right);
  }

 private:
  [[nodiscard]] size_t Place(size_t i, size_t j) const {
    return rows_[i] * n_ + j;
  }

  // Leaves the pivot's reciprocal in its place, and the multipliers below it.
  void Eliminate(size_t k) {
    const Cx<Big>& pivot = a_[Place(k, k)] = Reciprocal(a_[Place(k, k)]);
    for (size_t i = k + 1; i < n_; ++i) {
      const Cx<Big>& factor = a_[Place(i, k)] = a_[Place(i, k)] * pivot;
      for (size_t j = k + 1; j < n_; ++j) {
        a_[Place(i, j)] = a_[Place(i, j)] - factor * a_[Place(k, j)];
      }
    }
  }

  size_t n_;
  BigVector a_;
  std::vector<size_t> rows_;  // In the order of their pivots.
  std::vector<Size> sums_;
};

}  // namespace paramotopy
