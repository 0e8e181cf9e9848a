#include "endgame/circle.h"

#include <algorithm>

#include "endgame/puiseux.h"

namespace paramotopy {
namespace {

// For each path the one that it has turned into, or -1.
std::vector<int> Successors(Ladder& ladder, const Paths& starts,
                            std::vector<Path>& ends) {
  const int count = static_cast<int>(starts.size());
  Paths both = starts;
  std::vector<int> owners;
  for (int k = 0; k < count; ++k) {
    if (ends[k].stop == Stop::kNone) {
      both.push_back(&ends[k]);
      owners.push_back(k);
    }
  }
  std::vector<int> next(count, -1);
  for (const auto& [i, j] : ladder.Overlaps(both)) {
    if (i < count && j >= count) {
      next[owners[j - count]] = i;
    }
  }
  return next;
}

std::vector<Cycle> Cycles(std::vector<int> next) {
  std::vector<Cycle> cycles;
  for (int first = 0; first < std::ssize(next); ++first) {
    Cycle cycle;
    int k = first;
    while (k >= 0 && next[k] >= 0) {
      cycle.paths.push_back(k);
      k = std::exchange(next[k], -1);
    }
    if (k == first && !cycle.paths.empty()) {
      cycles.push_back(std::move(cycle));
    }
  }
  return cycles;
}

}  // namespace

std::vector<Cycle> Circle(Ladder& ladder, const Line& line, Size radius,
                          const Paths& paths, const Control& control,
                          const Goal& goal) {
  const BigVector& turns = [&]() -> const BigVector& {
    const Precision precision(line.bits());
    return RootsOfUnity(kSamples);
  }();
  std::vector<Path> walkers;
  Paths walking;
  walkers.reserve(paths.size());
  for (const Path* path : paths) {
    walking.push_back(&walkers.emplace_back(*path));
  }
  std::vector<std::vector<Path>> samples;
  std::vector<Segment> arcs;
  for (int j = 0; j < kSamples; ++j) {
    samples.push_back(walkers);
    arcs.push_back(
        line.Between(radius, radius, turns[j], turns[(j + 1) % kSamples]));
    ladder.Advance(walking, arcs.back(), control);
  }

  std::vector<Cycle> cycles = Cycles(Successors(ladder, paths, walkers));
  for (int j = 0; j < kSamples; ++j) {
    Paths closed;
    for (const Cycle& cycle : cycles) {
      for (const int k : cycle.paths) {
        closed.push_back(&samples[j][k]);
      }
    }
    ladder.Polish(closed, arcs[(j + kSamples - 1) % kSamples].base, goal, 1);
  }
  for (Cycle& cycle : cycles) {
    for (const int k : cycle.paths) {
      for (std::vector<Path>& at_turn : samples) {
        cycle.samples.push_back(std::move(at_turn[k]));
      }
    }
  }
  std::erase_if(cycles, [](const Cycle& cycle) {
    return std::ranges::any_of(cycle.samples, [](const Path& sample) {
      return sample.stop != Stop::kNone;
    });
  });
  return cycles;
}

}  // namespace paramotopy
