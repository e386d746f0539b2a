#ifndef BIX_SOLVE_PROGRESS_H_
#define BIX_SOLVE_PROGRESS_H_

#include "bix/result.h"
#include "solve/peers.h"
#include "solve/schedule.h"

namespace bix {

// Fills in which methods are at work, how fast, and how far they have to go.
// `progress.result` must be set.
void DescribeWork(const Methods& methods, const Standing& total,
                  const Schedule& schedule, Progress& progress);

}  // namespace bix

#endif  // BIX_SOLVE_PROGRESS_H_
