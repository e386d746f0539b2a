#ifndef BIX_METHODS_LOCAL_SEARCH_IMPROVE_H_
#define BIX_METHODS_LOCAL_SEARCH_IMPROVE_H_

#include "base/job.h"
#include "base/random.h"
#include "model/instance.h"
#include "portfolio/incumbent.h"

namespace bix::local_search {

// One thread's local search: the techniques that suit the instance, in turns.
// It ends only if none does. They feed the incumbent and prove nothing.
Job Improve(const Instance& instance, Random random, Incumbent& incumbent);

}  // namespace bix::local_search

#endif  // BIX_METHODS_LOCAL_SEARCH_IMPROVE_H_
