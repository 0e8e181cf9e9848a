#include "output/path_reports.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstdint>

#include "output/numbers.h"

namespace paramotopy {
namespace {

constexpr std::string_view kRule = "-------------------------\n";

std::string Quoted(double value, int decimals = 6) {
  char text[kNumberRoom];
  return {text, std::to_chars(text, text + kNumberRoom, value,
                              std::chars_format::scientific, decimals)
                    .ptr};
}

void Put(TextBuffer& text, std::string_view part) { text.Append(part); }
void Put(TextBuffer& text, int part) {
  text.Commit(WriteInteger(text.Room(kNumberRoom), part));
}
void Put(TextBuffer& text, double part) {
  text.Commit(WriteScientific(text.Room(kNumberRoom), part));
}
void Put(TextBuffer& text, std::span<const Complex> part) {
  text.Commit(WriteCoordinates(text.Room(part.size() * kCoordinateRoom), part));
}

template <typename... Parts>
void Print(TextBuffer& text, const Parts&... parts) {
  (Put(text, parts), ...);
}

// The wording of the messages that quote no setting, misspelling included.
std::string_view FixedMessage(Stop stop) {
  switch (stop) {
    case Stop::kLinearSolve:
      return "Linear solving has failed";
    case Stop::kStepTooSmall:
      return "Step size dropped below min.";
    case Stop::kTooManySteps:
      return "The maximum number of steps was reached";
    case Stop::kEndgame:
      return "Error when tracking in power series endgame.";
    case Stop::kRefinement:
      return "Refining failed";
    case Stop::kNotASolution:
      return "The point does not satisfy the original system.";
    case Stop::kNotANumber:
      return "The point has atleast one coordinate that is not a valid number.";
    case Stop::kWindingLimit:
      return "The cycle num was too high";
    default:
      return {};
  }
}

double LargestModulus(std::span<const Complex> root) {
  double largest = 0;
  for (const Complex& z : root) largest = std::max(largest, std::abs(z));
  return largest;
}

}  // namespace

PathReports::PathReports(const RecordOptions& options)
    : variables_(options.variables.size()),
      groups_(options.group_sizes.size()),
      norm_message_(
          "Path was truncated for having 2 consecutive endpoint "
          "approximations exceed " +
          Quoted(options.security_max_norm) + "."),
      infinity_message_(
          "Path went to infinity (inf-norm of path approximation exceeded " +
          Quoted(options.truncation_threshold) + ")."),
      precision_message_("The maximum precision (" +
                         std::to_string(options.max_bits) + ") was reached."),
      main_total_("At tol=" + Quoted(options.same_root_tolerance, 12) +
                  ", there "),
      main_footer_(
          "\n\n*************** input file needed to reproduce this "
          "run ***************\n\n" +
          options.input) {
  for (std::size_t group = 0; group < groups_; ++group) {
    homogenizers_ += "1.000000000000000e+00 0.000000000000000e+00\n";
  }
  const std::string count = std::to_string(variables_);
  main_header_ = "Number of variables: " + count + "\nVariables: ";
  for (const std::string& name : options.variables) main_header_ += " " + name;
  main_header_ += "\nRank: " + count + "\n";
  if (!main_footer_.ends_with('\n')) main_footer_ += '\n';
  main_footer_ +=
      "\n\n*************** version information ***************\n"
      "Paramotopy built-in tracker\n\n";
}

void PathReports::AppendMessage(Stop stop, TextBuffer& text) const {
  if (stop == Stop::kNormLimit) return text.Append(norm_message_);
  if (stop == Stop::kInfinity) return text.Append(infinity_message_);
  if (stop == Stop::kPrecisionLimit) return text.Append(precision_message_);
  const std::string_view message = FixedMessage(stop);
  if (message.empty()) return Print(text, "retVal: ", static_cast<int>(stop));
  text.Append(message);
}

void PathReports::AppendRoot(const Outcome& outcome, int path,
                             TextBuffer& text) const {
  if (outcome.sharpened.empty() || outcome.sharpened[path].empty()) {
    Print(text, Of(outcome.coordinates, path));
  } else {
    text.Append(outcome.sharpened[path]);
  }
}

void PathReports::FailedPaths(const Outcome& outcome, TextBuffer& text) const {
  for (int path = 0; path < std::ssize(outcome.ends); ++path) {
    const PathEnd& end = outcome.ends[path];
    if (HasRoot(end)) continue;
    Print(text, kRule, "Path Number ", path, "\n");
    AppendMessage(end.stop, text);
    Print(text, "\ntime: ", end.time, "\n", Of(outcome.coordinates, path));
  }
  text.Append("\n");
}

void PathReports::MidpathData(const Outcome& outcome, TextBuffer& text) const {
  if (outcome.midpoints.empty()) return;
  for (int path = 0; path < std::ssize(outcome.ends); ++path) {
    Print(text, path, "\n", homogenizers_, Of(outcome.midpoints, path), "\n");
  }
}

void PathReports::RawData(const Outcome& outcome, TextBuffer& text) const {
  Print(text, static_cast<int>(groups_ + variables_), "\n0\n");
  for (int path = 0; path < std::ssize(outcome.ends); ++path) {
    const PathEnd& end = outcome.ends[path];
    if (!HasRoot(end)) continue;
    Print(text, path, "\n", end.bits, "\n", homogenizers_);
    AppendRoot(outcome, path, text);
    Print(text, end.residual, "\n", end.condition, "\n", end.error, "\n",
          end.time, "\n", end.error, "\n", 0.0, "\n", end.winding, "\n1\n");
  }
  text.Append("-1\n\n");
}

void PathReports::RankByNorm(const Outcome& outcome, const RootLists& lists) {
  norms_.clear();
  for (const int path : lists.Order()) {
    norms_.emplace_back(LargestModulus(Of(outcome.coordinates, path)), path);
  }
  std::ranges::sort(norms_);
  ranks_.resize(outcome.ends.size());
  for (int rank = 0; rank < std::ssize(norms_); ++rank) {
    ranks_[norms_[rank].second] = rank;
  }
}

void PathReports::MainData(const Outcome& outcome, const RootLists& lists,
                           TextBuffer& text) {
  RankByNorm(outcome, lists);
  text.Append(main_header_);
  const std::span<const int> order = lists.Order();
  int distinct = 0;
  for (std::size_t i = 0; i < order.size(); ++distinct) {
    const int path = order[i];
    const PathEnd& end = outcome.ends[path];
    Print(text, kRule, "Solution ", ranks_[path], " (path number ", path,
          ")\nEstimated condition number: ", end.condition,
          "\nFunction residual: ", end.residual,
          "\nLatest Newton residual: ", end.error,
          "\nT value at final sample point: ", end.time,
          "\nMaximum precision utilized: ", end.bits,
          "\nT value of first precision increase: ", 0.0,
          "\nAccuracy estimate, internal coordinates (difference of last two "
          "endpoint estimates):  ",
          end.error,
          "\nAccuracy estimate, user's coordinates (after dehomogenization, if "
          "applicable):  ",
          end.error * norms_[ranks_[path]].first,
          "\nCycle number: ", end.winding, "\n");
    AppendRoot(outcome, path, text);
    text.Append("Paths with the same endpoint, to the prescribed tolerance:  ");
    for (++i; i < order.size() && lists.Leader(order[i]) == path; ++i) {
      Print(text, order[i], "  ");
    }
    Print(text, "\nMultiplicity: ", end.multiplicity, "\n");
  }
  Print(text, kRule, main_total_);
  if (distinct == 1) {
    text.Append("appears to be a unique solution.\n");
  } else {
    Print(text, "appear to be ", distinct, " solutions.\n");
  }
  text.Append(main_footer_);
}

}  // namespace paramotopy
