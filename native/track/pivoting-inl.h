// Dense elimination in which each lane chooses its own pivots.
#if defined(PARAMOTOPY_PIVOTING_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef PARAMOTOPY_PIVOTING_INL_H_
#undef PARAMOTOPY_PIVOTING_INL_H_
#else
#define PARAMOTOPY_PIVOTING_INL_H_
#endif

#include <vector>

#include "number/pack-inl.h"

HWY_BEFORE_NAMESPACE();
namespace paramotopy::HWY_NAMESPACE {

// Both parts are computed before either is stored, as `to` may be an operand.
template <class R>
HWY_INLINE void Assign(Cx<R>& to, R re, R im) {
  to.re = std::move(re);
  to.im = std::move(im);
}

template <class R>
HWY_INLINE void Multiply(Cx<R>& to, const Cx<R>& a, const Cx<R>& b) {
  Assign(to, MulSub(a.re, b.re, a.im * b.im), MulAdd(a.re, b.im, a.im * b.re));
}

// c - ab.
template <class R>
HWY_INLINE void Deduct(Cx<R>& to, const Cx<R>& a, const Cx<R>& b,
                       const Cx<R>& c) {
  Assign(to, MulAdd(a.im, b.im, NegMulAdd(a.re, b.re, c.re)),
         NegMulAdd(a.im, b.re, NegMulAdd(a.re, b.im, c.im)));
}

template <class R>
HWY_INLINE void Invert(Cx<R>& to, const Cx<R>& a) {
  const R scale = Invert(MulAdd(a.re, a.re, a.im * a.im));
  Assign(to, a.re * scale, -(a.im * scale));
}

// Works on an n by n matrix, followed by n weights and a right-hand side.
template <class R>
class Pivoting {
 public:
  explicit Pivoting(int n) : n_(n), rows_(n) {}

  // Rows are compared after scaling by their weighted sums (Skeel), so the
  // choice depends on the units of neither equations nor unknowns.
  HWY_NOINLINE void Factor(Cx<R>* a) {
    const Cx<R>* weights = a + n_ * n_;
    for (int i = 0; i < n_; ++i) {
      Small sum = SizeAt(a[i * n_]) * Leading(weights[0].re);
      for (int j = 1; j < n_; ++j) {
        sum = MulAdd(SizeAt(a[i * n_ + j]), Small(Leading(weights[j].re)), sum);
      }
      rows_[i].scale = Invert(sum);
    }
    for (int k = 0; k < n_; ++k) {
      RaisePivot(a, k);
      Cx<R>* top = a + k * n_;
      Invert(top[k], top[k]);
      for (Cx<R>* row = top + n_; row < weights; row += n_) {
        const Small size = SizeAt(row[k]);
        if (!Any(Greater(size, Like(size, 0)))) {
          continue;
        }
        Multiply(row[k], row[k], top[k]);
        const Cx<R> factor{Copy(row[k].re), Copy(row[k].im)};
        for (int j = k + 1; j < n_; ++j) {
          Deduct(row[j], factor, top[j], row[j]);
        }
      }
    }
  }

  HWY_NOINLINE void Solve(Cx<R>* a) {
    Cx<R>* x = a + n_ * n_ + n_;
    for (int k = 0; k < n_; ++k) {
      for (int i = k + 1; i < n_; ++i) {
        const auto chosen = Equal(rows_[k].source, Like(rows_[k].source, i));
        if (Any(chosen)) {
          Swap(chosen, x[k], x[i]);
        }
      }
      for (int i = k + 1; i < n_; ++i) {
        Deduct(x[i], a[i * n_ + k], x[k], x[i]);
      }
    }
    for (int k = n_ - 1; k >= 0; --k) {
      Multiply(x[k], x[k], a[k * n_ + k]);
      for (int i = 0; i < k; ++i) {
        Deduct(x[i], a[i * n_ + k], x[k], x[i]);
      }
    }
  }

 private:
  using Small = std::decay_t<decltype(Leading(std::declval<R>()))>;

  struct Row {
    Small scale;
    Small source;  // The row that was swapped into this place.
  };

  static HWY_INLINE Small SizeAt(const Cx<R>& z) {
    return Abs(Leading(z.re)) + Abs(Leading(z.im));
  }

  template <class Mask>
  static HWY_INLINE void Swap(const Mask& chosen, Cx<R>& a, Cx<R>& b) {
    R re = Select(chosen, a.re, b.re);
    R im = Select(chosen, a.im, b.im);
    Assign(a, Select(chosen, b.re, a.re), Select(chosen, b.im, a.im));
    Assign(b, std::move(re), std::move(im));
  }

  // A row must be clearly better to be swapped, as swaps cost as much as the
  // arithmetic does.
  HWY_INLINE void RaisePivot(Cx<R>* a, int k) {
    Small best = SizeAt(a[k * n_ + k]) * rows_[k].scale;
    best = best * Like(best, 4);
    Small source = Like(best, k);
    for (int i = k + 1; i < n_; ++i) {
      const Small size = SizeAt(a[i * n_ + k]) * rows_[i].scale;
      const auto better = Greater(size, best);
      best = Select(better, size, best);
      source = Select(better, Like(best, i), source);
    }
    rows_[k].source = source;
    for (int i = k + 1; i < n_; ++i) {
      const auto chosen = Equal(source, Like(source, i));
      if (Any(chosen)) {
        rows_[i].scale = Select(chosen, rows_[k].scale, rows_[i].scale);
        for (int j = k; j < n_; ++j) {
          Swap(chosen, a[k * n_ + j], a[i * n_ + j]);
        }
      }
    }
  }

  int n_;
  std::vector<Row> rows_;
};

}  // namespace paramotopy::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
