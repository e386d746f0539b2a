#include "methods/elimination/skeleton.h"

#include <algorithm>
#include <utility>

#include "methods/elimination/tuning.h"

namespace bix::elimination {

Skeleton SkeletonOf(const Graph& graph, std::span<const Vertex> vertices) {
  Skeleton skeleton(graph.vertex_count());
  std::vector<bool> wanted(graph.vertex_count());
  for (const Vertex v : vertices) wanted[v] = true;
  for (const Vertex v : vertices) {
    for (const Vertex next : graph.neighbors(v)) {
      if (wanted[next]) skeleton[v].push_back(next);
      if (std::ssize(skeleton[v]) > kMostDegreeInSweep) return {};
    }
  }
  for (std::vector pending(vertices.begin(), vertices.end());
       !pending.empty();) {
    const Vertex v = pending.back();
    pending.pop_back();
    if (skeleton[v].size() > 2) continue;
    const auto ends = std::exchange(skeleton[v], {});
    for (const Vertex end : ends) {
      auto& around = skeleton[end];
      around.erase(std::ranges::find(around, v));
      for (const Vertex other : ends) {
        if (other != end && std::ranges::count(around, other) == 0)
          around.push_back(other);
      }
      pending.push_back(end);
    }
  }
  return skeleton;
}

}  // namespace bix::elimination
