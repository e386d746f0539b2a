#include "search/bounds/first_bound.h"

#include <algorithm>

#include "search/bounds/chain.h"
#include "search/bounds/gap_bound.h"
#include "search/bounds/packing.h"
#include "search/bounds/route_bound.h"

namespace bix {

Value FirstBound(const Instance& instance, const Rules& rules) {
  const Rules first = ForFirstBound(instance.traits(), rules);
  if (PutsOffFirstBound(instance)) return SumOfWeights(instance);
  if (instance.on_links()) return RouteBound(instance, first).OfWholeGraph();
  const Graph& graph = instance.graph();
  Value bound = GapBound(instance, first).OfWholeGraph();
  if (rules.chain)
    bound = std::min(bound, ChainBound(instance, graph).OfWholeGraph());
  if (rules.packing)
    bound = std::min(bound, MostVerticesWithSpread(graph.dimension(),
                                                   instance.problem().spread) -
                                (instance.cyclic() ? 0 : 1));
  return bound;
}

bool PutsOffFirstBound(const Instance& instance) {
  return instance.on_links() && instance.size_past_large() > 0;
}

}  // namespace bix
