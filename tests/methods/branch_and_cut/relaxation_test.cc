#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include "bix/solve.h"
#include "cli/host.h"
#include "graph/edges.h"
#include "methods/bixdfbnb/method.h"
#include "methods/branch_and_cut/method.h"
#include "methods/elimination/method.h"
#include "presolve/thinning.h"
#include "support/brute_force.h"
#include "support/cases.h"
#include "support/test_bed.h"

#include <array>

namespace bix::branch_and_cut {
namespace {

// The root's cuts, with an answer to beat, and no branching.
void ReduceFor(TestBed& bed) {
  const auto relaxation = bed.Make(kMethod);
  if (!relaxation) return;
  relaxation->Begin();
  for (int turn = 0; turn < 200 && !bed.incumbent.thinning() &&
                     relaxation->Synchronize().width > 0;
       ++turn) {
    const Incumbent unproved(bed.instance);
    Round round({.effort = 1}, unproved);
    relaxation->Run({round});
  }
}

// Leaves out random edges, or vertices, that one optimal answer does not use.
std::shared_ptr<const Thinning> RandomlyThinned(const Case& c,
                                                const Instance& instance,
                                                Random random) {
  std::vector<Vertex> best;
  ForEachAnswer(c.graph, c.problem,
                [&](const std::vector<Vertex>& path, Weight value) {
                  if (value == c.optimum) best = path;
                });
  std::vector<bool> lost(c.graph.vertex_count());
  for (Vertex v = 0; v < c.graph.vertex_count(); ++v)
    lost[v] = std::ranges::count(best, v) == 0 && random.Chance(0.5);
  std::vector<Edge> edges = EdgesOf(c.graph);
  std::erase_if(edges,
                [&](const Edge& edge) { return lost[edge.u] || lost[edge.v]; });
  return std::make_shared<const Thinning>(instance, std::move(edges),
                                          kNoAnswer);
}

TEST(Thinning, KeepsEveryAnswerAboveItsCutoff) {
  int reduced_count = 0;
  for (int seed = 0; seed < Seeds(3000) && !HasFailure(); ++seed) {
    const Case c = seed % 2 == 0 ? RandomSymmetricCase(seed) : RandomCase(seed);
    TestBed bed(c.graph, c.problem, {.threads = 1, .at_least = c.optimum});
    ReduceFor(bed);
    const auto thinning = bed.incumbent.thinning();
    if (!thinning) continue;
    ++reduced_count;
    ForEachAnswer(
        c.graph, c.problem, [&](const std::vector<Vertex>& path, Weight value) {
          ASSERT_TRUE(value <= thinning->cutoff() ||
                      verify(thinning->graph(), c.problem, path).valid)
              << "seed " << seed;
        });
  }
  EXPECT_GE(reduced_count, Seeds(3000) / 200);
}

TEST(Thinning, SearchAndEliminationFollowItAtAnyPoint) {
  for (int seed = 0; seed < Seeds(2000) && !HasFailure(); ++seed) {
    SCOPED_TRACE(testing::Message() << "seed " << seed);
    const Case c = RandomCase(seed);
    for (const MethodKind* kind : {&bixdfbnb::kMethod, &elimination::kMethod}) {
      TestBed bed(c.graph, c.problem);
      auto method = bed.Make(*kind);
      if (!method) continue;
      method->Begin();
      bed.Turn(*method, Random(seed).Below(3000));
      bed.incumbent.Thin(RandomlyThinned(c, bed.instance, Random(seed)));
      bed.Turn(*method, Random(seed).Below(3000));
      if (const State saved = method->As<Saving>()->Save();
          !saved.is_null() && seed % 2 == 0)
        (method = bed.Make(*kind))->As<Saving>()->Load(saved);
      while (method->Synchronize().width > 0) bed.Turn(*method, kSecond);
      ASSERT_EQ(bed.incumbent.value(), c.optimum.value_or(kNoAnswer))
          << method->name();
      ASSERT_TRUE(!c.optimum ||
                  verify(c.graph, c.problem, bed.incumbent.best().path).valid);
    }
  }
}

// Too large for brute force, and so large enough to branch. Some have a
// symmetry.
Graph Middling(Random& random) {
  const int half = 11 + random.Below(6);
  const bool mirrored = random.Chance(0.4);
  const Weight heaviest =
      std::array<Weight, 4>{0, 3, 1000, kMaxTotalWeight / 32}[random.Below(4)];
  std::vector<Edge> edges;
  while (std::ssize(edges) < 4 * half) {
    const Edge edge = {
        random.Below(2 * half), random.Below(2 * half),
        heaviest == 0 ? 1 : heaviest / (1 + random.Below(4)) - random.Below(2)};
    edges.push_back({edge.u, edge.v, std::max<Weight>(edge.weight, 0)});
    if (mirrored)
      edges.push_back({edge.u ^ 1, edge.v ^ 1, edges.back().weight});
  }
  if (random.Chance(0.7)) return Graph::from_weighted_edges(2 * half, edges);
  for (const Edge& arc : std::vector(edges)) {
    if ((arc.u / 2 + arc.v / 2) % 3 > 0)
      edges.push_back({arc.v, arc.u, arc.weight});
  }
  return Graph::from_weighted_arcs(2 * half, edges);
}

TEST(ParallelRelaxation, AgreesWithTheSearch) {
  for (int seed = 0; seed < Seeds(120) && !HasFailure(); ++seed) {
    SCOPED_TRACE(testing::Message() << "seed " << seed);
    Random random(seed);
    const Graph graph = Middling(random);
    Problem problem = {static_cast<Kind>(seed % 4)};
    if (random.Chance(0.3)) problem.from = 0;
    for (int i = random.Chance(0.3) ? 6 : 0; i > 0; --i)
      problem.conflicts.push_back({random.Below(20), random.Below(20)});
    const Value optimum = ValueOf(solve(graph, problem,
                                        {.algorithm = Algorithm::kBixdfbnb,
                                         .symmetry = false,
                                         .threads = 1}))
                              .value_or(kNoAnswer);
    // With threads to spare, a subproblem is split many ways.
    const int threads = std::array{1, 2, 3, 20}[seed / 4 % 4];
    cli::WithThreads(threads, [&] {
      TestBed bed(graph, problem, {.threads = threads});
      EXPECT_EQ(bed.Finish(*bed.Make(kMethod)), optimum);
      EXPECT_EQ(bed.incumbent.value(), optimum);

      // And the search, with its symmetries, on what the relaxation leaves.
      if (optimum <= 0) return;
      TestBed pair(graph, problem, {.threads = threads, .at_least = optimum});
      ReduceFor(pair);
      pair.Finish(*pair.Make(bixdfbnb::kMethod));
      EXPECT_EQ(pair.incumbent.value(), optimum);
    });
  }
}

// Tasks that start after the end of a round must not spawn others.
TEST(SlowRelaxation, ManyThreadsEndTheirTurn) {
  constexpr int kThreads = 32;
  const Graph grid = Graph::grid(9, 9);
  cli::WithThreads(kThreads, [&] {
    TestBed bed(grid, {Kind::kSnake}, {.threads = kThreads});
    const auto method = bed.Make(kMethod);
    method->Begin();
    while (ReportOf(*method).pieces < kThreads) {
      ASSERT_GT(method->Synchronize().width, 0);
      ASSERT_LT(bed.Turn(*method, kMillisecond).effort,
                kThreads * 20 * kMillisecond);
    }
  });
}

}  // namespace
}  // namespace bix::branch_and_cut
