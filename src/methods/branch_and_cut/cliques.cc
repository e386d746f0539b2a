#include "methods/branch_and_cut/cliques.h"

#include <algorithm>
#include <cstdint>
#include <iterator>
#include <span>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_set.h"
#include "methods/branch_and_cut/tuning.h"

namespace bix::branch_and_cut {

std::vector<std::vector<Vertex>> SomeCliques(const Graph& graph) {
  std::int64_t steps_left = kCliqueStepsPerEdge * graph.edge_count();
  std::int64_t pairs_left = kCliquePairsPerEdge * graph.edge_count();
  const auto beside = [&](std::span<const Vertex> vertices, Vertex v) {
    std::vector<Vertex> both;
    std::ranges::set_intersection(vertices, graph.neighbors(v),
                                  std::back_inserter(both));
    steps_left -= std::ssize(vertices) + std::ssize(graph.neighbors(v));
    return both;
  };

  std::vector<std::vector<Vertex>> cliques;
  absl::flat_hash_set<std::vector<Vertex>> seen;
  for (Vertex u = 0; u < graph.vertex_count(); ++u) {
    for (const Vertex v : graph.neighbors(u)) {
      if (steps_left < 0 || pairs_left < 0) return cliques;
      if (u > v) continue;
      const std::vector<Vertex> thirds = beside(graph.neighbors(u), v);
      for (std::size_t i = 0; i < thirds.size();
           i += 1 + thirds.size() / (kStartsAtAnEdge + 1)) {
        std::vector<Vertex> clique = {u, v, thirds[i]};
        for (auto more = beside(thirds, thirds[i]); !more.empty();
             more = beside(more, clique.back()))
          clique.push_back(more[0]);
        std::ranges::sort(clique);
        if (!seen.insert(clique).second) continue;
        pairs_left -= std::ssize(clique) * std::ssize(clique);
        cliques.push_back(std::move(clique));
      }
    }
  }
  return cliques;
}

}  // namespace bix::branch_and_cut
