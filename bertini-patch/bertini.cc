#include "bertini.h"

#include <csetjmp>
#include <cstdio>
#include <stdexcept>

#include "patches.h"

namespace paramotopy {
namespace {

// The files that Bertini derives from raw_data once all paths have ended.
constexpr std::string_view kReports[] = {
    "finite_solutions",      "main_data",
    "nonsingular_solutions", "raw_solutions",
    "real_finite_solutions", "real_solutions",
    "singular_solutions"};

bool Mentions(std::string_view words, std::string_view word) {
  return (" " + std::string(words) + " ").find(" " + std::string(word) + " ") !=
         std::string::npos;
}

}  // namespace

Bertini::Bertini(const std::string& library)
    : image_(library),
      parse_input_(image_.Find<ParseInput>("parse_input")),
      zero_dim_main_(image_.Find<ZeroDimMain>("zero_dim_main")),
      free_cache_(image_.Find<void()>("mpfr_free_cache")) {
  CheckBuild();
  Patch(image_, host_);
  image_.SaveGlobals();
  ReadVersion();
}

void Bertini::CheckBuild() const {
  if (parse_input_ == nullptr || zero_dim_main_ == nullptr) {
    throw std::runtime_error(
        "it does not export Bertini's parse_input and zero_dim_main");
  }
  if (image_.Imports("MPI_Bcast")) {
    throw std::runtime_error(
        "it is the parallel build, and the serial one is needed");
  }
  if (image_.Imports("GOMP_parallel") || image_.Imports("__kmpc_fork_call")) {
    throw std::runtime_error("it was built with OpenMP");
  }
  auto* per_thread = image_.Find<int()>("mpfr_buildopt_tls_p");
  auto* shares_cache = image_.Find<int()>("mpfr_buildopt_sharedcache_p");
  if (free_cache_ == nullptr || (per_thread != nullptr && per_thread() == 0) ||
      (shares_cache != nullptr && shares_cache() != 0)) {
    throw std::runtime_error(
        "its MPFR does not keep the state of each thread apart");
  }
}

void Bertini::ReadVersion() {
  if (auto* print = image_.Find<void(FILE*)>("printVersion")) {
    Call([&] { print(host_.files.console()); });
  }
  const std::string& text = host_.files.Console();
  constexpr std::string_view kBefore = "Bertini(TM) v";
  if (const std::size_t at = text.find(kBefore); at != std::string::npos) {
    const std::size_t from = at + kBefore.size();
    version_ = text.substr(from, text.find_first_of(" \n", from) - from);
  }
  // Calls go by position, so those of another version could corrupt memory.
  if (!version_.starts_with("1.6") && !version_.starts_with("1.7")) {
    throw std::runtime_error("its version is " +
                             (version_.empty() ? "unknown" : version_) +
                             ", and 1.6 or 1.7 is needed");
  }
}

int Bertini::Parse(const std::string& folder) {
  host_.program.reset();
  host_.draws.clear();
  host_.kept.Clear();
  host_.files.BeginParse(folder);
  const int status = Call([this] {
    int unused[6] = {};
    parse_input_("input", &unused[0], &precision_type_, &unused[1], &unused[2],
                 &seed_, &unused[3], &unused[4], &unused[5], 0, 0, 1, 0);
  });
  dice_after_parse_ = host_.dice;
  host_.files.EndParse();
  return status;
}

int Bertini::Solve(const Request& request) {
  Files::Names skipped = {"output", "nonsolutions"};
  host_.wants_reports = false;
  for (const std::string_view report : kReports) {
    if (Mentions(request.wanted, report)) {
      host_.wants_reports = true;
    } else {
      skipped.emplace(report);
    }
  }
  if (skipped.contains("main_data")) skipped.emplace("this_input");
  host_.wants_crossings = Mentions(request.wanted, "main_data");
  host_.wants_solver_state = Mentions(request.wanted, "raw_data");
  host_.ends = request.ends;
  host_.crossings = request.crossings;
  host_.dice = dice_after_parse_;

  host_.files.BeginSolve(std::move(skipped), request.paths);
  const int status = Call(
      [&] { zero_dim_main_(precision_type_, 0, seed_, "start", 0, 1, 0); });
  host_.files.EndSolve();
  return status;
}

int Bertini::Call(const std::function<void()>& work) {
  // Otherwise MPFR's pool would pass blocks between this thread's two heaps.
  free_cache_();
  const Visit visit(host_);
  host_.exit_status = 0;
  host_.draws_made = 0;
  // The frames that a jump back skips are Bertini's, or have nothing to
  // destroy.
  if (setjmp(host_.escape) == 0) work();
  free_cache_();
  image_.RestoreGlobals();
  host_.heap.Clear();
  return host_.exit_status;
}

}  // namespace paramotopy
