#include "endgame/puiseux.h"

#include <algorithm>
#include <complex>
#include <numbers>

namespace paramotopy {
namespace {

// How many whole powers of t below the lowest term are examined.
constexpr int kWindow = 3;

}  // namespace

Puiseux::Puiseux(std::vector<Path> samples, Size accuracy)
    : samples_(std::move(samples)),
      accuracy_(accuracy),
      count_(static_cast<int>(samples_.size())),
      turns_(RootsOfUnity(count_)),
      mixed_(count_),
      limit_(samples_[0]) {
  for (size_t i = 0; i < limit_.x.size(); ++i) {
    Size size = 0;
    Cx<Big> sum;
    for (const Path& sample : samples_) {
      size = std::max({size, Norm(sample.x[i]), sample.error[i] / accuracy_});
      sum = sum + sample.x[i];
      limit_.rung = std::max(limit_.rung, sample.rung);
    }
    limit_.x[i] = (Big(1.0) / Big(count_)) * sum;
    limit_.error[i] = 4 * accuracy_ * size;
    if (Norm(limit_.x[i]) <= limit_.error[i]) {
      limit_.x[i] = {};
    }
    if (size > 0) {
      const Cx<Big> weight =
          Big::Of(mpfr_set_ld, 1 / size) * Widen(Phase(static_cast<int>(i)));
      for (int j = 0; j < count_; ++j) {
        mixed_[j] = mixed_[j] + weight * samples_[j].x[i];
      }
    }
  }
}

BigVector Puiseux::Values(size_t coordinate) const {
  BigVector values;
  for (const Path& sample : samples_) {
    values.push_back(sample.x[coordinate]);
  }
  return values;
}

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
  return NothingBelow(mixed_, 0, accuracy_) ? std::optional(limit_)
                                            : std::nullopt;
}

Size Puiseux::Largest(int first, int last) const {
  Size largest = 0;
  for (int k = first; k <= last; ++k) {
    largest = std::max(largest, Norm(Coefficient(mixed_, k)));
  }
  return largest;
}

// High powers alias onto the tail too, but those grow along it.
Size Puiseux::Reach() const {
  const int winding = count_ / kSamples;
  const Size tail = Largest(-winding, -1);
  if (tail <= accuracy_ || Largest(-winding - 1, -winding - 1) > tail / 100) {
    return 1;
  }
  return std::min(tail / Largest(1, winding), 1.0L);
}

// Terms up to the first power of t are enough for Newton's method to go on.
std::vector<Path> Puiseux::Inside(Size fraction) const {
  const int winding = count_ / kSamples;
  std::vector<Path> paths(winding, limit_);
  for (size_t i = 0; i < limit_.x.size(); ++i) {
    const BigVector values = Values(i);
    for (int k = 1; k <= winding; ++k) {
      const Size power = std::pow(fraction, static_cast<Size>(k) / winding);
      const Cx<Big> term = Big::Of(mpfr_set_ld, power) * Coefficient(values, k);
      for (int sheet = 0; sheet < winding; ++sheet) {
        Cx<Big>& x = paths[sheet].x[i];
        x = x + term * turns_[k * sheet * kSamples % count_];
      }
    }
  }
  return paths;
}

std::optional<double> Puiseux::Order(int coordinate, double guess) const {
  const int winding = count_ / kSamples;
  const BigVector values = Values(coordinate);
  Size size = 0;
  for (const Cx<Big>& value : values) {
    size = std::max(size, Norm(value));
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
