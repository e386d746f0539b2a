#ifndef BIX_PRESOLVE_TWO_CYCLES_H_
#define BIX_PRESOLVE_TWO_CYCLES_H_

#include <vector>

#include "bix/graph.h"
#include "bix/problem.h"
#include "model/gap.h"
#include "model/user_extension.h"

namespace bix {

// The best answers that are two opposite arcs. Every other answer has three
// vertices or more, so one pass finds these, and the methods look for the rest.
struct TwoCycles {
  // `extension` may be null.
  // Without `only_best`, `routes` has all of them.
  static TwoCycles Of(const Graph& graph, const Problem& problem,
                      const UserExtension* extension, bool only_best = true);

  Value value = kNoAnswer;
  // All that have that value, each from a vertex that the problem names if any.
  std::vector<Route> routes = {};
};

}  // namespace bix

#endif  // BIX_PRESOLVE_TWO_CYCLES_H_
