#include <gmock/gmock.h>

#include <set>

#include "graph/edges.h"
#include "graph/question.h"
#include "methods/blocks/tuning.h"
#include "planned_solve.h"
#include "solve/listing/line_file.h"
#include "support/brute_force.h"
#include "support/cases.h"
#include "support/files.h"
#include "support/ranks.h"

namespace bix {
namespace {

using testing::HasSubstr;

// The steps of an answer, whichever way it is listed.
using Outline = std::set<std::pair<Vertex, Vertex>>;

Outline OutlineOf(const std::vector<Vertex>& path, Kind kind) {
  Outline outline = {{path.back(), path.back()}};
  if (path.size() > 1) outline.clear();
  for (std::size_t i = is_cyclic(kind) ? 0 : 1; i < path.size(); ++i)
    outline.insert(
        std::minmax(path[(i + path.size() - 1) % path.size()], path[i]));
  return outline;
}

std::multiset<Outline> Expected(const Case& c) {
  std::set<Outline> all;
  ForEachAnswer(c.graph, c.problem,
                [&](const std::vector<Vertex>& path, Weight value) {
                  if (value == c.optimum)
                    all.insert(OutlineOf(path, c.problem.kind));
                });
  return {all.begin(), all.end()};
}

std::multiset<Outline> Listed(const Case& c,
                              const std::filesystem::path& file) {
  std::multiset<Outline> all;
  if (Contents(file).empty()) return all;
  for (const Solution& solution :
       read_solutions(Source::from_file(file), c.graph)) {
    EXPECT_EQ(verify(c.graph, c.problem, solution.path).weight, c.optimum);
    all.insert(OutlineOf(solution.path, c.problem.kind));
  }
  return all;
}

// Lists of a whole cube with free ends are up to symmetry, and are tested
// apart.
void ForEachCase(int count,
                 const std::function<void(const Case&, int seed)>& check) {
  for (int seed = 0; seed < Seeds(count) && !testing::Test::HasFailure();
       ++seed) {
    SCOPED_TRACE(testing::Message() << "seed " << seed);
    const Case c = seed % 5 == 0   ? RandomCubeCase(seed)
                   : seed % 5 == 1 ? RandomSymmetricCase(seed)
                                   : RandomCase(seed);
    if (!CopiesCountAsOne(c.graph, c.problem) && Expected(c).size() < 500)
      check(c, seed);
  }
}

TEST(ParallelListing, MatchesBruteForceAtEveryThreadCount) {
  const Scratch scratch;
  ForEachCase(900, [&](const Case& c, int seed) {
    Options options = {.policy = static_cast<Policy>(seed % 4),
                       .threads = seed % 9 < 6 ? 1 : seed % 9 - 4,
                       .all = scratch / "all"};
    if (seed % 2 == 0) options.algorithm = Algorithm::kBixdfbnb;
    if (seed % 13 == 0) {
      for (const Weight target : TargetsAround(c, Random(seed))) {
        options.at_least = target;
        for (const Result& result :
             SolveOnRanks(2, c.graph, c.problem, options))
          ASSERT_TRUE(Decides(c, target, result));
      }
      options.at_least.reset();
    }
    const std::vector<Result> results =
        seed % 13 == 0 ? SolveOnRanks(3, c.graph, c.problem, options)
                       : std::vector{SolveWith(c.graph, c.problem, options)};
    for (const Result& result : results) {
      ASSERT_TRUE(Proves(c, result));
      ASSERT_TRUE(result.count_complete);
    }
    ASSERT_EQ(results[0].count, Expected(c).size());
    ASSERT_EQ(Listed(c, options.all), Expected(c));
  });
}

// The graph with nearly equal weights, or with twins of its first vertex.
Graph Reducible(const Graph& graph, int seed) {
  Random random(seed);
  std::vector<Edge> edges = EdgesOf(graph);
  Vertex count = graph.vertex_count();
  if (seed % 2 == 0) {
    for (Edge& edge : edges) edge.weight = 1'000'000'000'000 + random.Below(2);
    return (graph.directed() ? Graph::from_weighted_arcs
                             : Graph::from_weighted_edges)(count, edges, 0, {});
  }
  for (Edge& edge : edges) edge.weight %= 10;
  for (const std::vector<Edge> own = edges;
       count < std::min(graph.vertex_count() + 3, 11); ++count) {
    for (const auto& [u, v, weight] : own) {
      if (u == 0 || v == 0)
        edges.push_back({u == 0 ? count : u, v == 0 ? count : v, weight});
    }
  }
  return GraphLike(graph, count, edges);
}

TEST(Listing, NoReductionLosesAnAnswer) {
  const Scratch scratch;
  ForEachCase(150, [&](const Case& plain, int seed) {
    const Case c(Reducible(plain.graph, seed), plain.problem);
    if (c.optimum <= 0 || Expected(c).size() >= 500) return;
    const Graph padded =
        GraphLike(c.graph, blocks::kFewestVertices, EdgesOf(c.graph));
    for (const Graph* graph : {&c.graph, &padded}) {
      ASSERT_TRUE(
          solve(*graph, c.problem, {.threads = 1, .all = scratch / "all"})
              .count_complete);
      ASSERT_EQ(Listed(c, scratch / "all"), Expected(c));
    }
  });
}

TEST(Listing, AResumedRunNeitherLosesNorRepeatsAnAnswer) {
  const Scratch scratch;
  ForEachCase(200, [&](const Case& c, int seed) {
    Options options = {.threads = 1,
                       .expansion_limit = 1,
                       .checkpoint = scratch / std::to_string(seed),
                       .all = scratch / ("all" + std::to_string(seed))};
    Result result;
    for (; !result.count_complete; *options.expansion_limit *= 2) {
      result = SolveWith(c.graph, c.problem, options);
      ASSERT_EQ(result.count, Listed(c, options.all).size());
      ASSERT_EQ(result.count_complete,
                result.stop_reason == StopReason::kFinished);
      // As a kill would leave it.
      if (!result.count_complete && result.status == Status::kOptimal)
        scratch.Write(options.all.filename(), Contents(options.all) + "{\"pa");
    }
    ASSERT_EQ(Listed(c, options.all), Expected(c));
    ASSERT_EQ(SolveWith(c.graph, c.problem, options).count, result.count);
  });
}

TEST(Listing, AResumedProofAndItsListShareTheExpansionLimit) {
  const Scratch scratch;
  const Graph cube = Graph::cube(6);
  const Problem problem = {Kind::kSnake};
  Options options = {.algorithm = Algorithm::kBixdfbnb, .threads = 1};
  const std::int64_t proof = solve(cube, problem, options).expansions;
  options.checkpoint = scratch / "c";
  options.all = scratch / "all";
  options.expansion_limit = 1;
  const std::int64_t before = solve(cube, problem, options).expansions;
  options.expansion_limit = proof + proof / 10;
  const Result result = solve(cube, problem, options);
  EXPECT_EQ(result.status, Status::kOptimal);
  EXPECT_EQ(result.stop_reason, StopReason::kExpansionLimit);
  EXPECT_EQ(result.expansions - before, options.expansion_limit);
}

TEST(Listing, CubesHaveTheirPublishedCounts) {
  const Scratch scratch;
  const auto count = [&](int dimension, const Problem& problem,
                         Algorithm algorithm = Algorithm::kAuto) {
    return solve(Graph::cube(dimension), problem,
                 {.algorithm = algorithm, .all = scratch / "all"})
        .count;
  };
  for (const Algorithm algorithm :
       {Algorithm::kBixdfbnb, Algorithm::kSubcubes}) {
    EXPECT_EQ(count(5, {Kind::kSnake}, algorithm), 4);
    EXPECT_EQ(count(6, {Kind::kSnake}, algorithm), 1);
    EXPECT_EQ(count(6, {Kind::kCoil}, algorithm), 4);
  }
  EXPECT_EQ(count(4, {Kind::kCycle}), 9);
  EXPECT_EQ(count(4, {Kind::kCycle, 0}), 1344);
  EXPECT_EQ(count(8, {.kind = Kind::kCoil, .spread = 4}), 3);
}

TEST(SlowListing, The7CubeHas758Coils) {
  const Scratch scratch;
  EXPECT_EQ(
      solve(Graph::cube(7), {Kind::kCoil}, {.all = scratch / "all"}).count,
      758);
}

TEST(Listing, IsIncompleteWithoutAProof) {
  const Scratch scratch;
  const std::string file = scratch.Write("all", "old");
  const Result refuted =
      solve(Graph::cube(6), {Kind::kCoil}, {.at_least = 100, .all = file});
  EXPECT_EQ(refuted.count, 0);
  EXPECT_FALSE(refuted.count_complete);
  EXPECT_EQ(Contents(file), "old");
  solve(Graph::cube(6), {Kind::kCoil},
        {.at_least = 100, .all = file, .overwrite = true});
  EXPECT_EQ(Contents(file), "");
  EXPECT_EQ(
      solve(Graph::cube(6), {Kind::kCoil}, {.at_least = 10, .all = file}).count,
      4);
}

TEST(Listing, AnotherFileIsNotResumedOrTouched) {
  const Scratch scratch;
  Options options = {.checkpoint = scratch / "c", .all = scratch / "all"};
  solve(Graph::cube(5), {Kind::kCoil}, options);
  options.all = scratch.Write("other", std::string(999, 'x') + "\n");
  EXPECT_THAT(ErrorOf([&] { solve(Graph::cube(5), {Kind::kCoil}, options); }),
              HasSubstr("does not begin with them"));
  EXPECT_EQ(Contents(options.all).size(), 1000U);
}

TEST(Listing, TheIndexGrowsOnDiskAndLeavesNoFile) {
  const Scratch scratch;
  LineFile file(scratch / "lines", {});
  for (int i = 0; i < 30'000; ++i)
    file.Add(std::to_string(i * 7 % 10'000) + "\n");
  file.Flush();
  EXPECT_EQ(file.extent().lines, 10'000);
  EXPECT_EQ(std::ranges::count(Contents(scratch / "lines"), '\n'), 10'000);
  EXPECT_EQ(
      std::distance(std::filesystem::directory_iterator(scratch / "."), {}), 1);
}

}  // namespace
}  // namespace bix
