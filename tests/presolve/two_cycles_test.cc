#include <gmock/gmock.h>

#include <set>

#include "support/brute_force.h"
#include "support/cases.h"
#include "support/files.h"

namespace bix {
namespace {

using testing::HasSubstr;

void ForEachCase(const std::function<void(const Case&, int seed)>& check) {
  int decided_by_two = 0;
  for (int seed = 0; seed < Seeds(12'000) && !testing::Test::HasFailure();
       ++seed) {
    const Case without = RandomQuestion(seed);
    const Kind kind = without.problem.kind;
    if (!is_cyclic(kind) || is_trail(kind) || !without.graph.directed())
      continue;
    SCOPED_TRACE(testing::Message() << "seed " << seed);
    const Case c(without.graph, without.problem, /*two_cycles=*/true);
    decided_by_two += c.optimum != without.optimum ? 1 : 0;
    check(c, seed);
  }
  EXPECT_GT(decided_by_two, Seeds(100));
}

TEST(TwoCycles, AreProvedDecidedAndStartedFromAsBruteForceHasThem) {
  ForEachCase([](const Case& c, int seed) {
    const Result result = solve(c.graph, c.problem, {.threads = 1});
    ASSERT_TRUE(Proves(c, result));
    ASSERT_EQ(result.stop_reason, StopReason::kFinished);
    ASSERT_TRUE(Proves(c, solve(c.graph, c.problem,
                                {.threads = 1,
                                 .start = result.path,
                                 .start_edges = result.edges})));
    ASSERT_TRUE(Brackets(
        c, solve(c.graph, c.problem, {.threads = 1, .time_limit = 0})));
    for (const Weight target : TargetsAround(c, Random(seed)))
      ASSERT_TRUE(Decides(
          c, target,
          solve(c.graph, c.problem, {.threads = 1, .at_least = target})));
  });
}

TEST(TwoCycles, AreListedWithTheOtherOptima) {
  const Scratch scratch;
  ForEachCase([&](const Case& c, int /*seed*/) {
    if (!c.optimum) return;
    std::set<std::pair<std::vector<Vertex>, std::vector<std::int64_t>>> optima;
    ForEachRoute(c.graph, c.problem, [&](Route route, Weight value) {
      if (value != c.optimum) return;
      if (!uses_links(c.problem)) route.edges.clear();
      route = standard_route(c.graph, c.problem, route);
      optima.emplace(route.path, route.edges);
    });
    ASSERT_EQ(
        solve(c.graph, c.problem, {.threads = 1, .all = scratch / "all"}).count,
        optima.size());
  });
}

TEST(TwoCycles, OneCheckpointServesBothMeaningsButOneListDoesNot) {
  const Scratch scratch;
  const Graph graph = Graph::from_weighted_arcs(
      5, {{0, 1, 100}, {1, 0, 100}, {2, 3, 1}, {3, 4, 1}, {4, 2, 1}});
  Options options = {.checkpoint = scratch / "run"};
  const Problem three = {.kind = Kind::kCycle, .two_cycles = false};
  for (int run = 0; run < 2; ++run) {
    EXPECT_EQ(solve(graph, {Kind::kCycle}, options).weight, 200);
    EXPECT_EQ(solve(graph, three, options).weight, 3);
  }
  options.all = scratch / "all";
  EXPECT_EQ(solve(graph, three, options).count, 1);
  EXPECT_THAT(ErrorOf([&] { solve(graph, {Kind::kCycle}, options); }),
              HasSubstr("--no-two-cycles"));
}

TEST(TwoCycles, AreOfArcsAndNeverOfAnEdge) {
  const auto heaviest = [](const std::string& name, const std::string& text,
                           const ReadOptions& options = {}) {
    return ValueOf(
        solve(read_graph({name, text}, options).graph, {Kind::kCycle}));
  };
  EXPECT_EQ(heaviest("a.dot", "digraph { a -> b; b -> a }"), 2);
  EXPECT_EQ(
      heaviest("a.dot", "digraph { a -> b; b -> a }", {.undirected = true}),
      std::nullopt);
  EXPECT_EQ(heaviest("a.edges", "a b 3\nb a 3\n", {.directed = true}), 6);
  EXPECT_EQ(heaviest("a.edges", "a b 3\nb a 3\n"), std::nullopt);
  EXPECT_EQ(heaviest("a.mat", "0 1 0\n1 0 1\n0 1 0\n"), std::nullopt);
  EXPECT_EQ(heaviest("a.txt", "a -- b 9\nb -> c 1\n"), std::nullopt);
  EXPECT_EQ(heaviest("a.txt", "a -- b 9\na -> b 1\nb -> a 2\n"), 3);
  EXPECT_EQ(heaviest("a.map", "..>..\n"), std::nullopt);
  const Graph paired =
      read_graph({"a.dot", "digraph { a -> b [weight=2]; b -> a [weight=2] }"})
          .graph;
  EXPECT_EQ(solve(paired.with_vertex_weights({10, 5}, 1), {Kind::kCoil}).weight,
            55);
}

}  // namespace
}  // namespace bix
