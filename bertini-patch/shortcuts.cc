#include "shortcuts.h"

#include <mpfr.h>

#include <cstdio>
#include <cstring>
#include <utility>

#include "host.h"

namespace paramotopy {
namespace {

template <typename Result, typename... Arguments>
Result Original(const char* name, Arguments... arguments) {
  return host->image->Find<Result(Arguments...)>(name)(arguments...);
}

// Reads the straight-line program for the first point, and reuses it for the
// rest.
int SetupArr(std::uint32_t* record, void** t0, void** t1, void** t2, void** t3,
             void** t4, void** t5, void** t6, void** t7, void** t8) {
  if (!host->program) {
    KeptProgram fresh{};
    fresh.record.fill(KeptProgram::kUnset);
    void** t = fresh.tables.data();
    host->allocator = &host->kept;
    fresh.variables =
        Original<int>("setupArr", fresh.record.data(), t, t + 1, t + 2, t + 3,
                      t + 4, t + 5, t + 6, t + 7, t + 8);
    host->allocator = &host->heap;
    host->program = fresh;
    ++host->program_reads;
  }
  const KeptProgram& program = *host->program;
  for (std::size_t i = 0; i < program.record.size(); ++i) {
    if (program.record[i] != KeptProgram::kUnset) record[i] = program.record[i];
  }
  const std::array tables = {t0, t1, t2, t3, t4, t5, t6, t7, t8};
  for (std::size_t i = 0; i < tables.size(); ++i)
    *tables[i] = program.tables[i];
  return program.variables;
}

// Writes the solution lists and main_data.
void SortPoints(int crossings, int* unconverged, int* unsharpened,
                int* singular, char* input, int ends, int variables,
                double midpoint_tolerance, double final_tolerance,
                void* settings, void* groups, int regeneration, int diagonal) {
  if (!host->wants_reports) return;
  if (host->ends >= 0) {
    ends = host->ends;
    crossings = host->crossings;
  }
  Original<void>("sort_points", crossings, unconverged, unsharpened, singular,
                 input, ends, variables, midpoint_tolerance, final_tolerance,
                 settings, groups, regeneration, diagonal);
}

// Writes the tail of raw_data.
void PrintSolverState(void* doubles, void* multiples, int precision_type,
                      int by_equation, FILE* stream) {
  if (host->wants_solver_state) {
    Original<void>("printZeroDimRelevantData", doubles, multiples,
                   precision_type, by_equation, stream);
  }
}

// Asked before each operation in multiple precision, where MPFR would look it
// up in thread-local storage.
mpfr_rnd_t Nearest() { return MPFR_RNDN; }

// Stands in for a function that only writes to the log, which nobody keeps.
void Skip() {}

void PrintVector(FILE* stream, int digits, const void* numbers) {
  if (!host->files.Discards(stream))
    Original<void>("printVec_d", stream, digits, numbers);
}

// Looks for crossed paths, which only main_data reports.
void MidpointChecker(int paths, int variables, double tolerance,
                     int* crossings) {
  if (host->wants_crossings) {
    Original<void>("midpoint_checker", paths, variables, tolerance, crossings);
  }
}

// Copies a draw into numbers that may or may not have been initialized.
void Assign(const Draw& from, __mpfr_struct* multiple, __mpq_struct* exact,
            long bits, bool init_multiple, bool init_exact) {
  for (int part = 0; part < 2; ++part) {
    if (init_exact) Original<void>("__gmpq_init", &exact[part]);
    Original<void>("__gmpq_set", &exact[part], &from.exact[part]);
    Original<void>(init_multiple ? "mpfr_init2" : "mpfr_set_prec",
                   &multiple[part], bits);
    Original<int>("mpfr_set_q", &multiple[part], &exact[part], MPFR_RNDN);
  }
}

// Draws a random fraction of 1024 bits, as for each coefficient of the patch.
// Every solve rolls the same dice, so the draws of the first serve the rest.
double GetCompRandRat(double* rounded, __mpfr_struct* multiple,
                      __mpq_struct* exact, int bits, int most_bits,
                      int init_multiple, int init_exact) {
  const std::size_t turn = host->draws_made++;
  if (turn < host->draws.size()) {
    const Draw& draw = host->draws[turn];
    if (draw.most_bits == most_bits && draw.before == host->dice) {
      Assign(draw, multiple, exact, bits, init_multiple != 0, init_exact != 0);
      std::memcpy(rounded, draw.rounded.data(), sizeof draw.rounded);
      host->dice = draw.after;
      return draw.result;
    }
  }
  Draw draw{};
  draw.before = host->dice;
  draw.most_bits = most_bits;
  draw.result = Original<double>("get_comp_rand_rat", rounded, multiple, exact,
                                 bits, most_bits, init_multiple, init_exact);
  if (turn == host->draws.size()) {
    draw.after = host->dice;
    draw.rounded = {rounded[0], rounded[1]};
    host->allocator = &host->kept;
    for (int part = 0; part < 2; ++part) {
      Original<void>("__gmpq_init", &draw.exact[part]);
      Original<void>("__gmpq_set", &draw.exact[part], &exact[part]);
    }
    host->allocator = &host->heap;
    host->draws.push_back(draw);
  }
  return draw.result;
}

}  // namespace

void InstallShortcuts(Image& image) {
  const std::pair<const char*, const void*> shortcuts[] = {
      {"setupArr", Address(SetupArr)},
      {"get_comp_rand_rat", Address(GetCompRandRat)},
      {"sort_points", Address(SortPoints)},
      {"midpoint_checker", Address(MidpointChecker)},
      {"printZeroDimRelevantData", Address(PrintSolverState)},
      {"printVec_d", Address(PrintVector)},
      {"printPathHeader_d", Address(Skip)},
      {"printPathHeader_mp", Address(Skip)},
  };
  for (const auto& [name, replacement] : shortcuts)
    image.Redirect(name, replacement);
  if (image.Imports("mpfr_get_default_rounding_mode") &&
      !image.Imports("mpfr_set_default_rounding_mode"))
    image.Redirect("mpfr_get_default_rounding_mode", Address(Nearest));
}

}  // namespace paramotopy
