#ifndef BIX_LOCAL_ADJACENCY_H_
#define BIX_LOCAL_ADJACENCY_H_

#include <span>
#include <vector>

#include "bix/graph.h"

namespace bix {

// Neighbour lists that, unlike a Graph's, may repeat a neighbour.
struct Adjacency {
  static Adjacency Of(const Graph& graph) {
    Adjacency adjacency;
    for (Vertex v = 0; v < graph.vertex_count(); ++v) {
      for (const Vertex next : graph.neighbors(v))
        adjacency.targets.push_back(next);
      adjacency.EndList();
    }
    return adjacency;
  }

  // Gives the next vertex all the targets added since the last call.
  void EndList() { offsets.push_back(static_cast<int>(targets.size())); }

  Vertex size() const { return static_cast<Vertex>(offsets.size()) - 1; }
  std::span<const Vertex> operator[](Vertex v) const {
    return {targets.data() + offsets[v], targets.data() + offsets[v + 1]};
  }

  std::vector<int> offsets = {0};
  std::vector<Vertex> targets;
  // The last few vertices may each stand for a stretch of a snake that lies
  // outside the graph, and cannot be given up. These are their lengths.
  std::vector<int> stretches;
};

}  // namespace bix

#endif  // BIX_LOCAL_ADJACENCY_H_
