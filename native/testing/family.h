// A small family with a generic start, and plain copies of its outcomes.
#pragma once

#include <string>
#include <vector>

#include "solve/solver.h"
#include "solve/verdict.h"
#include "testing/terms.h"

namespace paramotopy::test {

using Reals = std::vector<double>;

struct Solved {
  // The counts that are not zero, such as "2 simple 1 diverged 2 real".
  [[nodiscard]] std::string Census() const {
    const Counts c = Count(ends);
    std::string text;
    for (const auto& [count, name] : {std::pair{c.nonsingular, " simple "},
                                      {c.singular, " singular "},
                                      {c.diverged, " diverged "},
                                      {c.failed, " failed "},
                                      {c.real, " real "}}) {
      text += count > 0 ? std::to_string(count) + name : "";
    }
    return text.substr(0, text.size() - 1);
  }

  // The paths of this fate that end at x, to ten digits in each coordinate.
  [[nodiscard]] std::vector<PathEnd> At(Fate fate,
                                        const std::vector<Complex>& x) const {
    std::vector<PathEnd> found;
    for (size_t k = 0; k < ends.size(); ++k) {
      if (ends[k].fate == fate &&
          std::ranges::equal(x, roots[k], [](Complex a, Complex b) {
            return std::abs(a - b) <= 1e-10 * std::abs(a);
          })) {
        found.push_back(ends[k]);
      }
    }
    return found;
  }

  std::vector<PathEnd> ends;
  std::vector<std::vector<Complex>> roots;
};

inline Solved Copied(const Solver& solver, int position) {
  const Outcome outcome = solver.At(position);
  Solved solved{{outcome.ends.begin(), outcome.ends.end()}, {}};
  const int n = solver.start().variables;
  for (auto x = outcome.coordinates.begin(); x != outcome.coordinates.end();
       x += n) {
    solved.roots.emplace_back(x, x + n);
  }
  return solved;
}

struct Family {
  // Finds the start's roots by a total-degree homotopy.
  Family(const std::vector<Term>& functions, int parameters, int seed = 1)
      : program(Program::Parse(Listing::Of(functions, parameters))),
        start{program.variables, Dice(seed).Numbers(parameters), {}} {
    const Term t = P(parameters);
    const Term gamma = Numeral("0.6137") + Numeral("0.8219") * Call('i');
    std::vector<Term> homotopy;
    homotopy.reserve(functions.size());
    int paths = 1;
    for (const Term& f : functions) {
      const Term x = X(static_cast<int>(homotopy.size()));
      homotopy.push_back((1 - t) * f + gamma * t * (Power(x, f->degree) - 1));
      paths *= f->degree;
    }
    Start unity = start;
    unity.point.push_back({1, 0});
    for (int path = 0; path < paths; ++path) {
      int digits = path;
      for (const Term& f : functions) {
        unity.roots.push_back(
            Narrow<double>(RootsOfUnity(f->degree)[digits % f->degree]));
        digits /= f->degree;
      }
    }
    std::vector<Cx<double>> target = start.point;
    target.push_back({0, 0});
    Solver solver(Program::Parse(Listing::Of(homotopy, parameters + 1)),
                  Options::Parse("hidden 1 fast 0"), unity);
    solver.Solve(target, 1);
    const Solved solved = Copied(solver, 0);
    for (int path = 0; path < paths; ++path) {
      for (const Complex z : solved.roots[path]) {
        if (solved.ends[path].fate == Fate::kNonsingular) {
          start.roots.push_back({z.real(), z.imag()});
        }
      }
    }
  }

  // Solves real points with one solver, `batch` at a time.
  [[nodiscard]] std::vector<Solved> Sweep(const std::vector<Reals>& points,
                                          const std::string& options,
                                          size_t batch) const {
    Solver solver(program, Options::Parse("generic 1 " + options), start);
    std::vector<Solved> all;
    while (all.size() < points.size()) {
      const size_t count = std::min(batch, points.size() - all.size());
      std::vector<Cx<double>> packed;
      for (size_t k = 0; k < count; ++k) {
        for (const double value : points[all.size() + k]) {
          packed.push_back({value, 0});
        }
      }
      solver.Solve(packed, static_cast<int>(count));
      for (size_t k = 0; k < count; ++k) {
        all.push_back(Copied(solver, static_cast<int>(k)));
      }
    }
    return all;
  }

  [[nodiscard]] Solved Solve(const Reals& point,
                             const std::string& options = "") const {
    return Sweep({point}, options, 1)[0];
  }

  Program program;
  Start start;
};

}  // namespace paramotopy::test
