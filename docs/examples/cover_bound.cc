// What the cover bound saves on networks of hubs, whose other vertices each
// have three hubs for neighbours.
#include "cover_bound.h"

#include <iostream>
#include <memory>
#include <random>

namespace {

bix::Graph HubNetwork(unsigned seed) {
  constexpr bix::Vertex kHubs = 10;
  constexpr bix::Vertex kVertices = 34;
  std::mt19937 random(seed);
  std::vector<bix::Edge> edges;
  for (bix::Vertex v = 1; v < kVertices; ++v) {
    for (int i = 0; i < 3; ++i)
      edges.push_back(
          {v, static_cast<bix::Vertex>(random() % std::min(v, kHubs))});
  }
  return bix::Graph::from_edges(kVertices, edges);
}

}  // namespace

int main() {
  for (unsigned seed = 1; seed <= 5; ++seed) {
    const bix::Graph graph = HubNetwork(seed);
    bix::Options options = {.algorithm = bix::Algorithm::kBixdfbnb,
                            .threads = 1};
    const bix::Result plain = bix::solve(graph, {bix::Kind::kCycle}, options);
    options.extension = [&] { return std::make_unique<CoverBound>(graph); };
    const bix::Result bounded = bix::solve(graph, {bix::Kind::kCycle}, options);
    if (bounded.length != plain.length) return 1;
    std::cout << "length " << *plain.length << ": " << plain.expansions
              << " expansions without the bound, " << bounded.expansions
              << " with it\n";
  }
}
