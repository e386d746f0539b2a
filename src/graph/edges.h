#ifndef BIX_GRAPH_EDGES_H_
#define BIX_GRAPH_EDGES_H_

#include <algorithm>
#include <vector>

#include "bix/graph.h"

namespace bix {

// Each edge once, from its lower end, or each arc.
inline std::vector<Edge> EdgesOf(const Graph& graph) {
  std::vector<Edge> edges;
  edges.reserve(graph.edge_count());
  for (Vertex u = 0; u < graph.vertex_count(); ++u) {
    for (const Vertex v : graph.successors(u)) {
      if (graph.directed() || u < v)
        edges.push_back({u, v, graph.weight(u, v)});
    }
  }
  return edges;
}

inline int HighestDegree(const Graph& graph) {
  std::size_t highest = 0;
  for (Vertex v = 0; v < graph.vertex_count(); ++v)
    highest = std::max(highest, graph.neighbors(v).size());
  return static_cast<int>(highest);
}

// A graph that is directed and weighted as `model` is.
inline Graph GraphLike(const Graph& model, std::int64_t vertex_count,
                       std::vector<Edge> edges) {
  if (model.weighted()) {
    return (model.directed() ? Graph::from_weighted_arcs
                             : Graph::from_weighted_edges)(
        vertex_count, std::move(edges), model.decimals(), {});
  }
  return (model.directed() ? Graph::from_arcs : Graph::from_edges)(
      vertex_count, std::move(edges), {});
}

}  // namespace bix

#endif  // BIX_GRAPH_EDGES_H_
