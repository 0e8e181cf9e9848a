// For each power of ten, what it takes to print a double of that size.
#pragma once

#include <array>
#include <bit>
#include <cstdint>

namespace paramotopy {

// Describes the doubles from 10^k up to 10^(k+1).
struct Decade {
  // The bits of the first double past this decade.
  std::uint64_t limit;
  // 10^(15-k), which brings sixteen digits before the point, is about
  // scale * 2^scale_exponent. The scale has its top bit set, and is cut off.
  std::uint64_t scale;
  std::int32_t scale_exponent;
  std::int32_t suffix_size;
  std::array<char, 8> suffix;  // "e+05"
};

inline constexpr int kLargestDecade = 308;

// The same for vector code, which covers exponents of two digits.
struct DecadeColumns {
  static constexpr int kFirst = -100;
  static constexpr int kCount = 200;
  std::array<double, kCount> limit;
  // 10^(15-k) is scale + rest, to about 105 bits.
  std::array<double, kCount> scale;
  std::array<double, kCount> rest;
};

namespace decades_detail {

// A power of ten as mantissa * 2^exponent, with 2^119 <= mantissa < 2^120.
struct Power {
  __uint128_t mantissa = __uint128_t{1} << 119;
  int exponent = -119;

  constexpr Power Normalized() const {
    Power p = *this;
    for (; p.mantissa >> 120 != 0; p.mantissa >>= 1) ++p.exponent;
    return p;
  }
  constexpr Power TimesTen() const {
    return Power{mantissa * 10, exponent}.Normalized();
  }
  constexpr Power OverTen() const {
    return Power{mantissa * 16 / 10, exponent - 4}.Normalized();
  }
  // The part of the value in the mantissa's bits from `lowest` up, 53 of them.
  constexpr double Slice(int lowest) const {
    const auto unit = static_cast<std::uint64_t>(exponent + lowest + 1023)
                      << 52;
    const auto bits = static_cast<std::uint64_t>(mantissa >> lowest);
    return static_cast<double>(bits << 11 >> 11) * std::bit_cast<double>(unit);
  }
  // The bits of the first double that is no smaller.
  constexpr std::uint64_t Ceiling() const {
    constexpr __uint128_t kBelowOneUnit = (__uint128_t{1} << 67) - 1;
    // The mantissa's leading bit adds the last 1 to the biased exponent.
    return (static_cast<std::uint64_t>(exponent + 119 + 1022) << 52) +
           static_cast<std::uint64_t>((mantissa + kBelowOneUnit) >> 67);
  }
};

constexpr void SpellExponent(int k, Decade& decade) {
  const int size = k < 0 ? -k : k;
  int n = 0;
  decade.suffix[n++] = 'e';
  decade.suffix[n++] = k < 0 ? '-' : '+';
  if (size >= 100) decade.suffix[n++] = static_cast<char>('0' + size / 100);
  decade.suffix[n++] = static_cast<char>('0' + size / 10 % 10);
  decade.suffix[n++] = static_cast<char>('0' + size % 10);
  decade.suffix_size = n;
}

// 10^k is kPowers[kOne + k].
inline constexpr int kOne = kLargestDecade + 15;
inline constexpr auto kPowers = [] {
  std::array<Power, 2 * kOne + 1> powers{};
  for (int i = 1; i <= kOne; ++i) {
    powers[kOne + i] = powers[kOne + i - 1].TimesTen();
    powers[kOne - i] = powers[kOne - i + 1].OverTen();
  }
  return powers;
}();

constexpr auto MakeDecades() {
  std::array<Decade, 2 * kLargestDecade + 1> decades{};
  for (int k = -kLargestDecade; k <= kLargestDecade; ++k) {
    Decade& decade = decades[k + kLargestDecade];
    const Power& scale = kPowers[kOne + 15 - k];
    decade.limit = kPowers[kOne + k + 1].Ceiling();
    decade.scale = static_cast<std::uint64_t>(scale.mantissa >> 56);
    decade.scale_exponent = scale.exponent + 56;
    SpellExponent(k, decade);
  }
  return decades;
}

constexpr DecadeColumns MakeColumns() {
  DecadeColumns columns{};
  for (int i = 0; i < DecadeColumns::kCount; ++i) {
    const int k = DecadeColumns::kFirst + i;
    columns.limit[i] = std::bit_cast<double>(kPowers[kOne + k + 1].Ceiling());
    columns.scale[i] = kPowers[kOne + 15 - k].Slice(67);
    columns.rest[i] = kPowers[kOne + 15 - k].Slice(14);
  }
  return columns;
}

}  // namespace decades_detail

// Indexed by k + kLargestDecade.
inline constexpr auto kDecades = decades_detail::MakeDecades();
inline constexpr DecadeColumns kDecadeColumns = decades_detail::MakeColumns();

}  // namespace paramotopy
