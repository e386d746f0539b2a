#include "support/prize_cases.h"

#include <cmath>
#include <complex>
#include <vector>

#include "base/random.h"

namespace bix {

std::pair<Graph, Problem> RandomOrienteering(int points, int seed) {
  Random random(seed);
  const auto point_within = [&](double side) {
    const double x = random.Between(0, side);
    return std::complex(x, random.Between(0, side));
  };
  std::vector<std::complex<double>> centres(1 + random.Below(4));
  for (auto& centre : centres) centre = point_within(100);
  std::vector<std::complex<double>> places;
  std::vector<Weight> prizes;
  Multigraph links = {points};
  const int most_prize = random.Chance(0.3) ? 1 : 50;
  for (Vertex v = 0; v < points; ++v) {
    places.push_back(centres[random.Below(std::ssize(centres))] +
                     point_within(20));
    prizes.push_back(1 + random.Below(most_prize));
    for (Vertex u = 0; u < v; ++u) {
      const Weight cost = std::lround(std::abs(places[u] - places[v]));
      if (random.Chance(0.9)) links.links.push_back({u, v, 1, cost});
      if (random.Chance(0.05)) links.links.push_back({u, v, 1, cost + 1});
    }
  }
  Problem problem = {.kind = random.Chance(0.5) ? Kind::kCycle : Kind::kPath,
                     .budget = 30 + random.Below(150)};
  if (random.Chance(0.7)) problem.from = 0;
  if (problem.kind == Kind::kPath && random.Chance(0.5)) problem.to = 1;
  if (random.Chance(0.2)) problem.via = {2};
  return {Graph::from_multigraph(links).with_vertex_weights(prizes, 0),
          problem};
}

}  // namespace bix
