#include "endgame/puiseux.h"

#include <algorithm>
#include <complex>
#include <numbers>

namespace paramotopy {
namespace {

// How many whole powers of t below the lowest term are examined.
constexpr int kWindow = 3;

}  // namespace

Puiseux::Puiseux(std::vector<const Path*> samples, Size accuracy)
    : samples_(std::move(samples)),
      accuracy_(accuracy),
      count_(static_cast<int>(samples_.size())),
      turns_(RootsOfUnity(count_)) {}

Cx<Big> Puiseux::Coefficient(const BigVector& values, int k) const {
  const std::int64_t stride = (-k % count_ + count_) % count_;
  Cx<Big> sum;
  for (int j = 0; j < count_; ++j) {
    sum = sum + values[j] * turns_[j * stride % count_];
  }
  return (Big(1.0) / Big(count_)) * sum;
}

// Below a zero of order k, the window must reach the constant term.
bool Puiseux::NothingBelow(const BigVector& values, int k, Size noise) const {
  const int window = kWindow * count_ / kSamples;
  for (int below = 1; below <= std::clamp(k, window, count_ / 2); ++below) {
    if (!(Norm(Coefficient(values, k - below)) <= noise)) {
      return false;
    }
  }
  return true;
}

std::optional<Path> Puiseux::Limit() const {
  // One random combination stands for all of the coordinates.
  Path limit = *samples_[0];
  BigVector mixed(count_);
  for (size_t i = 0; i < limit.x.size(); ++i) {
    Size size = 0;
    Cx<Big> sum;
    for (const Path* sample : samples_) {
      size = std::max({size, Norm(sample->x[i]), sample->error[i] / accuracy_});
      sum = sum + sample->x[i];
      limit.rung = std::max(limit.rung, sample->rung);
    }
    limit.x[i] = (Big(1.0) / Big(count_)) * sum;
    limit.error[i] = 4 * accuracy_ * size;
    if (size > 0) {
      const Cx<Big> weight =
          Big::Of(mpfr_set_ld, 1 / size) * Widen(Phase(static_cast<int>(i)));
      for (int j = 0; j < count_; ++j) {
        mixed[j] = mixed[j] + weight * samples_[j]->x[i];
      }
    }
    if (Norm(limit.x[i]) <= limit.error[i]) {
      limit.x[i] = {};
    }
  }
  if (!NothingBelow(mixed, 0, accuracy_)) {
    return std::nullopt;
  }
  return limit;
}

std::optional<double> Puiseux::Order(int coordinate, double guess) const {
  const int winding = count_ / kSamples;
  BigVector values;
  Size size = 0;
  for (const Path* sample : samples_) {
    values.push_back(sample->x[coordinate]);
    size = std::max(size, Norm(values.back()));
  }
  // The argument principle corrects the guess.
  const Size turn = 2 * std::numbers::pi_v<Size>;
  const std::complex<Size> expected =
      std::polar(1.0L, turn * std::round(guess * winding) / count_);
  Size surplus = 0;
  for (int j = 0; j < count_; ++j) {
    const Cx<Big>& a = values[j];
    const Cx<Big>& b = values[(j + 1) % count_];
    surplus += std::arg(std::complex(Rough(b.re), Rough(b.im)) /
                        std::complex(Rough(a.re), Rough(a.im)) / expected);
  }
  if (!std::isfinite(surplus) || !(std::abs(guess) < 1e4)) {
    return std::nullopt;
  }
  const int k = static_cast<int>(std::lround(guess * winding) +
                                 std::lround(surplus / turn));
  if (Norm(Coefficient(values, k)) < size / 4 ||
      !NothingBelow(values, k, accuracy_ * size)) {
    return std::nullopt;
  }
  return static_cast<double>(k) / winding;
}

}  // namespace paramotopy
