#include "paramotopy.h"

#include <cstdlib>
#include <optional>
#include <sstream>

#include "output/records.h"
#include "solve/solver.h"
#include "solve/verdict.h"

namespace paramotopy {
namespace {

constexpr int kMembers = 12;

void ObeyEnvironment() {
  static const bool obeyed = [] {
    const char* name = std::getenv("PARAMOTOPY_VECTORS");
    return name == nullptr || *name == '\0' || LimitVectorTarget(name);
  }();
  if (!obeyed) {
    throw std::invalid_argument(
        "PARAMOTOPY_VECTORS must be avx512, avx2 or baseline");
  }
}

void Unpack(const double* parts, size_t count, std::vector<Cx<double>>& to) {
  to.resize(count);
  for (size_t k = 0; k < count; ++k) {
    to[k] = {parts[2 * k], parts[2 * k + 1]};
  }
}

PathEnd EndOf(const double* row) {
  return {static_cast<Fate>(row[0]),
          static_cast<Stop>(row[1]),
          row[2] != 0,
          row[3] != 0,
          static_cast<std::int16_t>(row[4]),
          static_cast<std::int16_t>(row[5]),
          static_cast<std::int32_t>(row[6]),
          static_cast<std::int32_t>(row[7]),
          row[8],
          row[9],
          row[10],
          row[11]};
}

template <class... Values>
double* WriteRow(double* row, Values... values) {
  ((*row++ = static_cast<double>(values)), ...);
  return row;
}

}  // namespace
}  // namespace paramotopy

struct PtSession {
  paramotopy::Solver solver;
  std::optional<paramotopy::Records> records = {};
  unsigned types = 0;
  std::vector<paramotopy::Cx<double>> points = {};
  std::vector<paramotopy::Counts> counts = {};
  std::string file = {};

  paramotopy::Records& Kept() {
    if (!records) {
      throw std::invalid_argument("no records are kept");
    }
    return *records;
  }
};

const char* pt_vector_target() {
  paramotopy::ObeyEnvironment();
  return paramotopy::VectorTarget();
}

PtSession* pt_open(const char* program, const char* options,
                   const double* point, const double* roots, int count) {
  paramotopy::ObeyEnvironment();
  paramotopy::Program parsed = paramotopy::Program::Parse(program);
  paramotopy::Start start{parsed.variables, {}, {}};
  paramotopy::Unpack(point, parsed.parameters, start.point);
  paramotopy::Unpack(roots, static_cast<size_t>(count) * parsed.variables,
                     start.roots);
  return new PtSession{{std::move(parsed), paramotopy::Options::Parse(options),
                        std::move(start)}};
}

void pt_close(PtSession* session) { delete session; }

void pt_keep(PtSession* session, int types, const char* groups,
             const char* input) {
  paramotopy::RecordOptions options;
  std::istringstream lines(groups);
  for (std::string line; std::getline(lines, line);) {
    std::istringstream names(line);
    options.group_sizes.push_back(0);
    for (std::string name; names >> name; ++options.group_sizes.back()) {
      options.variables.push_back(name);
    }
  }
  options.types = session->types = types;
  options.input = input;
  options.max_bits = session->solver.options().max_bits;
  if (session->solver.options().max_norm < paramotopy::Options::kNever) {
    options.security_max_norm = session->solver.options().max_norm;
  }
  session->records.emplace(options);
}

const void* pt_solve(PtSession* session, const std::int64_t* indices,
                     const double* points, int count) {
  paramotopy::Solver& solver = session->solver;
  paramotopy::Unpack(points, count * solver.start().point.size(),
                     session->points);
  solver.Solve(session->points, count);
  session->counts.resize(count);
  if (session->types != 0) {
    session->Kept().Clear();
  }
  for (int k = 0; k < count; ++k) {
    paramotopy::Outcome outcome = solver.At(k);
    outcome.index = indices[k];
    session->counts[k] = paramotopy::Count(outcome.ends);
    if (session->types == 0) {
      continue;
    }
    if ((session->types >> paramotopy::kMidpathData & 1U) != 0) {
      solver.AddMidpoints(k, outcome);
    }
    if (solver.options().sharpen > 0) {
      solver.AddSharpened(k, outcome);
    }
    session->Kept().Append(outcome);
  }
  return session->counts.data();
}

const void* pt_text(PtSession* session, int type) {
  return session->Kept().Text(type).data();
}

const void* pt_offsets(PtSession* session, int type) {
  return session->Kept().Offsets(type).data();
}

int pt_ends(PtSession* session, int position, double* rows) {
  const paramotopy::Outcome outcome = session->solver.At(position);
  const size_t n = session->solver.start().variables;
  for (size_t k = 0; k < outcome.ends.size(); ++k) {
    const paramotopy::PathEnd& e = outcome.ends[k];
    rows = paramotopy::WriteRow(rows, e.fate, e.stop, e.real, e.positive,
                                e.winding, e.bits, e.multiplicity, e.leader,
                                e.time, e.condition, e.residual, e.error);
    for (const paramotopy::Complex z : outcome.coordinates.subspan(k * n, n)) {
      rows = paramotopy::WriteRow(rows, z.real(), z.imag());
    }
  }
  return static_cast<int>(outcome.ends.size());
}

const char* pt_file(PtSession* session, int type, const double* rows,
                    int count) {
  std::vector<paramotopy::PathEnd> ends;
  std::vector<paramotopy::Complex> coordinates;
  for (int k = 0; k < count; ++k) {
    ends.push_back(paramotopy::EndOf(rows));
    rows += paramotopy::kMembers;
    for (int i = 0; i < session->solver.start().variables; ++i, rows += 2) {
      coordinates.emplace_back(rows[0], rows[1]);
    }
  }
  paramotopy::Outcome outcome;
  outcome.ends = ends;
  outcome.coordinates = coordinates;
  session->file = session->Kept().Body(type, outcome);
  return session->file.c_str();
}
