#ifndef BIX_ELIMINATE_ORDER_H_
#define BIX_ELIMINATE_ORDER_H_

#include <limits>
#include <span>
#include <vector>

#include "base/job.h"
#include "base/random.h"
#include "bix/graph.h"

namespace bix {

struct EliminationOrder {
  std::vector<Vertex> vertices;
  // A rough forecast of the effort. Infinite if no order is narrow enough.
  double cost = std::numeric_limits<double>::infinity();
};

// Looks for an order in which to eliminate `vertices` that keeps every frontier
// small, and spends on that a fraction of what the best order will cost. A
// frontier of k vertices is taken to have `growth` to the k states.
Job FindOrder(const Graph& graph, std::span<const Vertex> vertices,
              double growth, Random& random, EliminationOrder& best);

}  // namespace bix

#endif  // BIX_ELIMINATE_ORDER_H_
