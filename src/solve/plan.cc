#include "solve/plan.h"

#include <algorithm>

#include "base/cpu_quota.h"
#include "base/require.h"
#include "base/task_group.h"
#include "base/text.h"
#include "bix/error.h"
#include "bix/solve.h"
#include "bix/write.h"
#include "model/bit_set.h"
#include "model/cube_set.h"
#include "search/symmetry/automorphisms.h"
#include "search/symmetry/windows.h"

namespace bix {
namespace {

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
  Require(options.at_least.value_or(0) >= 0,
          "the length to reach must be 0 or more");
  Require(options.checkpoint_every > 0,
          "the time between checkpoints must be above 0");
  Require(options.checkpoint.empty() || is_replaceable(options.checkpoint),
          "a checkpoint must be a regular file, since it is read back");
  Require(options.all.empty() || is_replaceable(options.all),
          "--all needs a regular file, since it is read back");
  if (options.kernel && !supported(*options.kernel)) {
    throw InputError(Cat("this processor cannot run the ",
                         to_string(*options.kernel), " kernel"));
  }
}

void CheckVariant(const Instance& instance, const Options& options) {
  const Algorithm algorithm = options.algorithm;
  Require(algorithm == Algorithm::kAuto || algorithm == Algorithm::kBixdfbnb ||
              (!options.policy && !options.front_to_end),
          "only bixdfbnb has policies and a front-to-end bound");
  Require(!instance.is_code() || (!options.paper && !options.front_to_end),
          "--spread and --symmetric do not go with --paper or --front-to-end");
  Require(!options.front_to_end || instance.free_ends() == 0,
          "the front-to-end bound needs both ends fixed; bixdfbnb without it "
          "takes free ends");
}

// Longer windows prune no better, and on smaller cubes they do not pay.
int WindowFor(const Instance& instance) {
  const int dimension = instance.graph().dimension();
  if (instance.is_code()) {
    // Each window of a symmetric coil has a root for each shift.
    const auto& [kind, from, to, conflicts, spread, symmetric] =
        instance.problem();
    if (dimension > Windows::kMostDimensions || (symmetric && dimension > 8))
      return 0;
    // Small cubes are done sooner than many windows are made.
    const int steps = Windows::StepsFor(
        dimension, spread, symmetric || dimension < spread + 5 ? 20 : 2000);
    return steps > spread ? steps : 0;
  }
  return dimension >= (instance.cyclic() ? 6 : 7) ? 8 : 0;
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
  if (best_first || options.front_to_end)
    rules.bitboards = rules.bit_sets = false;
  // A smaller graph is solved before its symmetries are found.
  rules.automorphisms = options.symmetry && !options.paper && !best_first &&
                        instance.graph().vertex_count() > 20;
  if (!options.symmetry) {
    rules.state_table = rules.one_cube_root = rules.ordered_dimensions = false;
  }
  rules = Applicable(rules, instance);
  // On bitboards, a look-up costs more than the few expansions that it saves.
  if (rules.bitboards) rules.state_table = false;
  return rules;
}

}  // namespace

int default_threads() {
  static const std::optional<int> kQuota = CpuQuota();
  return std::min(TaskGroup::Concurrency(),
                  kQuota.value_or(TaskGroup::Concurrency()));
}

Rules Applicable(Rules rules, const Instance& instance) {
  const int dimension = instance.graph().dimension();
  if (instance.is_code()) {
    rules.bitboards = rules.peeling = rules.bit_sets = rules.y_patterns = false;
    rules.state_table = rules.automorphisms = rules.coil_prefix = false;
    rules.one_cube_root &= instance.on_symmetric_cube();
    if (!rules.one_cube_root) rules.window = 0;
    return rules;
  }
  rules.bitboards &= dimension > 0 && dimension <= kMaxBitboardDimension &&
                     instance.induced() && !instance.has_conflicts();
  rules.peeling &= rules.bitboards;
  rules.ordered_dimensions &= rules.bitboards;
  rules.y_patterns &= instance.induced() && !rules.bitboards;
  rules.bit_sets &= instance.graph().vertex_count() <= kMostBitSetVertices &&
                    !instance.directed() && rules.blocks && !rules.y_patterns &&
                    !rules.bitboards;
  rules.one_cube_root &= instance.on_symmetric_cube();
  rules.automorphisms &=
      instance.graph().vertex_count() <= Automorphisms::kMostVertices &&
      !rules.bitboards && !rules.one_cube_root;
  if (!rules.one_cube_root || !rules.bitboards) rules.window = 0;
  rules.coil_prefix &= rules.one_cube_root && rules.window == 0 &&
                       instance.problem().kind == Kind::kCoil && dimension >= 4;
  // Under these, what is searched below a state depends on how it was reached.
  if (rules.window > 0 || rules.coil_prefix) rules.state_table = false;
  return rules;
}

// The state table and the graph's symmetries keep one of several equal answers.
// A cube's symmetries do too, but with free ends those count as one.
Plan PlanForListing(Plan plan, const Instance& instance) {
  Rules& rules = plan.rules;
  rules.state_table = rules.automorphisms = false;
  if (!instance.copies_count_as_one())
    rules.one_cube_root = rules.ordered_dimensions = false;
  rules = Applicable(rules, instance);
  return plan;
}

Plan MakePlan(const Instance& instance, const Options& options) {
  const bool best_first = IsBestFirst(options.algorithm);
  CheckRanges(options);
  CheckVariant(instance, options);
  Plan plan = {ChooseRules(instance, options, best_first)};
  if (!options.paper && !best_first) {
    plan.threads = options.threads == 0
                       ? default_threads()
                       : std::min(options.threads, TaskGroup::Concurrency());
  }
  // The state table gets half of the memory if anything else may need some.
  const bool shared =
      plan.rules.state_table &&
      (best_first || (options.algorithm == Algorithm::kAuto && !options.paper));
  plan.memory_bytes = (options.memory_mib << 20) / (shared ? 2 : 1);
  return plan;
}

}  // namespace bix
