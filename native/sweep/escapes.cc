#include "sweep/escapes.h"

#include <algorithm>

#include "endgame/line.h"

namespace paramotopy {
namespace {

// The approach, in t. Much nearer, doubles would often not do.
constexpr double kFar = 1e-4;
constexpr double kNear = 2.5e-5;

constexpr double kLeastFactor = 1.01;

// How much of its usual rate of growth a path must show.
constexpr double kShare = 0.7;

constexpr int kMostSteps = 200;

double Modulus(const Cx<double>& z) { return std::hypot(z.re, z.im); }

}  // namespace

Escapes::Escapes(Ladder& ladder, const Options& options, const Start& start,
                 Point generic)
    : kernel_(DoubleKernel(ladder.spec())),
      control_(options.Careful()),
      n_(start.variables),
      origin_(start.point),
      beside_{start.variables, Beside(generic, kFar), {}} {
  control_.first_step = 0.5;
  control_.max_steps = std::min(control_.max_steps, kMostSteps);
  const Line line(start.point, generic, options.max_bits);
  std::vector<Path> copies;
  Paths paths;
  copies.reserve(start.size());
  for (int k = 0; k < start.size(); ++k) {
    paths.push_back(&copies.emplace_back(Path::From(start.root(k))));
  }
  ladder.Advance(paths, line.Between(1, kFar), options.Careful());
  for (const Path& path : copies) {
    if (path.stop != Stop::kNone) {
      return;
    }
    std::ranges::transform(path.x, std::back_inserter(beside_.roots),
                           [](const Cx<Big>& z) { return Narrow<double>(z); });
  }
  std::vector<Cx<double>> x = beside_.roots;
  if (!Approach(generic, x)) {
    return;
  }
  for (size_t first = 0; first < x.size(); first += n_) {
    Growth& growth = growths_.emplace_back();
    double most = 0;
    for (size_t i = 0; i < n_; ++i) {
      const double before = Modulus(beside_.roots[first + i]);
      const double after = Modulus(x[first + i]);
      const double gain = (after - before) / ladder.spec().scales[i];
      if (gain > most) {
        most = gain;
        growth = {i, after / before};
      }
    }
    if (growth.factor < kLeastFactor) {
      growths_.clear();
      return;
    }
  }
}

bool Escapes::Recur(Point point) {
  std::vector<Cx<double>> far = beside_.roots;
  if (growths_.empty() || !Move(beside_.point, Beside(point, kFar), far)) {
    return false;
  }
  std::vector<Cx<double>> near = far;
  bool growing = Approach(point, near);
  for (size_t k = 0; k < growths_.size(); ++k) {
    const size_t i = k * n_ + growths_[k].coordinate;
    growing &= Modulus(near[i]) >
               std::pow(growths_[k].factor, kShare) * Modulus(far[i]);
  }
  return growing;
}

std::vector<Cx<double>> Escapes::Beside(Point point, double t) const {
  std::vector<Cx<double>> moved(point.size());
  for (size_t j = 0; j < point.size(); ++j) {
    moved[j] = point[j] + t * (origin_[j] - point[j]);
  }
  return moved;
}

bool Escapes::Move(Point from, Point to, std::vector<Cx<double>>& x) {
  std::vector<Cx<double>> direction(to.size());
  std::ranges::transform(from, to, direction.begin(), std::minus{});
  std::vector<double> errors(x.size());
  std::vector<Job<double>> jobs;
  for (size_t first = 0; first < x.size(); first += n_) {
    jobs.push_back({to.data(), direction.data(), &x[first], &errors[first]});
  }
  kernel_->Track(jobs, control_);
  return std::ranges::all_of(
      jobs, [](const Job<double>& job) { return job.stop == Stop::kNone; });
}

bool Escapes::Approach(Point point, std::vector<Cx<double>>& x) {
  return Move(Beside(point, kFar), Beside(point, kNear), x);
}

}  // namespace paramotopy
