#include "solve/solver.h"

#include <algorithm>
#include <numeric>

#include "endgame/endgame.h"
#include "solve/verdict.h"

namespace paramotopy {
namespace {

// The geometric mean of each variable's sizes at the start.
std::vector<double> Scales(const Start& start, bool scaled) {
  std::vector<double> scales(start.variables, 1);
  for (int i = 0; i < start.variables && !scaled; ++i) {
    double sum = 0;
    int count = 0;
    for (int k = 0; k < start.size(); ++k) {
      if (const double size = Norm(start.root(k)[i]); size > 0) {
        sum += std::log(size);
        ++count;
      }
    }
    scales[i] = count > 0 ? std::exp(sum / count) : 1;
  }
  return scales;
}

std::span<const Complex> AsStandard(Point numbers) {
  static_assert(sizeof(Complex) == sizeof(Cx<double>));
  return {reinterpret_cast<const Complex*>(numbers.data()), numbers.size()};
}

}  // namespace

Solver::Solver(Program program, Options options, Start start)
    : program_(std::move(program)),
      options_(std::move(options)),
      start_(std::move(start)),
      paths_(start_.size()),
      ladder_({&program_, Scales(start_, options_.scaled), {}},
              options_.min_bits, options_.max_bits) {
  // A homotopy from a start system seldom ends with as many roots as paths.
  if (options_.min_bits == 52 && options_.hidden == 0) {
    planes_ = std::make_unique<Planes>(ladder_, options_, start_);
  }
}

Point Solver::PointAt(int position) const {
  return points_.subspan(position * start_.point.size(), start_.point.size());
}

std::span<PathEnd> Solver::EndsAt(int position) {
  return std::span(ends_).subspan(position * paths_, paths_);
}

std::span<Cx<double>> Solver::CoordinatesAt(int position) {
  const size_t size = start_.roots.size();
  return std::span(coordinates_).subspan(position * size, size);
}

void Solver::Solve(Point points, int count) {
  points_ = points;
  ends_.resize(std::max(ends_.size(), count * paths_));
  coordinates_.resize(ends_.size() * start_.variables);
  kept_.resize(count);
  pending_.resize(count);
  std::iota(pending_.begin(), pending_.end(), 0);
  if (!planes_) {
    for (const int position : std::exchange(pending_, {})) {
      SolveHard(position);
    }
  }
  while (!pending_.empty()) {
    const std::shared_ptr<Region> region = planes_->Find(PointAt(pending_[0]));
    std::vector<int> members;
    for (const int position : std::exchange(pending_, {})) {
      (planes_->Find(PointAt(position)) == region ? members : pending_)
          .push_back(position);
    }
    Sweep(region, std::move(members));
  }
  for (int position = 0; position < count; ++position) {
    kept_[position] =
        PassVerdicts(options_, EndsAt(position), CoordinatesAt(position));
  }
}

void Solver::Sweep(const std::shared_ptr<Region>& region,
                   std::vector<int> members) {
  const Start& start = region->start;
  const std::vector<Anchors::Cell> whole{{0, static_cast<int>(members.size()),
                                          start.point.data(),
                                          start.roots.data()}};
  for (const Anchors::Cell& cell :
       options_.fast ? region->anchors.Place(points_, members) : whole) {
    for (int k = cell.begin; k < cell.end; ++k) {
      const int position = members[k];
      // A plane that holds it may have been learnt in the meantime.
      if (planes_->Find(PointAt(position)) != region) {
        pending_.push_back(position);
        continue;
      }
      hops_.push_back({cell.point, cell.roots, PointAt(position).data(),
                       CoordinatesAt(position).data(),
                       EndsAt(position).data()});
      hoppers_.push_back(position);
      if (hops_.size() == region->carrier.group()) {
        Land(region);
      }
    }
  }
  Land(region);
}

void Solver::Land(const std::shared_ptr<Region>& region) {
  region->carrier.Carry(hops_);
  for (size_t k = 0; k < hops_.size(); ++k) {
    if (hops_[k].complete &&
        !planes_->Degenerate(*region, PointAt(hoppers_[k]))) {
      std::ranges::copy(region->other_ends,
                        hops_[k].ends + region->start.size());
      std::ranges::copy(region->other_coordinates,
                        hops_[k].roots + region->start.roots.size());
    } else if (planes_->Find(PointAt(hoppers_[k])) != region) {
      pending_.push_back(hoppers_[k]);
    } else {
      if (!Complete(*region, hops_[k], hoppers_[k])) {
        SolveHard(hoppers_[k]);
      }
      planes_->Learn(PointAt(hoppers_[k]), EndsAt(hoppers_[k]));
    }
  }
  hops_.clear();
  hoppers_.clear();
}

// Follows just the missing paths, from the anchor.
bool Solver::Complete(const Region& region, const Hop& hop, int position) {
  if (!options_.fast || !region.other_ends.empty() ||
      !program_.checks.empty()) {
    return false;
  }
  const Start anchor{start_.variables,
                     {hop.from, hop.from + start_.point.size()},
                     {hop.from_roots, hop.from_roots + start_.roots.size()}};
  return CompleteByEndgame(ladder_, options_, anchor, PointAt(position),
                           EndsAt(position), CoordinatesAt(position));
}

void Solver::SolveHard(int position) {
  PlayEndgame(ladder_, options_, start_, PointAt(position), EndsAt(position),
              CoordinatesAt(position));
}

Outcome Solver::At(int position) const {
  const Point point = PointAt(position);
  const size_t kept = kept_[position];
  Outcome outcome;
  outcome.parameters = AsStandard(point.first(point.size() - options_.hidden));
  outcome.ends = std::span(ends_).subspan(position * paths_, kept);
  outcome.coordinates = AsStandard(
      Point(coordinates_)
          .subspan(position * start_.roots.size(), kept * start_.variables));
  return outcome;
}

void Solver::AddMidpoints(int position, Outcome& outcome) {
  std::vector<Path> copies;
  Paths paths;
  copies.reserve(outcome.ends.size());
  for (int k = 0; k < std::ssize(outcome.ends); ++k) {
    paths.push_back(&copies.emplace_back(Path::From(start_.root(k))));
  }
  const Line line(start_.point, PointAt(position), options_.max_bits);
  ladder_.Advance(paths, line.Between(1, options_.boundary),
                  options_.Careful());
  midpoints_.clear();
  for (const Path& path : copies) {
    std::ranges::transform(path.x, std::back_inserter(midpoints_),
                           [](const Cx<Big>& z) { return Narrow<double>(z); });
  }
  outcome.midpoints = AsStandard(midpoints_);
}

// A root that cannot be sharpened keeps its sixteen digits.
void Solver::AddSharpened(int position, Outcome& outcome) {
  const Precision precision(4 * options_.sharpen + 128);
  const size_t n = start_.variables;
  const BigVector point = Exact(PointAt(position), options_.max_bits);
  const Size tolerance = std::pow(10.0L, -options_.sharpen - 3);
  sharpened_.assign(outcome.ends.size(), "");
  for (size_t k = 0; k < sharpened_.size(); ++k) {
    if (outcome.ends[k].fate != Fate::kNonsingular) {
      continue;
    }
    Path root = Path::From(CoordinatesAt(position).subspan(k * n, n));
    ladder_.Polish({&root}, point, {tolerance, tolerance}, 1);
    Tidy(std::span(root.x), root.error.data());
    for (size_t i = 0; i < n && root.stop == Stop::kNone; ++i) {
      sharpened_[k] += root.x[i].re.Text(options_.sharpen) + " " +
                       root.x[i].im.Text(options_.sharpen) + "\n";
    }
  }
  outcome.sharpened = sharpened_;
}

}  // namespace paramotopy
