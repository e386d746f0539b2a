#include "methods/local_search/first_answer.h"

#include "graph/edges.h"
#include "shapes.h"
#include "support/cases.h"

namespace bix {
namespace {

// The best that is offered within so much effort. Each offer must be valid.
Value FirstAnswer(const Graph& graph, const Problem& problem, Effort effort) {
  const Instance instance(graph, problem);
  Incumbent incumbent(instance);
  Value checked = kNoAnswer;
  for (Job job =
           local_search::OfferFirstAnswers(instance, Random(1), incumbent);
       effort > 0 && job.Resume(); effort -= job.effort()) {
    if (std::exchange(checked, incumbent.value()) == incumbent.value())
      continue;
    const Verdict verdict = verify(graph, problem, incumbent.best().path);
    EXPECT_TRUE(verdict.valid) << verdict.fault;
  }
  return incumbent.value();
}

TEST(FirstAnswers, AreValidAndMostlyOptimalInSmallCases) {
  int cases = 0;
  int optimal = 0;
  for (int seed = 0; seed < Seeds(1000) && !HasFailure(); ++seed) {
    SCOPED_TRACE(testing::Message() << "seed " << seed);
    const Case c = RandomCase(seed);
    if (!c.optimum || c.optimum == 0) continue;
    ++cases;
    optimal +=
        FirstAnswer(c.graph, c.problem, kMillisecond) == c.optimum ? 1 : 0;
  }
  EXPECT_GT(optimal, cases / 2);
}

TEST(FirstAnswers, FillMostOfALargeGraph) {
  for (const auto& [name, graph] : LargeGraphs(Seeds(6000) + 3000)) {
    if (graph.weighted()) continue;
    SCOPED_TRACE(name);
    const Effort linear = 8000 * graph.edge_count();
    for (const Kind kind : {Kind::kPath, Kind::kCycle})
      EXPECT_GT(FirstAnswer(graph, {kind}, linear), 0.7 * graph.vertex_count());
    for (const Kind kind : {Kind::kSnake, Kind::kCoil})
      EXPECT_GT(FirstAnswer(graph, {kind}, linear),
                0.25 * graph.vertex_count());
  }
}

TEST(FirstAnswers, KeepToArcsAndFixedEnds) {
  for (const auto& [name, graph] : LargeGraphs(2000)) {
    SCOPED_TRACE(name);
    Random random(1);
    std::vector<Edge> arcs = EdgesOf(graph);
    for (const Edge& arc : EdgesOf(graph)) {
      if (random.Chance(0.8)) arcs.push_back({arc.v, arc.u, arc.weight});
    }
    const Graph directed =
        Graph::from_weighted_arcs(graph.vertex_count(), arcs);
    const std::vector<Vertex> some =
        solve(directed, {}, {.threads = 1, .step_limit = 100'000}).path;
    for (const Problem& problem :
         {Problem{Kind::kPath, some.front(), some.back()},
          Problem{.to = some.back()}, Problem{Kind::kCycle}})
      EXPECT_GT(FirstAnswer(directed, problem, 10 * kMillisecond), 0);
  }
}

}  // namespace
}  // namespace bix
