#include "program/series.h"

namespace paramotopy {
namespace {

bool IsZero(const Cx<Big>& z) { return z.re.IsZero() && z.im.IsZero(); }

Cx<Big> Minus(const Cx<Big>& z) { return {-z.re, -z.im}; }

// Most series have few terms, and most tangents few entries.
void AddProduct(Cx<Big>& sum, const Cx<Big>& a, const Cx<Big>& b) {
  if (!IsZero(a) && !IsZero(b)) {
    sum = sum + a * b;
  }
}

}  // namespace

Series::Series(const Program& program, const BigVector& x, const BigVector& p)
    : program_(program), slopes_(program.statements.size()) {
  for (const Cx<Big>& value : program.Evaluate(x, p)) {
    const Statement& s = program.statements[terms_.size()];
    if (s.kind == Kind::kSin) {
      slopes_[terms_.size()] = {Apply(Elementary::kCos, terms_[s.a][0])};
    } else if (s.kind == Kind::kCos) {
      slopes_[terms_.size()] = {Minus(Apply(Elementary::kSin, terms_[s.a][0]))};
    }
    terms_.push_back({value});
  }
}

BigVector Series::Functions() const {
  BigVector values;
  for (const int function : program_.functions) {
    values.push_back(terms_[function].back());
  }
  return values;
}

// Only sums and products have variables in them.
BigVector Series::Tangent(const BigVector& dx) const {
  BigVector d(terms_.size());
  for (size_t k = 0; k < d.size(); ++k) {
    const Statement& s = program_.statements[k];
    if (!s.has_variables) {
      continue;
    }
    switch (s.kind) {
      case Kind::kVariable:
        d[k] = dx[s.index];
        break;
      case Kind::kAdd:
        d[k] = d[s.a] + d[s.b];
        break;
      case Kind::kSubtract:
        d[k] = d[s.a] - d[s.b];
        break;
      case Kind::kNegate:
        d[k] = Minus(d[s.a]);
        break;
      default:
        AddProduct(d[k], d[s.a], terms_[s.b][0]);
        AddProduct(d[k], terms_[s.a][0], d[s.b]);
    }
  }
  return d;
}

BigVector Series::Jacobian() const {
  const size_t n = program_.variables;
  BigVector entries(n * n);
  for (size_t j = 0; j < n; ++j) {
    BigVector unit(n);
    unit[j].re = Big(1.0);
    const BigVector d = Tangent(unit);
    for (size_t i = 0; i < n; ++i) {
      entries[i * n + j] = d[program_.functions[i]];
    }
  }
  return entries;
}

// The highest term of a * b, without the terms of a below `first`.
Cx<Big> Series::Product(int a, int b, int first) const {
  Cx<Big> sum;
  for (int j = first; j <= order_; ++j) {
    AddProduct(sum, terms_[a][j], terms_[b][order_ - j]);
  }
  return sum;
}

// The highest term of f(u), from f(u)' = u' * slope.
Cx<Big> Series::Integral(int operand, const BigVector& slope) const {
  Cx<Big> sum;
  for (int j = 1; j <= order_; ++j) {
    AddProduct(sum, Big(j) / Big(order_) * terms_[operand][j],
               slope[order_ - j]);
  }
  return sum;
}

Cx<Big> Series::Next(int statement, const BigVector& direction) {
  const Statement& s = program_.statements[statement];
  const BigVector& own = terms_[statement];
  switch (s.constant() ? Kind::kNumber : s.kind) {
    case Kind::kParameter:
      return order_ == 1 ? direction[s.index] : Cx<Big>{};
    case Kind::kAdd:
      return terms_[s.a].back() + terms_[s.b].back();
    case Kind::kSubtract:
      return terms_[s.a].back() - terms_[s.b].back();
    case Kind::kNegate:
      return Minus(terms_[s.a].back());
    case Kind::kMultiply:
      return Product(s.a, s.b, 0);
    case Kind::kReciprocal:  // Times its operand, it has no higher terms.
      return Minus(own[0] * Product(s.a, statement, 1));
    case Kind::kExp:
      return Integral(s.a, own);
    case Kind::kSin:
    case Kind::kCos:
      slopes_[statement].push_back(Minus(Integral(s.a, own)));
      return Integral(s.a, slopes_[statement]);
    default:
      return {};
  }
}

void Series::Extend(const BigVector& direction) {
  ++order_;
  for (int k = 0; k < std::ssize(terms_); ++k) {
    terms_[k].push_back(Next(k, direction));
  }
}

// Above order 0, the highest terms are linear in that of x.
void Series::Supply(const BigVector& term) {
  const BigVector d = Tangent(term);
  for (size_t k = 0; k < d.size(); ++k) {
    terms_[k].back() = terms_[k].back() + d[k];
  }
}

}  // namespace paramotopy
