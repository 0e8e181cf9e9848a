#include "program/routines.h"

#include <array>

#include "program/calculus.h"

namespace paramotopy {
namespace {

class Writer {
 public:
  Writer(const Program& program, const Shape& shape)
      : program_(program),
        shape_(shape),
        calculus_(program, c_),
        x_(Masked(c_.Inputs(program.variables))),
        base_(c_.Inputs(program.parameters)),
        direction_(c_.Inputs(program.parameters)),
        floor_(program.variables) {
    for (Wire& input : floor_) {
      input = c_.RealInput();
    }
    for (Wire& input : reals_) {
      input = c_.RealInput();
    }
    weights_ = Plus(floor_, Norms(x_));
  }

  Tape Step() {
    const auto [start, end] = reals_;
    const Wire change = c_.Sub(end, start);
    const Wire half = c_.Mul(c_.Number(0.5), change);
    const Wire middle = c_.Add(start, half);
    const Wires k1 = Tangent(x_, start);
    const Wires k2 = Tangent(c_.Step(x_, half, k1), middle);
    const Wires k3 = Tangent(c_.Step(x_, half, k2), middle);
    const Wires k4 = Tangent(c_.Step(x_, change, k3), end);
    const Wires slopes = c_.Step(Plus(k1, k4), c_.Number(2), Plus(k2, k3));
    const Wires guess =
        c_.Step(x_, c_.Mul(c_.Invert(c_.Number(6)), change), slopes);

    const Wires p = c_.Step(base_, end, direction_);
    const Wires at = calculus_.At(guess, p);
    Elimination lu = Factor(at);
    const Wires first = Masked(lu.Solve(Functions(at)));
    const Wires better = Minus(guess, first);
    const Wires second = Masked(lu.Solve(Functions(calculus_.At(better, p))));

    Wires outputs = Minus(better, second);
    const Wires weights = Plus(weights_, Norms(outputs));
    outputs.push_back(Relative(Norms(first), weights));
    outputs.push_back(Relative(Norms(second), weights));
    return Tape::Compile(c_, outputs);
  }

  Tape Refine() {
    const Wires before = calculus_.At(x_, base_);
    Elimination lu = Factor(before);
    const Wires first = lu.Solve(Functions(before));
    const Wires better = Minus(x_, first);
    const Wires at = calculus_.At(better, base_);
    const Wires second = lu.Solve(Functions(at));

    const Wires noise = Times(c_.Mul(c_.Number(4), reals_[0]),
                              Plus(Noise(lu, at, better), Norms(better)));

    // If F is linear, Newton's method takes back a nudge exactly. The nudge
    // also spans the first correction, since the Jacobian is from before it.
    // A coordinate's weight is at least that of the terms that determine it.
    const Wires weights = c_.Step(
        weights_, c_.Mul(c_.Number(1.0 / 64), c_.Invert(reals_[0])), noise);
    const Wire radius = Relative(
        c_.Step(Norms(first), c_.Number(kMargin), Plus(Norms(second), noise)),
        weights);
    const Wire least = c_.Add(radius, c_.Mul(c_.Number(kMargin), reals_[0]));
    const Wires nudge = Turned(Times(least, weights), program_.variables);
    const Wires nudged = Plus(better, nudge);
    const Wires aside = calculus_.At(nudged, base_);
    const Wires back = lu.Solve(Functions(aside));
    // The noise out there shows a Jacobian that is itself only rounding error,
    // which a root at zero, having no noise of its own, would hide.
    const Wires bend = c_.Step(Norms(Minus(Minus(back, second), nudge)),
                               reals_[0], Noise(lu, aside, nudged));

    Wires outputs = Minus(better, second);
    for (const Wires& sizes : {Norms(first), Norms(second), noise}) {
      outputs.insert(outputs.end(), sizes.begin(), sizes.end());
    }
    outputs.push_back(c_.Mul(Relative(bend, weights), c_.Invert(least)));
    outputs.push_back(Sum(Norms(Functions(at))));
    return Tape::Compile(c_, outputs);
  }

  Tape Residual() {
    const Wires at = calculus_.At(x_, base_);
    const Wires doubt = c_.Step(Norms(x_), c_.Invert(reals_[0]), floor_);
    const Wires rounding = calculus_.Rounding(at, doubt);
    Wires outputs;
    for (const auto* equations : {&program_.functions, &program_.checks}) {
      for (const int k : *equations) {
        outputs.push_back(c_.Norm(at[k]));
        outputs.push_back(c_.Mul(reals_[0], rounding[k]));
      }
    }
    return Tape::Compile(c_, outputs);
  }

  Tape Jacobian() {
    return Tape::Compile(c_, calculus_.Jacobian(calculus_.At(x_, base_)));
  }

 private:
  // dx/ds = -(dF/dx)^-1 dF/ds.
  Wires Tangent(const Wires& x, Wire s) {
    const Wires at = calculus_.At(x, c_.Step(base_, s, direction_));
    Elimination lu = Factor(at);
    return Times(c_.Number(-1),
                 Masked(lu.Solve(calculus_.Along(at, direction_))));
  }

  // Rounding errors of arbitrary phase, carried through the inverse.
  Wires Noise(Elimination& lu, const Wires& at, const Wires& x) {
    const Wires rounding = Functions(calculus_.Rounding(at, Norms(x)));
    return Norms(lu.Solve(Turned(rounding, 0)));
  }

  Elimination Factor(const Wires& at) {
    return {c_, shape_.pivots, calculus_.Jacobian(at), weights_};
  }

  [[nodiscard]] Wires Functions(const Wires& all) const {
    return Calculus::Pick(all, program_.functions);
  }

  [[nodiscard]] Wires Masked(Wires x) const {
    for (size_t i = 0; i < shape_.zeros.size(); ++i) {
      x[i] = shape_.zeros[i] ? Wire{} : x[i];
    }
    return x;
  }

  Wires Plus(const Wires& a, const Wires& b) {
    return c_.Step(a, c_.Number(1), b);
  }
  Wires Minus(const Wires& a, const Wires& b) {
    return c_.Step(a, c_.Number(-1), b);
  }
  Wires Times(Wire factor, const Wires& a) {
    return c_.Step(Wires(a.size()), factor, a);
  }

  Wires Norms(Wires a) {
    for (Wire& entry : a) {
      entry = c_.Norm(entry);
    }
    return a;
  }

  Wires Turned(Wires sizes, int phase) {
    for (Wire& entry : sizes) {
      const Cx<double> turn = Phase(phase++);
      entry = c_.Mul(entry, c_.Number(turn.re, turn.im));
    }
    return sizes;
  }

  Wire Sum(const Wires& terms) {
    Wire sum;
    for (const Wire term : terms) {
      sum = c_.Add(sum, term);
    }
    return sum;
  }

  Wire Relative(Wires sizes, const Wires& weights) {
    for (size_t i = 0; i < sizes.size(); ++i) {
      sizes[i] = c_.Mul(sizes[i], c_.Invert(weights[i]));
    }
    return Sum(sizes);
  }

  const Program& program_;
  const Shape& shape_;
  Circuit c_;
  Calculus calculus_;
  Wires x_;
  Wires base_;
  Wires direction_;
  Wires floor_;
  std::array<Wire, 2> reals_;
  Wires weights_;
};

}  // namespace

Tape StepRoutine(const Program& program, const Shape& shape) {
  return Writer(program, shape).Step();
}

Tape RefineRoutine(const Program& program, const Shape& shape) {
  return Writer(program, shape).Refine();
}

Tape ResidualRoutine(const Program& program) {
  return Writer(program, {}).Residual();
}

Tape JacobianRoutine(const Program& program) {
  return Writer(program, {}).Jacobian();
}

}  // namespace paramotopy
