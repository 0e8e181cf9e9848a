#include "output/numbers.h"

#include <emmintrin.h>

#include <bit>
#include <charconv>
#include <cmath>
#include <cstring>

#include "output/decades.h"
#include "output/text.h"

namespace paramotopy {
namespace {

constexpr std::uint64_t kTopBit = std::uint64_t{1} << 63;
constexpr std::uint64_t kTenToThe8 = 100'000'000;

[[gnu::cold, gnu::noinline]] char* WriteExactly(char* out, double value) {
  return std::to_chars(out, out + kNumberRoom, value,
                       std::chars_format::scientific, 15)
      .ptr;
}

// The sixteen digits of n, by splitting every lane in two, three times over.
// Each quotient is a product with a reciprocal. SSE2 is in every x86-64
// processor, so this needs no dispatch.
inline __m128i SixteenDigits(std::uint64_t n) {
  const __m128i eights = _mm_set_epi64x(static_cast<long long>(n % kTenToThe8),
                                        static_cast<long long>(n / kTenToThe8));
  const __m128i high4 =
      _mm_srli_epi64(_mm_mul_epu32(eights, _mm_set1_epi64x(109'951'163)), 40);
  const __m128i low4 =
      _mm_sub_epi64(eights, _mm_mul_epu32(high4, _mm_set1_epi64x(10'000)));
  const __m128i fours = _mm_or_si128(high4, _mm_slli_epi64(low4, 32));

  const __m128i high2 =
      _mm_srli_epi16(_mm_mulhi_epu16(fours, _mm_set1_epi32(5243)), 3);
  const __m128i low2 =
      _mm_sub_epi16(fours, _mm_madd_epi16(high2, _mm_set1_epi32(100)));
  const __m128i twos = _mm_or_si128(high2, _mm_slli_epi32(low2, 16));

  // tens + 256 * (twos - 10 * tens), with one product.
  const __m128i tens = _mm_mulhi_epu16(twos, _mm_set1_epi16(6554));
  const __m128i digits = _mm_sub_epi16(
      _mm_slli_epi16(twos, 8), _mm_mullo_epi16(tens, _mm_set1_epi16(2559)));
  return _mm_or_si128(digits, _mm_set1_epi8('0'));
}

// One 64-bit product gives the digits and nine or more bits beyond them. Where
// those bits cannot decide the rounding, about once in 500, exact code does.
[[gnu::always_inline]] inline char* Scientific(char* out, double value) {
  const auto bits = std::bit_cast<std::uint64_t>(value);
  const std::uint64_t size = bits & ~kTopBit;
  *out = '-';
  char* const unsigned_out = out + (bits >> 63);

  const int exponent = static_cast<int>(size >> 52) - 1023;
  if (exponent < -1022 || exponent > 1023) {
    return size == 0 ? Write(unsigned_out, "0.000000000000000e+00")
                     : WriteExactly(out, value);
  }
  // 78913 / 2^18 is log10(2), so this is the right decade or the one before.
  const Decade* decade = &kDecades[(exponent * 78913 >> 18) + kLargestDecade];
  decade += static_cast<int>(size >= decade->limit);

  const std::uint64_t mantissa = size << 11 | kTopBit;
  const auto product =
      static_cast<std::uint64_t>(__uint128_t{mantissa} * decade->scale >> 64);
  const int fraction_bits = -1 - exponent - decade->scale_exponent;
  const std::uint64_t half = std::uint64_t{1} << (fraction_bits - 1);
  // The product is short by up to two units, for the two cut-offs.
  const std::uint64_t raised = product + half + 2;
  const std::uint64_t digits = raised >> fraction_bits;
  if ((raised & (2 * half - 1)) <= 2 || digits >= kTenToThe8 * kTenToThe8)
      [[unlikely]] {
    return WriteExactly(out, value);
  }

  const __m128i text = SixteenDigits(digits);
  std::memcpy(unsigned_out + 1, &text, sizeof text);
  unsigned_out[0] = static_cast<char>(_mm_cvtsi128_si32(text));
  unsigned_out[1] = '.';
  std::memcpy(unsigned_out + 17, decade->suffix.data(), decade->suffix.size());
  return unsigned_out + 17 + decade->suffix_size;
}

}  // namespace

char* WriteScientific(char* out, double value) {
  return Scientific(out, value);
}

char* WriteCoordinates(char* out,
                       std::span<const std::complex<double>> coordinates) {
  for (const std::complex<double>& z : coordinates) {
    out = Scientific(out, z.real());
    *out++ = ' ';
    out = Scientific(out, z.imag());
    *out++ = '\n';
  }
  return out;
}

char* WriteShortest(char* out, double value) {
  const double size = std::abs(value);
  const bool plain = size == 0 || (size >= 1e-4 && size < 1e16);
  return std::to_chars(
             out, out + kNumberRoom, value,
             plain ? std::chars_format::fixed : std::chars_format::scientific)
      .ptr;
}

char* WriteInteger(char* out, std::int64_t value) {
  return std::to_chars(out, out + kNumberRoom, value).ptr;
}

}  // namespace paramotopy
