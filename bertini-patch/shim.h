// What Java sees of a patched Bertini. Each handle is a private copy of the
// library, for one thread at a time. A failure throws std::runtime_error.
#pragma once

#include <cstdint>
#include <string>

namespace paramotopy {
class Bertini;
}

using ShimBertini = paramotopy::Bertini;

// Loads and patches a copy of the library. The error says why that cannot be.
ShimBertini* shim_load(const char* library);
void shim_unload(ShimBertini* bertini);

// Such as "1.6".
const char* shim_version(ShimBertini* bertini);

// Parses the file "input" in `folder`, where Bertini leaves its program.
// Returns 0, or the status with which Bertini tried to exit.
int shim_parse(ShimBertini* bertini, const char* folder);

// Until the next solve ends, Bertini reads this text under this name, whatever
// it writes there itself.
void shim_pin(ShimBertini* bertini, const char* name, const char* text,
              int size);

// Solves the parsed system. Returns 0, or the status with which Bertini tried
// to exit. See Request in bertini.h for the arguments.
int shim_solve(ShimBertini* bertini, const char* wanted, const int* paths,
               int path_count, int ends, int crossings);

// A file of the parse or of the latest solve. The size is -1 if there is none.
std::int64_t shim_size(ShimBertini* bertini, const char* name);
void shim_read(ShimBertini* bertini, const char* name, char* into);

// The end of what Bertini printed during the latest call.
const char* shim_console(ShimBertini* bertini);

// How often this copy has read a straight-line program from its file.
std::int64_t shim_program_reads(ShimBertini* bertini);

// See numerals.h. The arrays have room for `lines` lines.
std::string shim_decimal(double value);
std::string shim_fraction(double value);
int shim_scan(const char* text, int size, int* starts, double* pairs,
              int lines);
