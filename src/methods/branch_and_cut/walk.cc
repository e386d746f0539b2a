// Reads a point of the model as an answer.
#include <algorithm>
#include <span>
#include <utility>
#include <vector>

#include "local/balance.h"
#include "methods/branch_and_cut/model.h"

namespace bix::branch_and_cut {

Route Model::Walk(std::span<const double> point) const {
  std::vector<OptionalLink> links;
  for (int column = nodes(); column < first_counter_; ++column)
    links.push_back({arcs_[column].u, arcs_[column].v, point[column] > 0.5});
  const auto fullest = static_cast<Vertex>(
      std::ranges::max_element(point.first(nodes())) - point.begin());
  Route route;
  for (const auto& [node, way_out] :
       EulerCircuit(links, nodes(), oriented_,
                    anchor() != kNoVertex ? anchor() : fullest)) {
    if (node == depot_) continue;
    route.path.push_back(node);
    if (uses_links(instance_.problem()) && link(nodes() + way_out) >= 0)
      route.edges.push_back(link(nodes() + way_out));
  }
  if (oriented_ || instance_.cyclic() || route.path.empty()) return route;
  if (!instance_.MayEnd(kForward, route.path.front()) ||
      !instance_.MayEnd(kBackward, route.path.back())) {
    std::ranges::reverse(route.path);
    std::ranges::reverse(route.edges);
  }
  return route;
}

}  // namespace bix::branch_and_cut
