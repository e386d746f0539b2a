#include "solve/check_options.h"

#include "base/require.h"
#include "base/text.h"
#include "bix/solve.h"
#include "bix/write.h"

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
  Require(options.list.empty() || is_replaceable(options.list),
          "--list needs a regular file, since it is read back");
  const auto [index, count] = options.part.value_or(WorkShare());
  Require(
      1 <= index && index <= count && count <= kMaxShares,
      Cat("--part must be I/N, with I from 1 to N, and N up to ", kMaxShares));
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
  Require(options.ledger.empty() || algorithm == Algorithm::kAuto ||
              algorithm == Algorithm::kSubcubes ||
              algorithm == Algorithm::kCensus,
          "only subcubes and census keep a ledger");
  Require((!options.extension && !options.count_prunes) ||
              (options.ledger.empty() && (algorithm == Algorithm::kAuto ||
                                          algorithm == Algorithm::kBixdfbnb ||
                                          algorithm == Algorithm::kXdfbnb)),
          "only auto, bixdfbnb and xdfbnb, without --ledger, take an extension "
          "or --count-prunes");
  Require(!instance.is_code() || (!options.paper && !options.front_to_end),
          "--spread and --symmetric do not go with --paper or --front-to-end");
  constexpr Scope kOnVertices = {0, trait::kPlain | trait::kCodes |
                                        trait::kAnyConstraint | trait::kPrefix};
  Require(
      kOnVertices.Admits(instance.traits()) ||
          (!options.paper && !options.front_to_end &&
           options.policy != Policy::kSimultaneous),
      options.extension
          ? "with an extension, trails, circuits, caps, --via, sets of ends "
            "and vertex weights do not go with --paper, --front-to-end or "
            "--policy simultaneous"
          : "trails, circuits, caps, a cycle with several --from, and weights "
            "with too many digits to presolve do not go with "
            "--paper, --front-to-end or --policy simultaneous");
  Require(!options.front_to_end || instance.free_ends() == 0,
          "the front-to-end bound needs both ends fixed; bixdfbnb without it "
          "takes free ends");
}

// No such cube has been exhausted, or is near it: dimension 9 for snakes and
// coils, and two more for each bit of spread.
bool NoProofCanEnd(const Instance& instance) {
  return instance.on_whole_cube() && instance.induced() &&
         !instance.Has(trait::kPrefix | trait::kConstraint) &&
         instance.distance().value_or(2) >= instance.problem().spread &&
         instance.graph().dimension() >= 2 * instance.problem().spread + 5;
}

void CheckCampaign(const Instance& instance, const Options& options) {
  Require(
      options.all.empty() || !NoProofCanEnd(instance),
      "--all waits for a proof, and none can end in so large a cube; --list "
      "with --at-least collects answers as they are found");
  Require(options.list.empty() || options.at_least,
          "--list needs --at-least, to say which answers to collect");
  Require(
      options.list.empty() || (options.all.empty() && options.ledger.empty()),
      "--list does not go with --all or --ledger");
  Require(
      !options.part || options.all.empty(),
      "one share cannot tell the optimum, so --part does not go with --all; "
      "use --list with --at-least");
  Require(options.ledger.empty() || !instance.Has(trait::kPrefix),
          "a ledger is for the whole cube, so it does not go with --prefix");
  Require(!options.front_to_end || !instance.Has(trait::kPrefix),
          "--prefix does not go with --front-to-end");
}

}  // namespace

void CheckOptions(const Instance& instance, const Options& options) {
  CheckRanges(options);
  CheckVariant(instance, options);
  CheckCampaign(instance, options);
}

}  // namespace bix
