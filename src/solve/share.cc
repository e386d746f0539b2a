#include "solve/share.h"

#include <algorithm>

namespace bix {

State ShareKey(const Options& options, const Goal& goal) {
  if (!options.part) return {};
  return {{"part", {options.part->index, options.part->count}},
          {"at_least", options.at_least.value_or(kNoAnswer)},
          // A list keeps its target here.
          {"list", goal.prefix()},
          {"ledger", !options.ledger.empty()},
          {"algorithm", to_string(options.algorithm)},
          {"policy", options.policy ? to_string(*options.policy) : ""},
          {"front_to_end", options.front_to_end},
          {"paper", options.paper},
          {"symmetry", options.symmetry},
          {"without", options.without}};
}

void RestateAsShare(WorkShare share, const Incumbent& incumbent,
                    Value first_bound, Result& result) {
  const bool complete = incumbent.upper_bound() <= incumbent.cutoff();
  result.part = {share, complete, result.upper_bound};
  result.upper_bound =
      std::max(incumbent.instance().scale().Lifted(first_bound),
               result.upper_bound.value_or(0));
  result.status = result.length ? Status::kFeasible : Status::kUnknown;
  result.proved_by.reset();
  result.count_complete = false;
  if (complete) result.stop_reason = StopReason::kFinished;
}

}  // namespace bix
