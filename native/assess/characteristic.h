// The characteristic polynomial det(z - A), with bounds on its errors.
#pragma once

#include <vector>

#include "assess/bounded.h"

namespace paramotopy {

template <class S>
class Characteristic {
 public:
  using Number = Bounded<S>;

  explicit Characteristic(int order)
      : m_(order),
        a_(m_ * m_),
        table_((m_ + 1) * (m_ + 1)),
        c_(m_ + 1),
        u_(m_ + 1),
        v_(m_ + 1) {}

  Number& At(int i, int j) { return a_[i * m_ + j]; }

  // Berkowitz's method, in m^4/4 products. It never divides, but it cancels
  // many digits where the eigenvalues differ much in size. Both methods give
  // the coefficients from the leading 1 down.
  const std::vector<Number>& ByPowers() {
    c_[0] = Number::Exact(1);
    for (int k = 0; k < m_; ++k) {
      Number* const moments = table_.data();  // a_kk, then row A^j column.
      moments[0] = At(k, k);
      for (int i = 0; i < k; ++i) {
        u_[i] = At(i, k);
      }
      for (int j = 1; j <= k; ++j) {
        for (int i = j < k ? 0 : k; i <= k; ++i) {
          v_[i] = At(i, 0) * u_[0];
          for (int l = 1; l < k; ++l) {
            v_[i] = v_[i] + At(i, l) * u_[l];
          }
        }
        moments[j] = v_[k];
        u_.swap(v_);
      }
      c_[k + 1] = Number::Exact(0);
      for (int d = k + 1; d > 0; --d) {
        c_[d] = c_[d] - moments[d - 1];
        for (int j = 1; j < d; ++j) {
          c_[d] = c_[d] - moments[j - 1] * c_[d - j];
        }
      }
    }
    return c_;
  }

  // By elimination to Hessenberg's form, which overwrites the matrix, in m^3
  // products. The errors are not finite if a pivot may or may not be zero.
  const std::vector<Number>& ByElimination() {
    for (int k = 0; k + 2 < m_; ++k) {
      Eliminate(k);
    }
    const auto leading = [&](int k) { return &table_[k * (m_ + 1)]; };
    leading(0)[0] = Number::Exact(1);
    for (int k = 0; k < m_; ++k) {
      Number* const next = leading(k + 1);
      std::copy_n(leading(k), k + 1, next);
      next[k + 1] = Number::Exact(0);
      Number chain = Number::Exact(1);
      for (int i = k; i >= 0; --i) {
        const Number weight = chain * At(i, k);
        for (int d = 0; d <= i && !Vanishes(weight); ++d) {
          next[k + 1 - i + d] = next[k + 1 - i + d] - weight * leading(i)[d];
        }
        chain = i > 0 ? chain * At(i, i - 1) : chain;
      }
    }
    std::copy_n(leading(m_), m_ + 1, c_.begin());
    return c_;
  }

 private:
  static bool Vanishes(const Number& a) {
    for (int lane = 0; lane < Number::kLanes; ++lane) {
      if (!IsExactlyZero(a, lane)) {
        return false;
      }
    }
    return true;
  }

  void Eliminate(int k) {
    for (int lane = 0; lane < Number::kLanes; ++lane) {
      Pivot(k, lane);
    }
    Number inverse = Inverse(At(k + 1, k));
    for (int lane = 0; lane < Number::kLanes; ++lane) {
      if (IsExactlyZero(At(k + 1, k), lane)) {
        inverse.Set(lane, 0, 0);  // So is the rest of the column.
      }
    }
    for (int i = k + 2; i < m_; ++i) {
      if (Vanishes(At(i, k))) {
        continue;
      }
      const Number factor = At(i, k) * inverse;
      for (int j = k + 1; j < m_; ++j) {
        At(i, j) = At(i, j) - factor * At(k + 1, j);
      }
      for (int j = 0; j < m_; ++j) {
        At(j, k + 1) = At(j, k + 1) + factor * At(j, i);
      }
    }
  }

  void Pivot(int k, int lane) {
    const auto size = [&](int i) {
      return std::abs(At(i, k).Mid(lane)) + At(i, k).Error(lane);
    };
    int best = k + 1;
    for (int i = k + 2; i < m_; ++i) {
      best = size(i) > size(best) ? i : best;
    }
    for (int j = k; j < m_ && best != k + 1; ++j) {
      At(best, j).Swap(lane, At(k + 1, j));
    }
    for (int j = 0; j < m_ && best != k + 1; ++j) {
      At(j, best).Swap(lane, At(j, k + 1));
    }
  }

  int m_;
  std::vector<Number> a_;
  std::vector<Number> table_;
  std::vector<Number> c_;
  std::vector<Number> u_;
  std::vector<Number> v_;
};

}  // namespace paramotopy
