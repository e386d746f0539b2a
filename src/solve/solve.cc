#include <algorithm>
#include <optional>
#include <string>
#include <utility>

#include "bix/solve.h"
#include "solve/choose_rules.h"
#include "solve/driver.h"
#include "solve/files/claimed_files.h"
#include "solve/files/final_write.h"
#include "solve/files/ledger_file.h"
#include "solve/find_optimum.h"
#include "solve/listing/list_answers.h"
#include "solve/listing/list_file.h"
#include "solve/listing/list_optima.h"
#include "solve/plan.h"
#include "solve/reporter.h"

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

// Every rank takes part, whether or not it names its own threads.
void ShareCores(const Options& options, Plan& plan) {
  const MachineShare share = share_of_machine(*options.cluster);
  if (options.threads > 0) return;
  plan.threads = std::min(plan.threads, share.threads);
  if (!share.warning.empty() && options.on_warning && Writes(options))
    options.on_warning(share.warning);
}

// Says why, if an earlier one stays.
std::optional<std::string> WriteLedger(Driver& driver, const Instance& instance,
                                       const Options& options) {
  const auto certificate = driver.Certify();
  if (!certificate) return std::nullopt;
  return LedgerFile(instance, options)
      .Offer(certificate->text, certificate->bound);
}

Plan ForList(const Plan& plan, const Instance& instance) {
  return {Applicable(plan.rules, instance, instance.traits_of_list()),
          plan.threads, plan.memory_bytes};
}

Result Collect(const Presolve& presolve, const Options& options,
               const Plan& plan) {
  const Instance& instance = presolve.instance();
  ListAnswers goal(presolve, *options.at_least);
  return Driver(instance, OptionsForListing(options, 0, 0),
                ForList(plan, instance), goal, presolve.stopwatch())
      .Run();
}

Result ProveAndList(const Presolve& presolve, const Options& options,
                    const Plan& plan) {
  const Instance& instance = presolve.instance();
  // Its tables are freed before the list's are made.
  auto [proof, expansions] = [&] {
    FindOptimum goal(presolve);
    Driver driver(instance, options, plan, goal, presolve.stopwatch());
    Result result = driver.Run();
    if (WantsCertificate(options))
      FinalWrite(result,
                 [&] { return WriteLedger(driver, instance, options); });
    return std::pair(std::move(result), driver.new_expansions());
  }();
  if (options.all.empty()) return proof;
  if (proof.status == Status::kOptimal &&
      instance.scale().Lowered(*proof.upper_bound) >= options.at_least) {
    ListOptima goal(presolve, proof);
    return Driver(instance,
                  OptionsForListing(options, proof.seconds, expansions),
                  ForList(plan, instance), goal)
        .Run();
  }
  const bool complete = proof.count_complete;
  if (Writes(options))
    FinalWrite(proof, [&] { return ConcludeWithoutList(options, complete); });
  return proof;
}

}  // namespace

Result SolveByPlan(const Presolve& presolve, const Options& options,
                   const Plan& plan) {
  std::optional<ClaimedFiles> files;
  if (Writes(options)) files.emplace(presolve, options);
  Reporter reporter(presolve, options, Writes(options));
  Options reported = options;
  if (reporter.listens())
    reported.on_progress = [&](const Progress& progress) {
      reporter.Update(progress);
    };
  Result result =
      (options.list.empty() ? ProveAndList : Collect)(presolve, reported, plan);
  reporter.Finish(result);
  return result;
}

Result solve(const Graph& graph, const Problem& problem,
             const Options& options) {
  const Presolve presolve(graph, problem, options.extension);
  const Options lowered = presolve.Lower(options);
  Plan plan = MakePlan(presolve.instance(), lowered);
  if (options.cluster != nullptr) ShareCores(options, plan);
  return SolveByPlan(presolve, lowered, plan);
}

}  // namespace bix
