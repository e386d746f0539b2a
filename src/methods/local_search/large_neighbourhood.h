// Large neighbourhood search. A stretch is cut out of an answer, which leaves a
// small gap, and BiXDFBnB closes that gap as well as it can be closed. An
// equally long stretch is taken too, so that the answer drifts and makes room
// for gains.
#ifndef BIX_METHODS_LOCAL_SEARCH_LARGE_NEIGHBOURHOOD_H_
#define BIX_METHODS_LOCAL_SEARCH_LARGE_NEIGHBOURHOOD_H_

#include "base/job.h"
#include "base/random.h"
#include "model/instance.h"
#include "portfolio/incumbent.h"

namespace bix::local_search {

// Works on the incumbent without end, or on a short answer of its own until
// there is one. The instance must have no conflicts.
Job SearchLargeNeighbourhoods(const Instance& instance, Random random,
                              Incumbent& incumbent);

}  // namespace bix::local_search

#endif  // BIX_METHODS_LOCAL_SEARCH_LARGE_NEIGHBOURHOOD_H_
