// The built-in tracker, as Java sees it. A session serves one thread. A complex
// number is two doubles. Malformed arguments throw std::invalid_argument.
#pragma once

#include <cstdint>

extern "C" {

struct PtSession;

// "avx512", "avx2" or "baseline". PARAMOTOPY_VECTORS can ask for less.
const char* pt_vector_target();

// Opens a session that follows `count` roots from `point`. For the two texts,
// see Program::Parse and Options::Parse.
PtSession* pt_open(const char* program, const char* options,
                   const double* point, const double* roots, int count);
void pt_close(PtSession* session);

// Chooses the records that pt_solve writes, a bit for each RecordType. `groups`
// has a line of variable names for each group.
void pt_keep(PtSession* session, int types, const char* groups,
             const char* input);

// Solves a batch, and returns Counts for each point. This and the next two
// results are valid until the next batch.
const void* pt_solve(PtSession* session, const std::int64_t* indices,
                     const double* points, int count);

// One type's records, and the int64 offsets of each and of their end.
const void* pt_text(PtSession* session, int type);
const void* pt_offsets(PtSession* session, int type);

// Writes a row of doubles for each path of a point, and returns how many. A row
// is the twelve members of PathEnd, then the coordinates.
int pt_ends(PtSession* session, int position, double* rows);

// The Bertini file of one RecordType for any such rows, after pt_keep.
const char* pt_file(PtSession* session, int type, const double* rows,
                    int count);
}
