#ifndef BIX_GRAPH_EDGES_H_
#define BIX_GRAPH_EDGES_H_

#include <algorithm>
#include <vector>

#include "bix/graph.h"

namespace bix {

// Of the step to successors(u)[i]. Without arcs, that needs no search.
inline Weight WeightOnward(const Graph& graph, Vertex u, std::size_t i) {
  return graph.weighted() && !graph.directed()
             ? graph.weights(u)[i]
             : graph.weight(u, graph.successors(u)[i]);
}

// Each edge once, from its lower end, or each arc.
inline std::vector<Edge> EdgesOf(const Graph& graph) {
  std::vector<Edge> edges;
  edges.reserve(graph.edge_count());
  for (Vertex u = 0; u < graph.vertex_count(); ++u) {
    const auto onward = graph.successors(u);
    for (std::size_t i = 0; i < onward.size(); ++i) {
      if (graph.directed() || u < onward[i])
        edges.push_back({u, onward[i], WeightOnward(graph, u, i)});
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
