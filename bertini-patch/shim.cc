#include "shim.h"

#include <algorithm>
#include <cstddef>

#include "bertini.h"
#include "numerals.h"

ShimBertini* shim_load(const char* library) { return new ShimBertini(library); }

void shim_unload(ShimBertini* bertini) { delete bertini; }

const char* shim_version(ShimBertini* bertini) {
  return bertini->version().c_str();
}

int shim_parse(ShimBertini* bertini, const char* folder) {
  return bertini->Parse(folder);
}

void shim_pin(ShimBertini* bertini, const char* name, const char* text,
              int size) {
  bertini->files().Pin(name, std::string(text, size));
}

int shim_solve(ShimBertini* bertini, const char* wanted, const int* paths,
               int path_count, int ends, int crossings) {
  return bertini->Solve({.wanted = wanted,
                         .paths = {paths, static_cast<std::size_t>(path_count)},
                         .ends = ends,
                         .crossings = crossings});
}

std::int64_t shim_size(ShimBertini* bertini, const char* name) {
  const auto text = bertini->files().Find(name);
  return text ? static_cast<std::int64_t>(text->size()) : -1;
}

void shim_read(ShimBertini* bertini, const char* name, char* into) {
  if (const auto text = bertini->files().Find(name)) {
    std::copy(text->begin(), text->end(), into);
  }
}

const char* shim_console(ShimBertini* bertini) {
  return bertini->files().Console().c_str();
}

std::int64_t shim_program_reads(ShimBertini* bertini) {
  return bertini->program_reads();
}

std::string shim_decimal(double value) { return paramotopy::Decimal(value); }

std::string shim_fraction(double value) { return paramotopy::Fraction(value); }

int shim_scan(const char* text, int size, int* starts, double* pairs,
              int lines) {
  const auto room = static_cast<std::size_t>(lines);
  return paramotopy::ScanLines({text, static_cast<std::size_t>(size)},
                               {starts, room}, {pairs, 2 * room});
}
