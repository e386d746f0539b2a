#include "methods/branch_and_cut/rounding.h"

#include <algorithm>
#include <functional>
#include <span>
#include <utility>
#include <vector>

#include "methods/branch_and_cut/tuning.h"

namespace bix::branch_and_cut {

Guide RoundToGuide(const Model& model, std::span<const double> point,
                   Random& random) {
  const Graph& graph = model.instance().graph();
  std::vector<std::pair<double, int>> used;
  for (int column = model.nodes(); column < model.columns(); ++column) {
    const Edge& arc = model.arc(column);
    if (point[column] > kLeastUseInGuide &&
        std::max(arc.u, arc.v) < graph.vertex_count())
      used.emplace_back(point[column] + random.Between(0, kGuideNoise), column);
  }
  std::ranges::sort(used, std::greater());
  Guide guide(graph.vertex_count(), {kNoVertex, kNoVertex});
  for (const auto& [use, column] : used) {
    const auto [u, v, weight] = model.arc(column);
    Vertex& out =
        guide[u][graph.directed() || guide[u][1] == kNoVertex ? 1 : 0];
    Vertex& in = guide[v][graph.directed() || guide[v][1] != kNoVertex ? 0 : 1];
    if (out != kNoVertex || in != kNoVertex) continue;
    out = v;
    in = u;
  }
  return guide;
}

}  // namespace bix::branch_and_cut
