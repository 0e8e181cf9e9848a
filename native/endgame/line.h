// The complex line p(t) = target + t (start - target), on which all of a
// point's paths are followed.
#pragma once

#include <algorithm>
#include <span>

#include "track/ladder.h"

namespace paramotopy {

// The exact value of a point: the shortest decimals that give its doubles.
inline BigVector Exact(std::span<const Cx<double>> point, int bits) {
  const Precision precision(bits);
  BigVector exact;
  for (const Cx<double>& z : point) {
    exact.push_back({Big::Decimal(z.re), Big::Decimal(z.im)});
  }
  return exact;
}

class Line {
 public:
  Line(std::span<const Cx<double>> start, std::span<const Cx<double>> target,
       int bits)
      : bits_(bits), start_(Exact(start, bits)), target_(Exact(target, bits)) {}

  [[nodiscard]] const BigVector& target() const { return target_; }
  [[nodiscard]] int bits() const { return bits_; }

  // From t = radius * turn, to t = next_radius * next_turn.
  [[nodiscard]] Segment Between(Size radius, Size next_radius,
                                const Cx<Big>& turn = {Big(1.0), Big()},
                                const Cx<Big>& next_turn = {Big(1.0),
                                                            Big()}) const {
    const Precision precision(bits_);
    return Along(target_, start_, Big::Of(mpfr_set_ld, radius) * turn,
                 Big::Of(mpfr_set_ld, next_radius) * next_turn);
  }

  // From t = 1 - gone, to t = 1 - next_gone.
  [[nodiscard]] Segment Leaving(Size gone, Size next_gone) const {
    const Precision precision(bits_);
    return Along(start_, target_, {Big::Of(mpfr_set_ld, gone), Big()},
                 {Big::Of(mpfr_set_ld, next_gone), Big()});
  }

  // The least 1 - t by which some parameter has changed by its own size.
  [[nodiscard]] Size FirstChange() const {
    Size least = 1;
    for (size_t j = 0; j < start_.size(); ++j) {
      const Size change = Norm(start_[j]) / Norm(target_[j] - start_[j]);
      least = change > 0 ? std::min(least, change) : least;
    }
    return least;
  }

 private:
  static Segment Along(const BigVector& zero, const BigVector& one,
                       const Cx<Big>& from, const Cx<Big>& to) {
    Segment segment;
    for (size_t j = 0; j < zero.size(); ++j) {
      const Cx<Big> direction = one[j] - zero[j];
      segment.base.push_back(zero[j] + to * direction);
      segment.direction.push_back((from - to) * direction);
    }
    return segment;
  }
  int bits_;
  BigVector start_;
  BigVector target_;
};

}  // namespace paramotopy
