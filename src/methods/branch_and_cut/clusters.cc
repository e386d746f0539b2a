#include "methods/branch_and_cut/clusters.h"

#include <algorithm>
#include <functional>
#include <numeric>
#include <utility>

#include "methods/branch_and_cut/tuning.h"

namespace bix::branch_and_cut {

// Kruskal's algorithm, which is single linkage.
std::vector<std::vector<Vertex>> Clusters(const Instance& instance) {
  struct Set {
    std::vector<Vertex> members;
    // The dearest link that it needs to hold together.
    Weight inner = 0;
    Weight outer = 0;
  };
  const LinkGraph& links = instance.link_graph();
  std::vector<int> by_cost(links.link_count());
  std::iota(by_cost.begin(), by_cost.end(), 0);
  std::ranges::stable_sort(by_cost, {},
                           [&](int n) { return links.link(n).cost; });
  std::vector<int> set_of(instance.graph().vertex_count());
  std::vector<Set> sets(set_of.size());
  for (Vertex v = 0; v < std::ssize(sets); ++v)
    sets[set_of[v] = v].members = {v};

  std::vector<Set> found;
  for (const int number : by_cost) {
    const auto& [u, v, weight, cost, directed] = links.link(number);
    auto [small, large] = std::pair(set_of[u], set_of[v]);
    if (small == large) continue;
    for (const Set* set : {&sets[small], &sets[large]}) {
      if (std::ssize(set->members) >= kFewestInCluster &&
          static_cast<double>(cost) >
              kClusterGap * static_cast<double>(set->inner) &&
          cost >= links.limits()[kCostCap] / kGapsInBudget)
        found.push_back({set->members, set->inner, cost});
    }
    if (sets[small].members.size() > sets[large].members.size())
      std::swap(small, large);
    for (const Vertex member : std::exchange(sets[small].members, {}))
      sets[set_of[member] = large].members.push_back(member);
    sets[large].inner = cost;
  }

  std::ranges::stable_sort(found, std::greater(), [](const Set& set) {
    return set.outer - set.inner;
  });
  found.resize(std::min(found.size(), kMostClusters));
  std::vector<std::vector<Vertex>> clusters;
  for (Set& set : found)
    std::ranges::sort(clusters.emplace_back(std::move(set.members)));
  return clusters;
}

}  // namespace bix::branch_and_cut
