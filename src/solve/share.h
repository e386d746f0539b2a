// What Options::part changes, outside the provers.
#ifndef BIX_SOLVE_SHARE_H_
#define BIX_SOLVE_SHARE_H_

#include "bix/options.h"
#include "portfolio/incumbent.h"
#include "portfolio/state.h"
#include "solve/goal.h"

namespace bix {

// Null for a whole proof. Otherwise, all that decides which answers belong to
// the share, for its checkpoint to be held to.
State ShareKey(const Options& options, const Goal& goal);

// A share is solved as if it were the whole problem. This takes back what the
// result then says of the whole.
void RestateAsShare(WorkShare share, const Incumbent& incumbent,
                    Value first_bound, Result& result);

}  // namespace bix

#endif  // BIX_SOLVE_SHARE_H_
