#ifndef BIX_METHODS_DETOURS_FIRST_TRAIL_H_
#define BIX_METHODS_DETOURS_FIRST_TRAIL_H_

#include "base/job.h"
#include "base/random.h"
#include "portfolio/incumbent.h"

namespace bix::detours {

// Of a few random vertices that may be that end, the one with the most exits.
Vertex BusyEnd(const LinkGraph& link_graph, Side side, Random& random);

// Offers a trail that takes near-linear time: it leaves out light paths until
// the rest can be walked in one go. That fails under a cap, and may miss a
// required vertex.
Job OfferFirstTrail(const Instance& instance, Random random,
                    Incumbent& incumbent);

}  // namespace bix::detours

#endif  // BIX_METHODS_DETOURS_FIRST_TRAIL_H_
