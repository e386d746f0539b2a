#ifndef BIX_VERIFY_STANDARD_FORM_H_
#define BIX_VERIFY_STANDARD_FORM_H_

#include "bix/graph.h"
#include "bix/problem.h"

namespace bix {

// standard_route(), but with no use of a cube's symmetries: the same answer,
// perhaps reversed or from another vertex.
Route StandardReading(const Graph& graph, const Problem& problem, Route route);

}  // namespace bix

#endif  // BIX_VERIFY_STANDARD_FORM_H_
