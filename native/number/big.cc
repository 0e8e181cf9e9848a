#include "number/big.h"

#include <array>
#include <charconv>

namespace paramotopy {

Big Big::Parse(const std::string& text) {
  const size_t slash = text.find('/');
  if (slash == std::string::npos) {
    Big result{Blank{}};
    mpfr_strtofr(result.value_, text.c_str(), nullptr, 10, MPFR_RNDN);
    return result;
  }
  // Rounded once, so that 3/5 and 0.6 are the same number at every precision.
  mpq_t fraction;
  mpq_init(fraction);
  mpq_set_str(fraction, text.c_str(), 10);
  Big result = Of(mpfr_set_q, static_cast<mpq_srcptr>(fraction));
  mpq_clear(fraction);
  return result;
}

Big Big::Decimal(double value) {
  std::array<char, 32> text{};
  std::to_chars(text.data(), text.data() + text.size() - 1, value,
                std::chars_format::scientific);
  return Parse(text.data());
}

std::string Big::Text(int digits) const {
  // Not mpfr_snprintf, whose decimal point follows the locale.
  mpfr_exp_t exponent = 0;
  char* raw = mpfr_get_str(nullptr, &exponent, 10, digits, value_, MPFR_RNDN);
  std::string text = raw;
  mpfr_free_str(raw);
  text.insert(text[0] == '-' ? 2 : 1, ".");
  exponent = IsZero() ? 0 : exponent - 1;
  text += exponent < 0 ? "e-" : "e+";
  text += std::abs(exponent) < 10 ? "0" : "";
  return text + std::to_string(std::abs(exponent));
}

}  // namespace paramotopy
