// Chooses the steps of one path, from how Newton's method fared on the last.
#pragma once

#include <algorithm>
#include <cmath>
#include <limits>

#include "solve/outcome.h"

namespace paramotopy {

// Steps are fractions of the segment, and corrections are relative sizes.
struct Control {
  double first_step = 0.1;
  double max_step = 1;
  double min_step = 1e-13;    // Relative to what is left of the segment.
  double reach = 0.02;        // The largest first correction.
  double contraction = 0.03;  // The most that the second may be of the first.
  double tolerance = std::numeric_limits<double>::infinity();  // Of the second.
  // Coordinates below this, when scaled, count as this. If it is 0, the job's
  // error bounds decide.
  double floor = 0;
  // The largest correction that may be put down to rounding.
  double noise = 1e-4;
  int max_steps = 10000;
};

class Stepper {
 public:
  Stepper() = default;
  explicit Stepper(const Control& control)
      : step_(std::min(control.first_step, control.max_step)) {}

  [[nodiscard]] double time() const { return time_; }
  [[nodiscard]] double next() const {
    return step_ * 1.1 >= time_ ? 0 : time_ - step_;
  }
  [[nodiscard]] Stop stop() const { return stop_; }
  [[nodiscard]] bool finished() const {
    return time_ == 0 || stop_ != Stop::kNone;
  }

  // Whether to accept the step to next(), given the size of its first
  // correction and the second's ratio to it.
  bool Judge(const Control& control, double first, double ratio) {
    double excess = first / control.reach + ratio / control.contraction;
    if (std::isfinite(control.tolerance)) {
      excess += std::sqrt(first * ratio / control.tolerance);
    }
    const bool accepted = excess <= 1;
    const double taken = time_ - next();
    if (accepted) {
      time_ = next();
      if (time_ == 0) {
        return true;
      }
      Grow(taken, excess);
    } else {
      Shrink(taken, excess, first, control.noise);
    }
    step_ = std::min(step_, control.max_step);
    if (++steps_ >= control.max_steps) {
      stop_ = Stop::kTooManySteps;
    } else if (step_ < control.min_step * time_) {
      stop_ = Stop::kStepTooSmall;
    }
    return accepted;
  }

 private:
  // The predictor's error goes as the fifth power of the step. The fourth root
  // is near enough, and much cheaper.
  static double Factor(double excess) {
    return 0.75 / std::sqrt(std::sqrt(excess));
  }

  // On the way to a singularity each step must be shorter than the last, so a
  // falling trend is continued.
  void Grow(double taken, double excess) {
    const double ideal = taken * std::min(Factor(excess), 3.0);
    step_ = ideal < ideal_ ? ideal * std::max(ideal / ideal_, 0.3) : ideal;
    step_ = rejected_ > 0 ? std::min(step_, taken) : step_;
    ideal_ = ideal;
    rejected_ = 0;
  }

  // A small correction that a shorter step does not lessen is rounding noise.
  void Shrink(double taken, double excess, double first, double noise) {
    const bool stuck =
        first < noise && rejected_ > 0 && first > 0.7 * rejected_;
    stalls_ += stuck ? 1 : 0;
    if (stalls_ >= 3) {
      stop_ = Stop::kPrecisionLimit;
    }
    step_ =
        taken *
        (std::isfinite(excess) ? std::clamp(Factor(excess), 0.25, 0.5) : 0.25);
    rejected_ = first;
  }

  double time_ = 1;
  double step_ = 1;
  double ideal_ = 0;
  double rejected_ = 0;  // The first correction of a step just rejected.
  int steps_ = 0;
  int stalls_ = 0;
  Stop stop_ = Stop::kNone;
};

}  // namespace paramotopy
