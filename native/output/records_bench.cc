// Times number printing against std::to_chars, and whole records.
#include <charconv>
#include <cstdio>
#include <ctime>
#include <random>
#include <string>
#include <vector>

#include "output/numbers.h"
#include "output/records.h"
#include "output/root_text.h"

namespace paramotopy {
namespace {

constexpr int kNumbers = 20'000'000;

// Processor time for each of `count` calls.
template <typename Work>
double Nanoseconds(int count, Work work) {
  const std::clock_t start = std::clock();
  for (int i = 0; i < count; ++i) work(i);
  return 1e9 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC /
         count;
}

std::vector<Complex> RandomValues(int count) {
  std::mt19937_64 random(1);
  std::normal_distribution<double> normal;
  std::vector<Complex> values(count);
  for (Complex& z : values) z = {normal(random), normal(random)};
  return values;
}

void TimeNumbers() {
  const std::vector<Complex> values = RandomValues(5000);
  std::vector<char> text(values.size() * kCoordinateRoom);
  std::vector<std::string_view> roots(values.size() / 4);
  const double ours = Nanoseconds(kNumbers / 10'000, [&](int /*i*/) {
    WriteRoots(text.data(), values, roots);
  });
  const double standard = Nanoseconds(kNumbers / 10, [&](int i) {
    std::to_chars(text.data(), &text.back(), values[i % 5000].real(),
                  std::chars_format::scientific, 15);
  });
  std::printf("a number: %.1f ns; std::to_chars: %.1f ns\n", ours / 10'000,
              standard);
}

// The default types, with a third of the roots real.
void TimeRecords(int paths, int variables) {
  Records records({.variables = std::vector<std::string>(variables, "z"),
                   .group_sizes = {variables},
                   .types = 0xf,
                   .input = ""});
  const std::vector<Complex> roots = RandomValues(paths * variables);
  std::vector<PathEnd> ends(paths, {.fate = Fate::kNonsingular});
  for (int path = 0; path < paths; path += 3) ends[path].real = true;
  const double time = Nanoseconds(kNumbers / 2 / paths / variables, [&](int i) {
    if (i % 64 == 0) records.Clear();
    const Complex parameters[] = {i % 1000 / 999.0, 1.0 / 3};
    records.Append({i, parameters, ends, roots, {}, {}});
  });
  std::printf("a point of %d roots in %d variables: %.0f ns\n", paths,
              variables, time);
}

}  // namespace
}  // namespace paramotopy

int main() {
  paramotopy::TimeNumbers();
  paramotopy::TimeRecords(6, 1);
  paramotopy::TimeRecords(81, 4);
}
