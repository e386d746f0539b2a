// Reads a point of the model as an answer, by Hierholzer's algorithm (1873).
#include <algorithm>
#include <span>
#include <utility>
#include <vector>

#include "methods/branch_and_cut/model.h"

namespace bix::branch_and_cut {

Route Model::Walk(std::span<const double> point) const {
  std::vector<std::vector<int>> ways_in(nodes());
  for (int column = nodes(); column < first_counter_; ++column) {
    if (point[column] < 0.5) continue;
    ways_in[arcs_[column].v].push_back(column);
    if (!oriented_) ways_in[arcs_[column].u].push_back(column);
  }
  const auto fullest = static_cast<Vertex>(
      std::ranges::max_element(point.first(nodes())) - point.begin());

  // It goes backwards, and so is done with the nodes in their order. Each is
  // held with the column by which the answer leaves it.
  std::vector<std::pair<Vertex, int>> pending = {
      {anchor() != kNoVertex ? anchor() : fullest, -1}};
  std::vector<bool> used(first_counter_);
  Route route;
  while (!pending.empty()) {
    const auto [node, way_out] = pending.back();
    if (ways_in[node].empty()) {
      pending.pop_back();
      if (way_out < 0 || node == depot_) continue;
      route.path.push_back(node);
      if (network_ != nullptr && links_[way_out] >= 0)
        route.edges.push_back(links_[way_out]);
      continue;
    }
    const int column = ways_in[node].back();
    ways_in[node].pop_back();
    if (!used[column])
      pending.emplace_back(arcs_[column].u ^ arcs_[column].v ^ node, column);
    used[column] = true;
  }
  if (oriented_ || instance_.cyclic() || route.path.empty()) return route;
  const auto [from, to] = instance_.ends();
  const Vertex first = route.path.front();
  const Vertex last = route.path.back();
  if (network_ != nullptr ? !network_->IsEnd(kForward, first) ||
                                !network_->IsEnd(kBackward, last)
                          : last == from || first == to) {
    std::ranges::reverse(route.path);
    std::ranges::reverse(route.edges);
  }
  return route;
}

}  // namespace bix::branch_and_cut
