#include "solve/plan.h"

#include <algorithm>

#include "base/task_group.h"
#include "base/text.h"
#include "bix/error.h"
#include "bix/solve.h"
#include "space/cube_set.h"

namespace bix {
namespace {

void Require(bool condition, std::string_view message) {
  if (!condition) throw InputError(std::string(message));
}

void CheckRanges(const Options& options) {
  constexpr std::int64_t kMostMib = std::int64_t{1} << 30;
  Require(options.threads >= 0, "the number of threads cannot be negative");
  Require(options.memory_mib >= 1 && options.memory_mib <= kMostMib,
          Cat("the memory limit must be from 1 to ", kMostMib, " MiB"));
  Require(options.time_limit.value_or(0) >= 0,
          "the time limit must be 0 or more");
  Require(options.expansion_limit.value_or(0) >= 0,
          "the expansion limit must be 0 or more");
  Require(options.step_limit.value_or(0) >= 0,
          "the step limit must be 0 or more");
  Require(options.checkpoint_every > 0,
          "the time between checkpoints must be above 0");
  if (options.kernel && !supported(*options.kernel)) {
    throw InputError(Cat("this processor cannot run the ",
                         to_string(*options.kernel), " kernel"));
  }
}

void CheckVariant(const Instance& instance, const Options& options,
                  bool best_first) {
  const Algorithm algorithm = options.algorithm;
  Require(algorithm == Algorithm::kAuto || algorithm == Algorithm::kBixdfbnb ||
              (!options.policy && !options.front_to_end),
          "only bixdfbnb has policies and a front-to-end bound");
  Require(!options.front_to_end || instance.free_ends() == 0,
          "the front-to-end bound needs both ends fixed; bixdfbnb without it "
          "takes free ends");
  Require(algorithm != Algorithm::kXmm || instance.free_ends() == 0,
          "xmm needs both ends fixed; astar and bixdfbnb take free ends");
  Require(algorithm != Algorithm::kXmm || !instance.has_conflicts(),
          "xmm cannot take conflicts; astar and bixdfbnb can");
  Require(!best_first || options.checkpoint.empty(),
          "astar and xmm cannot save checkpoints; xdfbnb and bixdfbnb can");
  Require(
      !best_first || options.cluster == nullptr || options.cluster->size() == 1,
      "astar and xmm run in one process; xdfbnb and bixdfbnb run in several");
}

Mover ChooseMover(const Options& options) {
  if (options.algorithm == Algorithm::kXdfbnb) return Mover::kForwardHead;
  switch (options.policy.value_or(options.paper ? Policy::kSimultaneous
                                                : Policy::kFewest)) {
    case Policy::kSimultaneous:
      return Mover::kSimultaneous;
    case Policy::kAlternating:
      return Mover::kAlternating;
    case Policy::kGreedy:
      return Mover::kGreedy;
    case Policy::kFewest:
      break;
  }
  return Mover::kFewest;
}

// Longer windows prune no better, and on smaller cubes they do not pay.
int WindowFor(const Instance& instance) {
  return instance.graph().dimension() >= (instance.cyclic() ? 6 : 7) ? 8 : 0;
}

Rules ChooseRules(const Instance& instance, const Options& options,
                  bool best_first) {
  Rules rules;
  if (options.paper) {
    rules = {.blocks = false,
             .parity = false,
             .degree = false,
             .y_patterns = true,
             .bitboards = false,
             // Section 2.2: the open lists hold one simple path for each head
             // and set of visited vertices.
             .state_table = best_first && !instance.induced(),
             .coil_prefix = true,
             .tightest_first = false};
  }
  rules.kernel = options.kernel.value_or(best_kernel());
  rules.window = WindowFor(instance);
  if (best_first || options.front_to_end) rules.bitboards = false;
  if (!options.symmetry) {
    rules.state_table = rules.one_cube_root = rules.ordered_dimensions = false;
  }
  rules = Applicable(rules, instance);
  // On bitboards, a look-up costs more than the few expansions that it saves.
  if (rules.bitboards) rules.state_table = false;
  return rules;
}

}  // namespace

Rules Applicable(Rules rules, const Instance& instance) {
  const int dimension = instance.graph().dimension();
  rules.bitboards &= dimension > 0 && dimension <= kMaxBitboardDimension &&
                     instance.induced() && !instance.has_conflicts();
  rules.peeling &= rules.bitboards;
  rules.ordered_dimensions &= rules.bitboards;
  rules.y_patterns &= instance.induced() && !rules.bitboards;
  rules.one_cube_root &= instance.on_symmetric_cube();
  if (!rules.one_cube_root || !rules.bitboards) rules.window = 0;
  rules.coil_prefix &= rules.one_cube_root && rules.window == 0 &&
                       instance.problem().kind == Kind::kCoil && dimension >= 4;
  // Under these, what is searched below a state depends on how it was reached.
  if (rules.window > 0 || rules.coil_prefix) rules.state_table = false;
  return rules;
}

Plan MakePlan(const Instance& instance, const Options& options) {
  Plan plan;
  plan.best_first = options.algorithm == Algorithm::kAstar ||
                    options.algorithm == Algorithm::kXmm;
  CheckRanges(options);
  CheckVariant(instance, options, plan.best_first);
  plan.rules = ChooseRules(instance, options, plan.best_first);
  plan.mover = ChooseMover(options);
  if (!options.paper && !plan.best_first) {
    const int available = TaskGroup::Concurrency();
    plan.threads =
        options.threads == 0 ? available : std::min(options.threads, available);
  }
  plan.improve = options.algorithm == Algorithm::kAuto && !options.paper &&
                 !instance.has_conflicts();
  // A cube is small enough to search, or too wide to eliminate.
  plan.eliminate = plan.improve && instance.graph().dimension() == 0;
  return plan;
}

}  // namespace bix
