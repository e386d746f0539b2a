#ifndef BIX_IMPROVE_IMPROVE_H_
#define BIX_IMPROVE_IMPROVE_H_

#include "base/job.h"
#include "base/random.h"
#include "method/incumbent.h"
#include "space/instance.h"

namespace bix {

// One thread's local search: the techniques that suit the instance, in turns.
// It ends only if none does. They feed the incumbent and prove nothing.
Job Improve(const Instance& instance, Random random, Incumbent& incumbent);

}  // namespace bix

#endif  // BIX_IMPROVE_IMPROVE_H_
