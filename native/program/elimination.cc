#include "program/elimination.h"

namespace paramotopy {

// The work area holds the matrix, the weights and a right-hand side, in turn.
Elimination::Elimination(Circuit& circuit, const std::vector<Pivot>& pivots,
                         Wires matrix, const Wires& weights)
    : c_(circuit),
      pivots_(pivots),
      n_(static_cast<int>(weights.size())),
      lu_(std::move(matrix)) {
  if (pivots_.empty()) {
    for (int k = 0; k < n_ * n_ + n_; ++k) {
      c_.Effect(Op::kPut, k, k < n_ * n_ ? lu_[k] : weights[k - n_ * n_]);
    }
    c_.Effect(Op::kFactor);
    return;
  }
  for (int k = 0; k < n_; ++k) {
    const auto [row, column] = pivots_[k];
    At(row, column) = c_.Invert(At(row, column));
    for (int i = k + 1; i < n_; ++i) {
      Wire& factor = At(pivots_[i].row, column);
      factor = c_.Mul(factor, At(row, column));
      for (int j = k + 1; j < n_ && !factor.zero(); ++j) {
        Wire& entry = At(pivots_[i].row, pivots_[j].column);
        entry = c_.Sub(entry, c_.Mul(factor, At(row, pivots_[j].column)));
      }
    }
  }
}

Wires Elimination::Solve(Wires right) {
  Wires x(n_);
  if (pivots_.empty()) {
    const int first = n_ * n_ + n_;
    for (int i = 0; i < n_; ++i) {
      c_.Effect(Op::kPut, first + i, right[i]);
    }
    c_.Effect(Op::kSolve);
    for (int i = 0; i < n_; ++i) {
      x[i] = c_.Effect(Op::kGet, first + i);
    }
    return x;
  }
  for (int k = 0; k < n_; ++k) {
    const auto [row, column] = pivots_[k];
    for (int i = k + 1; i < n_; ++i) {
      const int below = pivots_[i].row;
      right[below] =
          c_.Sub(right[below], c_.Mul(At(below, column), right[row]));
    }
  }
  for (int k = n_ - 1; k >= 0; --k) {
    const auto [row, column] = pivots_[k];
    x[column] = c_.Mul(right[row], At(row, column));
    for (int i = 0; i < k; ++i) {
      const int above = pivots_[i].row;
      right[above] = c_.Sub(right[above], c_.Mul(At(above, column), x[column]));
    }
  }
  return x;
}

}  // namespace paramotopy
