#ifndef BIX_METHODS_LOCAL_SEARCH_REHEATING_H_
#define BIX_METHODS_LOCAL_SEARCH_REHEATING_H_

#include "base/job.h"
#include "base/random.h"
#include "model/instance.h"
#include "portfolio/incumbent.h"

namespace bix::local_search {

// Anneals the best answer again and again, without end, each time at a random
// heat. For snakes and coils with no weights, conflicts or fixed vertices.
Job Reheat(const Instance& instance, Random random, Incumbent& incumbent);

}  // namespace bix::local_search

#endif  // BIX_METHODS_LOCAL_SEARCH_REHEATING_H_
