#include "sweep/carrier.h"

#include <algorithm>
#include <numeric>

#include "endgame/depth.h"
#include "endgame/line.h"
#include "sweep/shapes.h"

namespace paramotopy {
namespace {

// A path that needs more is left to the endgame.
constexpr int kCarefulSteps = 120;

// So is one that has stalled this near its end, which shorter steps cannot
// help.
constexpr double kNearEnd = 1e-5;

}  // namespace

Carrier::Carrier(Ladder& ladder, const Options& options, const Start& start)
    : ladder_(ladder),
      options_(options),
      start_(start),
      count_(start.size()),
      n_(start.variables),
      group_(std::clamp(4096 / std::max(count_, 1), 1, 256)),
      general_(DoubleKernel(ladder.spec())),
      rank_(count_),
      separation_(ladder.spec().scales) {
  if (!options.fast) {
    std::iota(rank_.begin(), rank_.end(), 0);
    return;
  }
  size_t rank = 0;
  KernelSpec spec = ladder.spec();
  for (const Kindred& kind : SortByShape(*general_, start, spec.scales)) {
    spec.shape = kind.shape;
    kinds_.push_back({DoubleKernel(spec), rank, kind.roots.size()});
    for (const int root : kind.roots) {
      rank_[root] = rank++;
    }
  }
}

void Carrier::Carry(std::span<Hop> hops) {
  for (size_t first = 0; first < hops.size(); first += group_) {
    CarryGroup(hops.subspan(first, std::min(group_, hops.size() - first)));
  }
}

void Carrier::CarryGroup(std::span<Hop> hops) {
  Prepare(hops);
  for (const Kind& kind : kinds_) {
    const auto jobs =
        std::span(jobs_).subspan(kind.first * hops_, kind.count * hops_);
    kind.kernel->Track(jobs, options_.Bold());
    kind.kernel->Refine(jobs, options_.tolerance);
  }
  // A path may have taken the root of one that in turn took another's, which
  // shows only once that one is put right.
  careful_.assign(jobs_.size(), false);
  do {
    for (size_t h = 0; h < hops_; ++h) {
      hops[h].complete = hops[h].complete || Distinct(h);
    }
  } while (TrackAgain(hops));
  for (size_t h = 0; h < hops_; ++h) {
    Hop& hop = hops[h];
    if (hop.ends != nullptr) {
      hop.complete &= Polish(h, hop) && SparesStayApart(h);
      Finish(h, hop);
    }
  }
}

// Without kinds, every job is left for TrackAgain.
void Carrier::Prepare(std::span<Hop> hops) {
  const size_t parameters = start_.point.size();
  hops_ = hops.size();
  jobs_.resize(hops_ * count_);
  errors_.resize(jobs_.size() * n_);
  directions_.resize(hops_ * parameters);
  for (size_t h = 0; h < hops_; ++h) {
    const Hop& hop = hops[h];
    Cx<double>* direction = directions_.data() + h * parameters;
    for (size_t j = 0; j < parameters; ++j) {
      direction[j] = hop.from[j] - hop.to[j];
    }
    std::copy_n(hop.from_roots, count_ * n_, hop.roots);
    for (int k = 0; k < count_; ++k) {
      JobOf(h, k) = {hop.to, direction, hop.roots + k * n_,
                     &errors_[(h * count_ + k) * n_],
                     kinds_.empty() ? Stop::kRefinement : Stop::kNone};
    }
  }
}

// Starts the stopped jobs over, with short steps and pivots of their own, once
// each. Returns whether there were any.
bool Carrier::TrackAgain(std::span<Hop> hops) {
  std::vector<Job<double>*> stopped;
  std::vector<Job<double>> again;
  for (size_t h = 0; h < hops_; ++h) {
    for (int k = 0; k < count_ && !hops[h].complete; ++k) {
      Job<double>& job = JobOf(h, k);
      const bool singular = job.time > 0 && job.time < kNearEnd;
      if (job.stop != Stop::kNone && !singular && !careful_[h * count_ + k]) {
        careful_[h * count_ + k] = true;
        std::copy_n(hops[h].from_roots + k * n_, n_, job.x);
        std::fill_n(job.error, n_, 0);
        stopped.push_back(&job);
        again.push_back(job);
        again.back().stop = Stop::kNone;
      }
    }
  }
  if (again.empty()) {
    return false;
  }
  Control control = options_.Careful();
  control.max_steps =
      std::min(control.max_steps,
               kCarefulSteps + static_cast<int>(2 / control.max_step));
  general_->Track(again, control);
  general_->Refine(again, options_.tolerance);
  for (size_t k = 0; k < again.size(); ++k) {
    *stopped[k] = again[k];
  }
  return true;
}

// The completeness test. Stops the jobs that share a root.
bool Carrier::Distinct(size_t hop) {
  balls_.clear();
  members_.clear();
  for (int k = 0; k < count_; ++k) {
    Job<double>& job = JobOf(hop, k);
    if (job.stop == Stop::kNone) {
      balls_.push_back({job.x, job.error});
      members_.push_back(&job);
    }
  }
  const Pairs& pairs = separation_.Overlaps(balls_);
  for (const auto& [i, j] : pairs) {
    members_[i]->stop = members_[j]->stop = Stop::kCrossed;
  }
  return pairs.empty() && std::ssize(balls_) == count_;
}

// Gives more precision to the roots that have too few digits in a coordinate,
// or a zero that the start does not vouch for. They stay within their error
// bounds, and so stay distinct.
bool Carrier::Polish(size_t hop, const Hop& way) {
  members_.clear();
  for (int k = 0; k < count_; ++k) {
    Job<double>& job = JobOf(hop, k);
    bool accurate = true;
    for (size_t i = 0; i < n_; ++i) {
      const double size = Norm(job.x[i]);
      accurate &= job.error[i] <= options_.tolerance * size ||
                  (size == 0 && Norm(start_.roots[k * n_ + i]) == 0);
    }
    if (!accurate && job.stop == Stop::kNone) {
      members_.push_back(&job);
    }
  }
  if (members_.empty()) {
    return true;
  }
  const Point to(way.to, start_.point.size());
  std::vector<Path> copies;
  Paths paths;
  copies.reserve(members_.size());
  for (const Job<double>* job : members_) {
    paths.push_back(&copies.emplace_back(Path::From({job->x, n_})));
    paths.back()->rung = std::min(1, ladder_.top());
  }
  ladder_.Polish(paths, Exact(to, options_.max_bits),
                 RootGoal(options_, Depth(options_, start_.point, to)), 0);
  bool stayed = true;
  for (size_t k = 0; k < copies.size(); ++k) {
    Job<double>& job = *members_[k];
    job.stop = copies[k].stop;
    for (size_t i = 0; i < n_; ++i) {
      const Cx<double> x = Narrow<double>(copies[k].x[i]);
      const double error = static_cast<double>(copies[k].error[i]);
      if (!(Norm(x - job.x[i]) <= kMargin / 10 * (job.error[i] + error))) {
        job.stop = Stop::kRefinement;
      }
      job.x[i] = x;
      job.error[i] = error;
    }
    stayed &= job.stop == Stop::kNone;
  }
  return stayed;
}

// The usual case for an overdetermined family: the roots solve it, and the
// spares clearly do not.
bool Carrier::SparesStayApart(size_t hop) {
  if (ladder_.spec().program->checks.empty()) {
    return true;
  }
  std::vector<Job<double>> jobs;
  jobs.reserve(count_);
  for (int k = 0; k < count_; ++k) {
    jobs.push_back(JobOf(hop, k));
  }
  general_->Check(jobs, true);
  for (int k = 0; k < count_; ++k) {
    if ((jobs[k].stop == Stop::kNone) != (k < count_ - options_.spares)) {
      return false;
    }
  }
  return true;
}

void Carrier::Finish(size_t hop, const Hop& way) {
  for (int k = 0; k < count_; ++k) {
    const Job<double>& job = JobOf(hop, k);
    if (job.stop != Stop::kNone || k >= count_ - options_.spares) {
      way.ends[k] = {.stop = Stop::kNotASolution};
      continue;
    }
    Tidy(std::span(job.x, n_), job.error);
    double error = 0;
    for (size_t i = 0; i < n_; ++i) {
      const double size = Norm(job.x[i]);
      error = std::max(error, size > 0 ? job.error[i] / size : 0);
    }
    way.ends[k] = {.fate = Fate::kNonsingular,
                   .leader = k,
                   .condition = job.condition,
                   .residual = job.residual,
                   .error = error};
  }
}

}  // namespace paramotopy
