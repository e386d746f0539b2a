#include "presolve/twins.h"

#include "support/cases.h"
#include "support/test_bed.h"

namespace bix {
namespace {

// Classes of twins, some adjacent, in a random pattern.
struct BlowUp {
  explicit BlowUp(int seed) : random(seed), directed(random.Chance(0.5)) {
    for (int i = 0; i < 5; ++i) class_of.push_back(1 + random.Below(3));
    for (auto& row : weights) {
      for (Weight& weight : row)
        weight =
            random.Chance(0.6) ? (seed % 2 == 0 ? 1 : random.Below(5)) : -1;
    }
    weights[0][0] = -1;
    problem = {random.Chance(0.5) ? Kind::kPath : Kind::kCycle};
    if (random.Chance(0.4)) problem.from = random.Below(6);
    if (random.Chance(0.4) && problem.kind == Kind::kPath)
      problem.to = random.Below(6);
  }

  Graph With(int large) const {
    std::vector<int> classes = class_of;
    classes.resize(class_of.size() + large, 0);
    std::vector<Edge> edges;
    for (Vertex u = 0; u < std::ssize(classes); ++u) {
      for (Vertex v = 0; v < std::ssize(classes); ++v) {
        if (const Weight weight = weights[classes[u]][classes[v]]; weight >= 0)
          edges.push_back({u, v, weight});
      }
    }
    return (directed ? Graph::from_weighted_arcs : Graph::from_weighted_edges)(
        std::ssize(classes), edges, 0, {});
  }

  Random random;
  bool directed;
  std::vector<int> class_of;
  std::array<std::array<Weight, 4>, 4> weights = {};
  Problem problem;
};

TEST(Twins, TheirTrailHasTheOptimumOfBruteForce) {
  int exact = 0;
  for (int seed = 0; seed < Seeds(150); ++seed) {
    const BlowUp blow_up(seed);
    const Case c(blow_up.With(6), blow_up.problem);
    TestBed bed(c.graph, c.problem);
    std::unique_ptr<Reduction> twins;
    for (Job job = FindTrailOfTwins(bed.instance, twins, /*edges_per_link=*/0);
         job.Resume();) {
    }
    if (!twins) continue;
    const Result trail =
        solve(twins->graph(), twins->problem(), {.threads = 1});
    ASSERT_GE(trail.weight, c.optimum) << "seed " << seed;
    const std::vector<Vertex> path =
        twins->Lift({trail.path, trail.edges}).path;
    if (path.empty()) {
      // Only a circuit through one or two vertices is no answer.
      ASSERT_TRUE(!trail.length ||
                  (c.problem.kind == Kind::kCycle && trail.length <= 4))
          << "seed " << seed;
      continue;
    }
    // With weights, vertices may be taken for twins that are not.
    const bool tight = trail.weight == verify(c.graph, c.problem, path).weight;
    ASSERT_TRUE(tight || seed % 2 == 1) << "seed " << seed;
    exact += tight ? 1 : 0;
  }
  EXPECT_GT(exact, Seeds(150) / 3);
}

TEST(Twins, ProveAChainOfWords) {
  Random random(1);
  std::vector<Edge> words(400);
  for (Edge& word : words) word = {random.Below(8), random.Below(8)};
  std::vector<Edge> follows;
  Multigraph letters = {8};
  for (Vertex u = 0; u < std::ssize(words); ++u) {
    letters.links.push_back({words[u].u, words[u].v, 1, 1, true});
    for (Vertex v = 0; v < std::ssize(words); ++v) {
      if (words[u].v == words[v].u) follows.push_back({u, v});
    }
  }
  const Result result =
      solve(Graph::from_arcs(std::ssize(words), follows), {}, {.threads = 1});
  EXPECT_EQ(result.proved_by, "twins");
  EXPECT_EQ(*result.length + 1,
            solve(Graph::from_multigraph(letters), {Kind::kTrail}).length);
}

}  // namespace
}  // namespace bix
