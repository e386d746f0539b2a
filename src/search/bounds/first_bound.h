#ifndef BIX_SEARCH_BOUNDS_FIRST_BOUND_H_
#define BIX_SEARCH_BOUNDS_FIRST_BOUND_H_

#include "model/instance.h"
#include "model/rules.h"

namespace bix {

// A bound on every answer, in near-linear time.
Value FirstBound(const Instance& instance, const Rules& rules);

// Whether RouteBound::OfWholeGraph() is better, but takes too long for that.
bool PutsOffFirstBound(const Instance& instance);

}  // namespace bix

#endif  // BIX_SEARCH_BOUNDS_FIRST_BOUND_H_
