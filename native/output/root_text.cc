#include "output/root_text.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstring>

#include "output/decades.h"
#include "output/numbers.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "output/root_text.cc"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace paramotopy::HWY_NAMESPACE {
namespace {

char* PrintSingly(char* out, std::span<const std::complex<double>> coordinates,
                  std::span<std::string_view> roots) {
  const std::size_t variables = coordinates.size() / roots.size();
  for (std::size_t i = 0; i < roots.size(); ++i) {
    char* end =
        WriteCoordinates(out, coordinates.subspan(i * variables, variables));
    roots[i] = std::string_view(out, end);
    *end = '\n';
    out = end + 1;
  }
  return out;
}

#if HWY_NATIVE_FMA

namespace hn = hwy::HWY_NAMESPACE;

constexpr hn::ScalableTag<double> kReal;
constexpr hn::RebindToUnsigned<decltype(kReal)> kWord;
constexpr hn::RebindToSigned<decltype(kReal)> kIndex;
constexpr hn::Repartition<std::uint32_t, decltype(kReal)> kHalf;
constexpr hn::Repartition<std::uint16_t, decltype(kReal)> kQuarter;
using Reals = hn::Vec<decltype(kReal)>;
using Words = hn::Vec<decltype(kWord)>;

constexpr std::size_t kLanes = hn::MaxLanes(kReal);
constexpr std::size_t kChunk = 64;

// A chunk of numbers on its way to text. Each stage is a loop of its own: in
// one, the chain of dependent operations is too long for the processor to
// overlap one vector with the next.
struct Chunk {
  using Column = std::array<double, kChunk + kLanes>;
  Column size;   // 1 in place of a zero, or of a number out of range.
  Column row;    // In kDecadeColumns.
  Column upper;  // The first eight digits; 10^8 or more if they are in doubt.
  Column lower;
  // The 21 characters of "d.ddddddddddddddde+dd". A last word of 0 marks a
  // number that is left to WriteScientific.
  std::uint64_t words[3][kChunk + kLanes];
};

HWY_INLINE Reals Real(double value) { return hn::Set(kReal, value); }
HWY_INLINE Words Word(std::uint64_t value) { return hn::Set(kWord, value); }

// For whole numbers from 0 to 2^52.
HWY_INLINE Words ToWords(Reals whole) {
  return hn::BitCast(kWord, hn::Xor(whole + Real(0x1p52), Real(0x1p52)));
}

HWY_INLINE Words Product(Words small, std::uint32_t factor) {
  return hn::MulEven(hn::BitCast(kHalf, small), hn::Set(kHalf, factor));
}

// Hides a factor from GCC, which would trade one product for five shifts and
// sums.
HWY_INLINE auto Opaque(std::uint16_t value) {
  asm("" : "+r"(value));
  return hn::Set(kQuarter, value);
}

// As SixteenDigits in numbers.cc: each lane is split in two, three times over.
HWY_INLINE Words EightDigits(Words n) {
  const auto quarter = [](std::uint16_t value)
                           HWY_ATTR { return hn::Set(kQuarter, value); };
  const Words high4 = hn::ShiftRight<40>(Product(n, 109'951'163));
  const auto fours = hn::BitCast(
      kQuarter, high4 | hn::ShiftLeft<32>(n - Product(high4, 10'000)));
  const auto high2 = hn::ShiftRight<3>(hn::MulHigh(fours, quarter(5243)));
  const auto low2 = hn::BitCast(kHalf, fours - high2 * Opaque(100));
  const auto twos = high2 | hn::BitCast(kQuarter, hn::ShiftLeft<16>(low2));
  const auto tens = hn::MulHigh(twos, quarter(6554));
  return hn::BitCast(
      kWord, (hn::ShiftLeft<8>(twos) - tens * Opaque(2559)) | quarter(0x3030));
}

// "e+05", one byte up.
HWY_INLINE Words Suffix(Reals k) {
  const Words size = ToWords(hn::Abs(k));
  const Words tens = hn::ShiftRight<16>(Product(size, 6554));
  const Words digits = hn::ShiftLeft<8>(size) - Product(tens, 2559);
  const Words minus =
      hn::ShiftLeft<17>(hn::ShiftRight<63>(hn::BitCast(kWord, k)));
  return (Word(0x30'30'2b'65'00) + minus) | hn::ShiftLeft<24>(digits);
}

HWY_INLINE Reals LookUp(const std::array<double, DecadeColumns::kCount>& column,
                        Reals row) {
  return hn::GatherIndex(kReal, column.data(),
                         hn::BitCast(kIndex, ToWords(row)));
}

HWY_INLINE void FindDecade(const double* values, Chunk& chunk, std::size_t at) {
  const Reals given = hn::Abs(hn::LoadU(kReal, values + at));
  const Reals size = hn::IfThenElse(
      hn::And(given > Real(2e-99), given < Real(9e98)), given, Real(1));
  // The binary exponent gives the right decade, or the one before.
  const Words biased = hn::ShiftRight<52>(hn::BitCast(kWord, size));
  const Reals exponent =
      hn::Or(hn::BitCast(kReal, biased), Real(0x1p52)) - Real(0x1p52 + 1023);
  Reals row = hn::Floor(hn::MulAdd(exponent, Real(0.30102999566398),
                                   Real(-DecadeColumns::kFirst)));
  row += hn::IfThenElseZero(size >= LookUp(kDecadeColumns.limit, row), Real(1));
  hn::StoreU(size, kReal, &chunk.size[at]);
  hn::StoreU(row, kReal, &chunk.row[at]);
}

HWY_INLINE void FindDigits(const double* values, Chunk& chunk, std::size_t at) {
  const Reals size = hn::LoadU(kReal, &chunk.size[at]);
  const Reals row = hn::LoadU(kReal, &chunk.row[at]);
  // The sixteen digits, and a fraction, are product + error.
  const Reals scale = LookUp(kDecadeColumns.scale, row);
  const Reals product = size * scale;
  const Reals error = hn::MulAdd(size, LookUp(kDecadeColumns.rest, row),
                                 hn::MulSub(size, scale, product));
  Reals upper = hn::Floor(product * Real(1e-8));
  const Reals unrounded = hn::NegMulAdd(upper, Real(1e8), product) + error;
  const Reals lower = hn::Round(unrounded);
  const Reals carry = hn::IfThenElseZero(lower >= Real(1e8), Real(1)) -
                      hn::IfThenElseZero(lower < Real(0), Real(1));

  const Reals given = hn::Abs(hn::LoadU(kReal, values + at));
  const auto sure =
      hn::And(given == size, hn::Abs(unrounded - lower) < Real(0.499999));
  upper = hn::IfThenElse(sure, upper + carry, Real(1e8));
  hn::StoreU(hn::IfThenZeroElse(given == Real(0), upper), kReal,
             &chunk.upper[at]);
  hn::StoreU(hn::NegMulAdd(carry, Real(1e8), lower), kReal, &chunk.lower[at]);
}

HWY_INLINE void Spell(Chunk& chunk, std::size_t at) {
  const Reals upper = hn::LoadU(kReal, &chunk.upper[at]);
  const Words first = EightDigits(ToWords(upper));
  const Words second = EightDigits(ToWords(hn::LoadU(kReal, &chunk.lower[at])));
  hn::StoreU((first & Word(0xff)) | Word('.' << 8) |
                 hn::ShiftLeft<16>(hn::ShiftRight<8>(first)),
             kWord, chunk.words[0] + at);
  hn::StoreU(hn::ShiftRight<56>(first) | hn::ShiftLeft<8>(second), kWord,
             chunk.words[1] + at);
  const Reals k =
      hn::LoadU(kReal, &chunk.row[at]) + Real(DecadeColumns::kFirst);
  hn::StoreU(hn::IfThenElseZero(hn::RebindMask(kWord, upper < Real(1e8)),
                                hn::ShiftRight<56>(second) | Suffix(k)),
             kWord, chunk.words[2] + at);
}

// The last vector overlaps the one before, so there must be a whole one.
HWY_INLINE void Fill(const double* values, std::size_t count, Chunk& chunk) {
  const std::size_t last = count - kLanes;
  for (std::size_t i = 0; i < count; i += kLanes)
    FindDecade(values, chunk, std::min(i, last));
  for (std::size_t i = 0; i < count; i += kLanes)
    FindDigits(values, chunk, std::min(i, last));
  for (std::size_t i = 0; i < count; i += kLanes)
    Spell(chunk, std::min(i, last));
}

HWY_INLINE char* Place(char* out, double value, const Chunk& chunk,
                       std::size_t at) {
  if (HWY_UNLIKELY(chunk.words[2][at] == 0)) {
    return WriteScientific(out, value);
  }
  *out = '-';
  out += static_cast<int>(std::signbit(value));
  std::memcpy(out, &chunk.words[0][at], 8);
  std::memcpy(out + 8, &chunk.words[1][at], 8);
  std::memcpy(out + 16, &chunk.words[2][at], 8);
  return out + 21;
}

char* PrintRoots(char* out, std::span<const std::complex<double>> coordinates,
                 std::span<std::string_view> roots) {
  const std::size_t count = 2 * coordinates.size();
  if (count < kLanes) return PrintSingly(out, coordinates, roots);
  const auto* values = reinterpret_cast<const double*>(coordinates.data());
  const std::size_t variables = coordinates.size() / roots.size();

  Chunk chunk;
  std::string_view* root = roots.data();
  const char* root_start = out;
  std::size_t lines_left = variables;
  for (std::size_t done = 0, size = 0; done < count; done += size) {
    // The last chunk takes a short remainder.
    size = count - done < kChunk + kLanes ? count - done : kChunk;
    Fill(values + done, size, chunk);
    for (std::size_t i = 0; i < size; i += 2) {
      out = Place(out, values[done + i], chunk, i);
      *out++ = ' ';
      out = Place(out, values[done + i + 1], chunk, i + 1);
      *out++ = '\n';
      if (--lines_left == 0) {
        *root++ = std::string_view(root_start, out);
        *out++ = '\n';
        root_start = out;
        lines_left = variables;
      }
    }
  }
  return out;
}

#else  // Without fused products, the digits cannot be had from doubles.

char* PrintRoots(char* out, std::span<const std::complex<double>> coordinates,
                 std::span<std::string_view> roots) {
  return PrintSingly(out, coordinates, roots);
}

#endif

}  // namespace
}  // namespace paramotopy::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace paramotopy {

HWY_EXPORT(PrintRoots);

char* WriteRoots(char* out, std::span<const std::complex<double>> coordinates,
                 std::span<std::string_view> roots) {
  return HWY_DYNAMIC_DISPATCH(PrintRoots)(out, coordinates, roots);
}

}  // namespace paramotopy
#endif
