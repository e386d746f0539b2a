#ifndef BIX_GRAPH_COLOURING_H_
#define BIX_GRAPH_COLOURING_H_

#include <optional>
#include <utility>
#include <vector>

#include "bix/graph.h"

namespace bix {

// 1 or -1 for each vertex, so that neighbours differ; nothing if none can be.
inline std::optional<std::vector<int>> TwoColouring(const Graph& graph) {
  std::vector<int> colour(graph.vertex_count());
  std::vector<Vertex> pending;
  for (Vertex root = 0; root < graph.vertex_count(); ++root) {
    if (colour[root] != 0) continue;
    colour[root] = 1;
    for (pending = {root}; !pending.empty();) {
      const Vertex v = pending.back();
      pending.pop_back();
      for (const Vertex next : graph.neighbors(v)) {
        if (colour[next] == colour[v]) return std::nullopt;
        if (std::exchange(colour[next], -colour[v]) == 0)
          pending.push_back(next);
      }
    }
  }
  return colour;
}

}  // namespace bix

#endif  // BIX_GRAPH_COLOURING_H_
