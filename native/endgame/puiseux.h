// Reads where paths go from samples on a circle around t = 0.
//
// If w paths turn into one another around the circle, and nothing else singular
// lies inside it, they are one series in t^(1/w) that has a lowest term. Its
// coefficients are the Fourier coefficients of the samples. Another branch
// point or pole inside, at distance d from 0, adds an endless tail of lower
// terms that shrink as (d / radius)^k. So the absence of that tail, to many
// digits, is what tells a multiple root from a cluster, and a root at infinity
// from a large one.
#pragma once

#include <optional>
#include <vector>

#include "track/ladder.h"

namespace paramotopy {

// Samples on each turn.
constexpr int kSamples = 16;

class Puiseux {
 public:
  // The samples are in order over all turns, and good to `accuracy`.
  Puiseux(std::vector<const Path*> samples, Size accuracy);

  // The constant term, if there is no lower one (Cauchy's integral formula).
  [[nodiscard]] std::optional<Path> Limit() const;

  // The exponent of t in the coordinate's largest term, if there is no lower
  // one. `guess` must be within kSamples / 2 of it.
  [[nodiscard]] std::optional<double> Order(int coordinate, double guess) const;

 private:
  [[nodiscard]] Cx<Big> Coefficient(const BigVector& values, int k) const;
  [[nodiscard]] bool NothingBelow(const BigVector& values, int k,
                                  Size noise) const;

  std::vector<const Path*> samples_;
  Size accuracy_;
  int count_;
  BigVector turns_;
};

}  // namespace paramotopy
