// A point with all of its nonsingular roots.
#pragma once

#include <span>
#include <vector>

#include "number/complex.h"

namespace paramotopy {

using Point = std::span<const Cx<double>>;

struct Start {
  [[nodiscard]] int size() const {
    return static_cast<int>(roots.size()) / variables;
  }
  [[nodiscard]] Point root(int k) const {
    return Point(roots).subspan(static_cast<size_t>(k) * variables, variables);
  }

  int variables = 1;
  std::vector<Cx<double>> point;
  std::vector<Cx<double>> roots;  // One after another.
};

}  // namespace paramotopy
