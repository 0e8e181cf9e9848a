// The complex line p(t) = target + t (start - target), on which all of a
// point's paths are followed.
#pragma once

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
    const Cx<Big> to = Big::Of(mpfr_set_ld, next_radius) * next_turn;
    const Cx<Big> back = Big::Of(mpfr_set_ld, radius) * turn - to;
    Segment segment;
    for (size_t j = 0; j < target_.size(); ++j) {
      const Cx<Big> direction = start_[j] - target_[j];
      segment.base.push_back(target_[j] + to * direction);
      segment.direction.push_back(back * direction);
    }
    return segment;
  }

 private:
  int bits_;
  BigVector start_;
  BigVector target_;
};

}  // namespace paramotopy
