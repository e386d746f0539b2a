#include <algorithm>

#include "base/text.h"
#include "bix/error.h"
#include "bix/solve.h"
#include "bix/write.h"
#include "portfolio/forecast.h"
#include "solve/footprints.h"
#include "solve/methods.h"
#include "solve/plan.h"
#include "solve/start.h"
#include "solve/tuning.h"

namespace bix {

namespace {

// For a question that is settled.
std::string WhyNothingIsLeft(const Presolve& presolve,
                             const Incumbent& incumbent) {
  const auto text = [&](Value value) {
    return format_weight(presolve.graph(),
                         presolve.instance().scale().Lifted(value));
  };
  if (incumbent.proved())
    return "the proof was over before any sample was taken";
  if (incumbent.upper_bound() <= incumbent.cutoff())
    return "--at-least is above the bound that is known without any search";
  return Cat("an answer of ", text(incumbent.value()),
             " was found, which decides --at-least; for the cost of proving "
             "that none is better, leave --at-least out");
}

Estimate EstimateProof(const Presolve& presolve, const Options& options,
                       const Plan& plan) {
  const Instance& instance = presolve.instance();
  constexpr double kDefaultSeconds = 10;
  // With a target, the proof does not depend on how good the answer is.
  const double share_for_answers =
      options.at_least ? kShareForAnswersWithTarget : kShareForAnswers;

  if (!options.all.empty() || !options.list.empty() || options.part)
    throw InputError(
        "--estimate is for a whole proof, and does not go with --all, --list "
        "or --part");
  if (IsBestFirst(options.algorithm))
    throw InputError("astar and xmm have no estimate; xdfbnb and bixdfbnb do");
  if (options.algorithm == Algorithm::kCensus)
    throw InputError("--estimate is for a proof, and census only bounds");
  Incumbent incumbent(instance, options.at_least);
  const Context context = {instance,
                           options,
                           plan.rules,
                           incumbent,
                           plan.threads,
                           MemoryBudget(plan.memory_bytes),
                           Begin(instance, options, plan.rules, incumbent)};
  const Methods methods = MakeMethods(context);
  const double seconds = options.time_limit.value_or(kDefaultSeconds);
  const Stopwatch stopwatch;
  Footprints footprints(methods, context.memory);
  const auto threads_for = [&](int m) {
    const int threads = std::clamp(footprints.MostThreads(m), 1, plan.threads);
    footprints.Use(m, threads);
    return threads;
  };

  const auto improvers = std::ranges::count(methods, false, &Method::proves);
  for (int m = 0; m < std::ssize(methods); ++m) {
    Method* const method = methods[m].get();
    if (method->proves()) continue;
    Round round({.seconds = seconds * share_for_answers /
                            static_cast<double>(improvers),
                 .stop = options.stop},
                incumbent);
    method->Begin();
    method->Run({round, threads_for(m)});
  }

  // Each may take most of the time that is left, and the cheapest proof counts.
  std::optional<Estimate> cheapest;
  for (int m = 0; m < std::ssize(methods); ++m) {
    auto* const method = methods[m]->As<Estimating>();
    if (method == nullptr) continue;
    Round round({.seconds = kShareOfTimeLeft * (seconds - stopwatch.seconds()),
                 .stop = options.stop},
                incumbent);
    const std::optional<Estimate> cost =
        method->EstimateProof({round, threads_for(m)});
    if (cost && (!cheapest || cost->core_hours < cheapest->core_hours))
      cheapest = cost;
  }
  if (incumbent.settled())
    cheapest = {.note = WhyNothingIsLeft(presolve, incumbent)};
  if (!cheapest) {
    throw InputError(
        "the graph is too large to sample: no probe reached the end of a path");
  }
  const Value best = std::max(instance.scale().Lifted(incumbent.value()),
                              presolve.two_cycles().value);
  if (best != kNoAnswer) cheapest->incumbent = best;
  return *cheapest;
}

}  // namespace

Estimate estimate(const Graph& graph, const Problem& problem,
                  const Options& options) {
  const Presolve presolve(graph, problem, options.extension);
  const Options lowered = presolve.Lower(options);
  const Plan plan = MakePlan(presolve.instance(), lowered);
  return EstimateProof(presolve, lowered, plan);
}

}  // namespace bix
