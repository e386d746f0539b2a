#ifndef BIX_PRESOLVE_THINNING_H_
#define BIX_PRESOLVE_THINNING_H_

#include <utility>
#include <vector>

#include "graph/edges.h"
#include "model/instance.h"

namespace bix {

// The instance without some edges that no answer above `cutoff` uses. Vertices
// keep their numbers. For snakes and coils, an edge goes only with one of its
// vertices, so that no chord is lost.
struct Thinning {
  Thinning(const Instance& whole, std::vector<Edge> edges, Value cutoff)
      : graph(GraphLike(whole.graph(), whole.graph().vertex_count(),
                        std::move(edges))),
        instance(graph, whole.problem()),
        cutoff(cutoff) {}
  Thinning(const Thinning&) = delete;

  // Whether it has every edge of an answer.
  bool Holds(const std::vector<Vertex>& path) const {
    for (std::size_t i = instance.cyclic() ? 0 : 1; i < path.size(); ++i) {
      if (!graph.leads_to(path[(i + path.size() - 1) % path.size()], path[i]))
        return false;
    }
    return true;
  }

  const Graph graph;
  const Instance instance;
  const Value cutoff;
};

}  // namespace bix

#endif  // BIX_PRESOLVE_THINNING_H_
