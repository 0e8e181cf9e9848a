// Real numbers of any precision, as values.
#pragma once

#include <mpfr.h>

#include <cmath>
#include <string>
#include <utility>

namespace paramotopy {

// While one lives, this thread rounds the results of Big arithmetic to `bits`.
class Precision {
 public:
  explicit Precision(int bits) : outer_(std::exchange(Bits(), bits)) {}
  Precision(const Precision&) = delete;
  Precision& operator=(const Precision&) = delete;
  ~Precision() { Bits() = outer_; }

  static int& Bits() {
    thread_local int bits = 128;
    return bits;
  }

 private:
  int outer_;
};

// An MPFR number. Copies are exact; only arithmetic rounds.
class Big {
 public:
  Big() : Big(0.0) {}
  explicit Big(double value) : Big(Blank{}) {
    mpfr_set_d(value_, value, MPFR_RNDN);
  }
  Big(const Big& other) {
    mpfr_init2(value_, mpfr_get_prec(other.value_));
    mpfr_set(value_, other.value_, MPFR_RNDN);
  }
  Big(Big&& other) noexcept : value_{other.value_[0]} {
    other.value_->_mpfr_d = nullptr;
  }
  Big& operator=(Big other) noexcept {
    std::swap(value_[0], other.value_[0]);
    return *this;
  }
  ~Big() {
    if (value_->_mpfr_d != nullptr) {
      mpfr_clear(value_);
    }
  }

  // The result of an MPFR function of the operands.
  template <class Function, class... Operands>
  static Big Of(Function function, const Operands&... operands) {
    Big result{Blank{}};
    function(result.value_, Raw(operands)..., MPFR_RNDN);
    return result;
  }

  // Reads a decimal, or a fraction such as -3/2.
  static Big Parse(const std::string& text);

  // The shortest decimal that gives `value`, so that 0.6 is 3/5.
  static Big Decimal(double value);

  // In the shape of %e, with this many significant digits.
  [[nodiscard]] std::string Text(int digits) const;

  [[nodiscard]] double Nearest() const { return mpfr_get_d(value_, MPFR_RNDN); }
  [[nodiscard]] bool IsZero() const { return mpfr_zero_p(value_) != 0; }

  // To 53 bits, but with the wider range of exponents.
  [[nodiscard]] long double Rough() const {
    long exponent = 0;
    const long double mantissa = mpfr_get_d_2exp(&exponent, value_, MPFR_RNDN);
    return std::scalbln(mantissa, exponent);
  }

 private:
  struct Blank {};
  explicit Big(Blank /*unused*/) { mpfr_init2(value_, Precision::Bits()); }

  static mpfr_srcptr Raw(const Big& number) { return number.value_; }
  template <class T>
  static T Raw(T plain) {
    return plain;
  }

  mpfr_t value_;
};

inline Big operator+(const Big& a, const Big& b) {
  return Big::Of(mpfr_add, a, b);
}
inline Big operator-(const Big& a, const Big& b) {
  return Big::Of(mpfr_sub, a, b);
}
inline Big operator*(const Big& a, const Big& b) {
  return Big::Of(mpfr_mul, a, b);
}
inline Big operator/(const Big& a, const Big& b) {
  return Big::Of(mpfr_div, a, b);
}
inline Big operator-(const Big& a) { return Big::Of(mpfr_neg, a); }

}  // namespace paramotopy
