#include <array>
#include <utility>

#include "support/cases.h"

namespace bix {
namespace {

// The most that some amounts may be. The last is near the limit, for forty of
// them.
Weight RandomMost(Random& random) {
  return std::array<Weight, 5>{1, 4, 30, 1'000'000,
                               kMaxTotalWeight / 40}[random.Below(5)];
}

Weight RandomAmount(Weight most, Random& random) {
  return most <= 30 ? random.Below(most + 1)
                    : most / (1 + random.Below(3)) - random.Below(4);
}

Graph RandomMultigraph(Kind kind, Random& random) {
  const int most_links = is_trail(kind) ? 8 : 18;
  if (random.Chance(0.1)) {
    return !is_trail(kind) && random.Chance(0.5)
               ? Graph::cube(3)
               : random_grid(is_trail(kind) ? 2 : 3, 3, random.Below(20),
                             random.Bits());
  }
  const int count = 1 + random.Below(is_trail(kind) ? 7 : 10);
  Multigraph multigraph = {
      count,
      std::vector<Link>(std::min(random.Below(3 * count + 3), most_links))};
  if (random.Chance(0.7)) multigraph.decimals = 0;
  const Weight heaviest = RandomMost(random);
  const Weight dearest = RandomMost(random);
  const double arcs = std::array{0.0, 0.0, 0.5, 1.0}[random.Below(4)];
  const bool bipartite = random.Chance(0.2);
  const bool costs_are_weights = random.Chance(0.4);
  for (std::size_t i = 0; i < multigraph.links.size(); ++i) {
    Link& link = multigraph.links[i];
    link = {random.Below(count), random.Below(count),
            multigraph.decimals ? RandomAmount(heaviest, random) : 1,
            RandomAmount(dearest, random), random.Chance(arcs)};
    if (costs_are_weights) link.cost = link.weight;
    if (bipartite && link.u % 2 == link.v % 2 && count > 1)
      link.v = 1 - link.u % 2;
    if (i > 0 && random.Chance(0.1)) link = multigraph.links[i - 1];
  }
  return Graph::from_multigraph(std::move(multigraph));
}

}  // namespace

Case RandomQuestion(int seed) {
  Random random(seed);
  Problem problem = {static_cast<Kind>(random.Below(6))};
  Graph graph = RandomMultigraph(problem.kind, random);
  const auto some = [&](double chance, int most) {
    std::vector<Vertex> vertices;
    for (int i = random.Chance(chance) ? 1 + random.Below(most) : 0; i > 0;
         --i) {
      const Vertex v = random.Below(graph.vertex_count());
      if (!graph.blocked(v)) vertices.push_back(v);
    }
    return vertices;
  };
  for (const Vertex v : some(0.3, 1)) problem.from = v;
  problem.from_any = some(0.3, 3);
  if (!is_cyclic(problem.kind)) {
    for (const Vertex v : some(0.3, 1)) problem.to = v;
    problem.to_any = some(0.3, 3);
  }
  problem.via = some(0.3, 3);
  for (const Vertex v : some(0.2, 3))
    problem.conflicts.push_back({v, random.Below(graph.vertex_count())});
  if (random.Chance(0.3)) problem.max_length = random.Below(9);
  const auto links = graph.links();
  if (random.Chance(0.35)) {
    problem.budget = random.Below(3);
    const double share = random.Between(0, 1.1);
    for (const Link& link : *links)
      *problem.budget += random.Chance(share) ? link.cost : 0;
  }
  if (random.Chance(0.35)) {
    std::vector<Weight> weights(graph.vertex_count());
    const Weight heaviest = RandomMost(random);
    for (Weight& weight : weights) weight = RandomAmount(heaviest, random);
    graph = graph.with_vertex_weights(std::move(weights), 0);
  }
  return {std::move(graph), std::move(problem)};
}

}  // namespace bix
