#include <algorithm>
#include <optional>
#include <system_error>
#include <utility>

#include "base/own_threads.h"
#include "bix/solve.h"
#include "bix/write.h"
#include "solve/choose_rules.h"
#include "solve/driver.h"
#include "solve/files/claimed_files.h"
#include "solve/files/final_write.h"
#include "solve/files/result_file.h"
#include "solve/find_optimum.h"
#include "solve/listing/list_file.h"
#include "solve/listing/list_optima.h"
#include "solve/plan.h"

namespace bix {
namespace {

// What the proof has left of the limits.
Options OptionsForListing(Options options, double seconds,
                          std::int64_t expansions) {
  if (options.time_limit)
    options.time_limit = std::max(*options.time_limit - seconds, 0.0);
  if (options.expansion_limit)
    options.expansion_limit =
        std::max<std::int64_t>(*options.expansion_limit - expansions, 0);
  options.at_least.reset();
  options.ledger.clear();
  return options;
}

bool Writes(const Options& options) {
  return options.cluster == nullptr || options.cluster->rank() == 0;
}

Result ProveAndList(const Presolve& presolve, const Options& options,
                    const Plan& plan) {
  const Instance& instance = presolve.instance();
  // Its tables are freed before the list's are made.
  auto [proof, expansions] = [&] {
    FindOptimum goal(presolve);
    Driver driver(instance, options, plan, goal, presolve.stopwatch());
    Result result = driver.Run();
    return std::pair(std::move(result), driver.new_expansions());
  }();
  if (options.all.empty()) return proof;
  if (proof.status == Status::kOptimal &&
      instance.scale().Lowered(*proof.upper_bound) >= options.at_least) {
    ListOptima goal(presolve, proof);
    return Driver(instance,
                  OptionsForListing(options, proof.seconds, expansions),
                  {Applicable(plan.rules, instance, instance.traits_of_list()),
                   plan.threads, plan.memory_bytes},
                  goal)
        .Run();
  }
  const bool complete = proof.count_complete;
  if (Writes(options))
    FinalWrite(proof, [&] { return ConcludeWithoutList(options, complete); });
  return proof;
}

// Passes results on to the caller and to the output.
class Reporter {
 public:
  Reporter(const Presolve& presolve, const Options& options)
      : options_(options), problem_(presolve.problem()) {
    if (!options.output.empty() && Writes(options))
      file_.emplace(presolve, options);
  }

  bool listens() const { return file_ || options_.on_progress; }

  void Update(Progress progress) {
    Label(progress.result);
    // A pipe or a log gets only the last result.
    if (file_ && (progress.improved || !current_) &&
        is_replaceable(options_.output)) {
      try {
        current_ = false;
        file_->Offer(progress.result);
        current_ = true;
      } catch (const std::system_error& error) {
        if (!std::exchange(warned_, true) && options_.on_warning)
          options_.on_warning(error.what());
      }
    }
    if (options_.on_progress) options_.on_progress(progress);
  }

  void Finish(Result& result) {
    Label(result);
    if (file_) FinalWrite(result, [&] { return file_->Offer(result); });
    for (const std::string& error : result.unsaved) {
      if (options_.on_warning) options_.on_warning(error);
    }
  }

 private:
  void Label(Result& result) const {
    result.question = {problem_};
    result.seed = options_.seed;
    if (options_.annotate) options_.annotate(result);
  }

  const Options& options_;
  const Problem& problem_;
  std::optional<ResultFile> file_;
  bool current_ = false;
  bool warned_ = false;
};

}  // namespace

Result SolveByPlan(const Presolve& presolve, const Options& options,
                   const Plan& plan) {
  std::optional<ClaimedFiles> files;
  if (Writes(options)) files.emplace(presolve, options);
  Reporter reporter(presolve, options);
  Options reported = options;
  if (reporter.listens())
    reported.on_progress = [&](const Progress& progress) {
      reporter.Update(progress);
    };
  Result result;
  WithLiveThreads(plan.threads,
                  [&] { result = ProveAndList(presolve, reported, plan); });
  reporter.Finish(result);
  return result;
}

Result solve(const Graph& graph, const Problem& problem,
             const Options& options) {
  const Presolve presolve(graph, problem);
  const Options lowered = presolve.Lower(options);
  return SolveByPlan(presolve, lowered, MakePlan(presolve.instance(), lowered));
}

}  // namespace bix
