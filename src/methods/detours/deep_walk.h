#ifndef BIX_METHODS_DETOURS_DEEP_WALK_H_
#define BIX_METHODS_DETOURS_DEEP_WALK_H_

#include "base/job.h"
#include "base/random.h"
#include "portfolio/incumbent.h"

namespace bix::detours {

// A first answer in a large graph, in linear time. The stack of a depth-first
// search that tries each link once is a route, and soon a long one. This offers
// it whenever it is an answer that is much better than the last.
Job OfferDeepWalk(const Instance& instance, Random random,
                  Incumbent& incumbent);

}  // namespace bix::detours

#endif  // BIX_METHODS_DETOURS_DEEP_WALK_H_
