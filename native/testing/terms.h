// Expressions that write themselves as the text of a Program.
#pragma once

#include <algorithm>
#include <map>
#include <memory>
#include <random>
#include <string>
#include <vector>

#include "number/complex.h"

namespace paramotopy::test {

struct Node;

class Term {
 public:
  // NOLINTNEXTLINE(google-explicit-constructor): so that x - 1 is a term.
  Term(int whole) : Term("n " + std::to_string(whole), {}, 0) {}
  Term(std::string head, std::vector<Term> operands, int degree);

  const Node* operator->() const { return node_.get(); }

 private:
  std::shared_ptr<const Node> node_;
};

struct Node {
  std::string head;  // The statement without its operands.
  std::vector<Term> operands;
  int degree;  // In the variables.
};

inline Term::Term(std::string head, std::vector<Term> operands, int degree)
    : node_(new Node{std::move(head), std::move(operands), degree}) {}

inline Term X(int index) { return {"x " + std::to_string(index), {}, 1}; }
inline Term P(int index) { return {"p " + std::to_string(index), {}, 0}; }
inline Term Numeral(const std::string& text) { return {"n " + text, {}, 0}; }

// Any statement without variables, by its letter.
inline Term Call(char letter, std::vector<Term> operands = {}) {
  return {std::string(1, letter), std::move(operands), 0};
}

inline Term operator+(const Term& a, const Term& b) {
  return {"+", {a, b}, std::max(a->degree, b->degree)};
}
inline Term operator-(const Term& a, const Term& b) {
  return {"-", {a, b}, std::max(a->degree, b->degree)};
}
inline Term operator*(const Term& a, const Term& b) {
  return {"*", {a, b}, a->degree + b->degree};
}
inline Term operator-(const Term& a) { return {"~", {a}, a->degree}; }
inline Term Power(const Term& a, int exponent) {
  return exponent == 1 ? a : a * Power(a, exponent - 1);
}

class Listing {
 public:
  static std::string Of(const std::vector<Term>& functions, int parameters) {
    Listing listing;
    std::string last;
    for (const Term& function : functions) {
      last += " " + listing.Place(function);
    }
    return std::to_string(functions.size()) + " " + std::to_string(parameters) +
           " " + std::to_string(listing.places_.size()) + " 0\n" +
           listing.statements_ + last;
  }

 private:
  std::string Place(const Term& term) {
    std::string line = term->head;
    for (const Term& operand : term->operands) {
      line += " " + Place(operand);
    }
    const auto [place, fresh] = places_.try_emplace(line, places_.size());
    statements_ += fresh ? line + "\n" : "";
    return std::to_string(place->second);
  }

  std::map<std::string, size_t> places_;
  std::string statements_;
};

// The standard distributions differ between libraries; the engine does not.
class Dice {
 public:
  explicit Dice(int seed) : engine_(seed) {}

  int Below(int limit) { return static_cast<int>(engine_() % limit); }
  double Signed() { return static_cast<double>(engine_()) / 0x1p31 - 1; }
  Term Fraction() {
    const int numerator = (Below(2) == 0 ? 1 : -1) * (1 + Below(13));
    return Numeral(std::to_string(numerator) + "/7");
  }
  std::vector<Cx<double>> Numbers(int count) {
    std::vector<Cx<double>> numbers(count);
    for (Cx<double>& z : numbers) {
      z = {Signed(), Signed()};
    }
    return numbers;
  }

 private:
  std::mt19937 engine_;
};

inline BigVector Widened(const std::vector<Cx<double>>& numbers) {
  BigVector wide(numbers.size());
  std::ranges::transform(numbers, wide.begin(),
                         [](const Cx<double>& z) { return Widen(z); });
  return wide;
}

}  // namespace paramotopy::test
