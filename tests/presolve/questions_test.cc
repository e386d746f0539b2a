// Trails, caps, sets of ends, required vertices and vertex weights, mixed at
// random and held against brute force.
#include <gmock/gmock.h>

#include <map>
#include <set>

#include "graph/question.h"
#include "presolve/presolve.h"
#include "solve/inner_solve.h"
#include "support/brute_force.h"
#include "support/cases.h"
#include "support/files.h"
#include "support/ranks.h"

namespace bix {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

void ForEachQuestion(int count,
                     const std::function<void(const Case&, int seed)>& check) {
  for (int seed = 0; seed < Seeds(count) && !testing::Test::HasFailure();
       ++seed) {
    SCOPED_TRACE(testing::Message() << "seed " << seed);
    check(RandomQuestion(seed), seed);
  }
}

// The same for an answer's rotations and reversals.
using Likeness = std::pair<std::vector<Vertex>, std::vector<std::int64_t>>;

Likeness LikenessOf(const Problem& problem, const Route& route) {
  const bool cyclic = is_cyclic(problem.kind);
  Likeness copy = {route.path, uses_links(problem)
                                   ? route.edges
                                   : std::vector<std::int64_t>()};
  Likeness least = copy;
  auto& [path, edges] = copy;
  for (int way = 0; way < 2; ++way) {
    std::reverse(path.begin() + (cyclic ? 1 : 0), path.end());
    std::ranges::reverse(edges);
    for (std::size_t turns = cyclic ? path.size() : 0;
         least = std::min(least, copy), turns > 0; --turns) {
      std::ranges::rotate(path, path.begin() + 1);
      if (!edges.empty()) std::ranges::rotate(edges, edges.begin() + 1);
    }
  }
  return least;
}

TEST(Questions, TheCasesReachEveryKindOfInstance) {
  std::map<std::string, int> counts;
  for (int seed = 0; seed < 300; ++seed) {
    const Case c = RandomQuestion(seed);
    const Presolve presolve(c.graph, c.problem);
    const Instance& instance = presolve.instance();
    ++counts[!c.optimum                      ? "infeasible"
             : instance.on_links()           ? "on links"
             : &instance.graph() != &c.graph ? "reduced"
                                             : "plain"];
  }
  for (const char* kind : {"infeasible", "on links", "reduced", "plain"})
    EXPECT_GT(counts[kind], 5) << kind;
}

TEST(Questions, TheSearchProvesThemUnderEveryRule) {
  ForEachQuestion(8000, [](const Case& c, int seed) {
    const Options options = {.algorithm = Algorithm::kBixdfbnb,
                             .policy = static_cast<Policy>(1 + seed % 3),
                             .symmetry = seed % 4 > 0,
                             .threads = 1};
    ASSERT_TRUE(
        Proves(c, SolveWith(c.graph, c.problem, options, [&](Plan& plan) {
                 plan.rules.blocks = seed % 5 > 0;
                 plan.rules.automorphisms = options.symmetry;
               })));
    ASSERT_TRUE(
        Proves(c, solve(c.graph, c.problem,
                        {.algorithm = Algorithm::kXdfbnb, .threads = 1})));
  });
}

TEST(ParallelQuestions, AllMethodsProveAndDecideThem) {
  ForEachQuestion(2000, [](const Case& c, int seed) {
    Options options = {.threads = seed % 4 == 0 ? 3 : 1};
    ASSERT_TRUE(Proves(c, SolveWith(c.graph, c.problem, options)));
    for (const Weight target : TargetsAround(c, Random(seed))) {
      options.at_least = target;
      for (const Result& result :
           seed % 10 == 0 ? SolveOnRanks(2, c.graph, c.problem, options)
                          : std::vector{SolveWith(c.graph, c.problem, options)})
        ASSERT_TRUE(Decides(c, target, result));
    }
  });
}

TEST(Questions, TheSolveWithoutConstraintsBoundsThemAndOftenAnswers) {
  int solves = 0;
  int proofs = 0;
  ForEachQuestion(1500, [&](const Case& c, int seed) {
    const Presolve presolve(c.graph, c.problem);
    const Instance& instance = presolve.instance();
    const Options options = presolve.Lower(Options{
        .threads = 1, .at_least = seed % 3 == 0 ? c.optimum : std::nullopt});
    const Rules rules;
    Incumbent incumbent(instance);
    const Context context = {instance,  options, rules,
                             incumbent, 1,       MemoryBudget(1 << 30)};
    const auto method = MakeUnconstrained(context, presolve);
    if (!method || !c.optimum) return;
    method->Begin();
    Round round({}, incumbent);
    method->Run({round});
    const Value bound = instance.scale().Lifted(method->Synchronize().bound);
    ASSERT_GE(bound, c.optimum);
    ++solves;
    if (incumbent.value() == kNoAnswer) return;
    const Verdict verdict = presolve.Lift(incumbent.best());
    ASSERT_TRUE(verdict.valid) << verdict.fault;
    proofs += verdict.weight == bound ? 1 : 0;
  });
  EXPECT_GT(proofs, solves / 5);
}

TEST(Questions, ACubeKeepsItsOwnMethods) {
  const Graph cube = Graph::cube(6);
  for (const Problem& problem :
       {Problem{.kind = Kind::kSnake, .via = {5, 40}},
        Problem{.kind = Kind::kSnake, .from_any = {9, 12}, .max_length = 30}}) {
    const Result result = solve(cube, problem, {.threads = 1});
    EXPECT_EQ(result.length, 26);
    EXPECT_EQ(result.proved_by, "unconstrained");
  }
}

TEST(Questions, AllEdgesTogetherMayWeighMoreThan64BitsHold) {
  constexpr Weight kHeavy = kMaxTotalWeight / 16;
  std::vector<Edge> edges;
  for (Vertex v = 0; v < 16; ++v) {
    for (Vertex u = 0; u < v; ++u) edges.push_back({u, v, kHeavy});
  }
  const Graph clique = Graph::from_weighted_edges(16, edges);
  for (const Algorithm algorithm : {Algorithm::kAuto, Algorithm::kBixdfbnb}) {
    EXPECT_EQ(solve(clique, {.max_length = 3}, {algorithm}).weight, 3 * kHeavy);
    EXPECT_EQ(solve(clique, {.via = {2}}, {algorithm}).weight, 15 * kHeavy);
    EXPECT_EQ(
        solve(clique, {.kind = Kind::kCycle, .max_length = 5}, {algorithm})
            .weight,
        5 * kHeavy);
  }
  EXPECT_THAT(ErrorOf([&] { solve(clique, {Kind::kTrail}); }),
              HasSubstr("too many digits"));
}

TEST(Questions, ResumeFromACheckpointAndFromAnAnswer) {
  const Scratch scratch;
  ForEachQuestion(200, [&](const Case& c, int seed) {
    Options options = {
        .algorithm = seed % 2 == 0 ? Algorithm::kAuto : Algorithm::kBixdfbnb,
        .threads = 1,
        .expansion_limit = 1,
        .checkpoint = scratch / std::to_string(seed)};
    Result result;
    for (; result.stop_reason != StopReason::kFinished;
         *options.expansion_limit *= 2) {
      result = solve(c.graph, c.problem, options);
      ASSERT_TRUE(Brackets(c, result));
    }
    ASSERT_TRUE(Proves(c, result));
    const Result started = solve(c.graph, c.problem,
                                 {.threads = 1,
                                  .expansion_limit = 0,
                                  .start = result.path,
                                  .start_edges = result.edges});
    ASSERT_TRUE(Brackets(c, started));
    ASSERT_EQ(ValueOf(started), c.optimum);
  });
}

TEST(ParallelQuestions, ListsHoldEveryOptimumOnce) {
  const Scratch scratch;
  ForEachQuestion(1500, [&](const Case& c, int seed) {
    std::set<Likeness> optima;
    ForEachRoute(c.graph, c.problem, [&](const Route& route, Weight value) {
      if (value == c.optimum && optima.size() <= 200)
        optima.insert(LikenessOf(c.problem, route));
    });
    if (optima.size() > 200 || CopiesCountAsOne(c.graph, c.problem)) return;
    const Options options = {.threads = 1 + seed % 2, .all = scratch / "all"};
    const Result result = seed % 13 == 0
                              ? SolveOnRanks(2, c.graph, c.problem, options)[0]
                              : SolveWith(c.graph, c.problem, options);
    ASSERT_TRUE(Proves(c, result));
    ASSERT_TRUE(result.count_complete);
    ASSERT_EQ(result.count, optima.size());
    if (optima.empty()) return;
    for (const Solution& solution :
         read_solutions(Source::from_file(options.all), c.graph)) {
      const Verdict verdict = verify_solution(c.graph, c.problem, solution);
      ASSERT_TRUE(verdict.valid) << verdict.fault;
      ASSERT_EQ(optima.erase(LikenessOf(c.problem, verdict.route)), 1);
    }
  });
}

TEST(Questions, TheVerifierAcceptsExactlyTheRoutesThatBruteForceLists) {
  ForEachQuestion(600, [](const Case& c, int /*seed*/) {
    std::map<Likeness, Weight> values;
    ForEachRoute(c.graph, c.problem, [&](const Route& route, Weight value) {
      Weight& best = values[{route.path, uses_links(c.problem)
                                             ? route.edges
                                             : std::vector<std::int64_t>()}];
      best = std::max(best, value);
    });
    if (values.size() > 2000) return;
    int left = 2000;
    const Kind looser = is_trail(c.problem.kind)    ? c.problem.kind
                        : is_cyclic(c.problem.kind) ? Kind::kCycle
                                                    : Kind::kPath;
    ForEachRoute(c.graph, {looser}, [&](const Route& route, Weight /*value*/) {
      if (--left < 0) return;
      const auto found = values.find(
          {route.path,
           uses_links(c.problem) ? route.edges : std::vector<std::int64_t>()});
      const Verdict verdict = verify_route(c.graph, c.problem, route);
      ASSERT_EQ(verdict.valid, found != values.end()) << verdict.fault;
      ASSERT_EQ(verdict.weight, verdict.valid ? found->second : 0);
    });
  });
}

TEST(Questions, ACheckpointIsRefusedForAnyOtherQuestion) {
  const Scratch scratch;
  const Graph grid = Graph::grid(3, 3);
  const std::vector<Problem> problems = {{},
                                         {.kind = Kind::kTrail},
                                         {.from_any = {0, 1}},
                                         {.from_any = {0, 2}},
                                         {.via = {4}},
                                         {.via = {5}},
                                         {.max_length = 5},
                                         {.max_length = 6},
                                         {.via = {4}, .max_length = 5},
                                         {.to_any = {0, 1}, .max_length = 5}};
  for (std::size_t saved = 0; saved < problems.size(); ++saved) {
    const Options options = {.threads = 1,
                             .checkpoint = scratch / std::to_string(saved)};
    solve(grid, problems[saved], options);
    for (std::size_t other = 0; other < problems.size(); ++other) {
      EXPECT_THAT(ErrorOf([&] { solve(grid, problems[other], options); }),
                  HasSubstr(other == saved ? "no error" : "another problem"))
          << saved << " " << other;
    }
  }
}

TEST(Questions, ErrorsNameTheirCause) {
  const Graph cube = Graph::cube(4, {3});
  const auto error = [&](const Problem& problem, const Options& options = {}) {
    return ErrorOf([&] { solve(cube, problem, options); });
  };
  EXPECT_THAT(error({.max_length = -1}), HasSubstr("--max-length"));
  EXPECT_THAT(error({.budget = -1}), HasSubstr("--budget"));
  EXPECT_THAT(error({.via = {16}}), HasSubstr("no vertex 16"));
  EXPECT_THAT(error({.to_any = {1, 3}}), HasSubstr("3 is blocked"));
  EXPECT_THAT(error({.kind = Kind::kCircuit, .to_any = {1}}),
              HasSubstr("no last vertex"));
  EXPECT_THAT(error({Kind::kTrail}, {Algorithm::kAstar}),
              HasSubstr("astar does not take trails"));
  EXPECT_THAT(error({.via = {2}}, {.start = {0, 1}}),
              HasSubstr("does not visit 2"));
  EXPECT_THAT(ErrorOf([] {
                solve(Graph::cube(5),
                      {.kind = Kind::kSnake, .spread = 3, .via = {1}});
              }),
              HasSubstr("--spread"));
  EXPECT_THAT(ErrorOf([] {
                Graph::from_multigraph({2, {{0, 1, 1, -1}}});
              }),
              HasSubstr("negative cost"));
  EXPECT_THAT(ErrorOf([&] { cube.with_vertex_weights({1}, 0); }),
              HasSubstr("1 weights for 16"));
}

TEST(Questions, TheVerifierChoosesLinksThatAreNotGiven) {
  const Graph graph = Graph::from_multigraph(
      {2, {{0, 1, 5, 9}, {0, 1, 7, 1, true}, {1, 1, 1, 1}, {0, 1, 8, 9}}, 0});
  const auto verdict = [&](const Problem& problem, Route route) {
    return verify_route(graph, problem, std::move(route));
  };
  EXPECT_THAT(verdict({Kind::kTrail}, {{0, 1, 1, 0, 1}}).route.edges,
              ElementsAre(1, 2, 3, 0));
  EXPECT_EQ(verdict({.budget = 9}, {{0, 1}}).weight, 8);
  EXPECT_EQ(verdict({.budget = 8}, {{0, 1}}).weight, 7);
  EXPECT_EQ(verdict({.budget = 8}, {{1, 0}}).fault,
            "it costs 9, and the budget is 8");
  EXPECT_EQ(verdict({Kind::kTrail}, {{1, 1, 1}}).fault,
            "step 2 (1 to 1): no unused edge leads there");
  EXPECT_THAT(verdict({Kind::kTrail}, {{0, 1, 0}, {0, 0}}).fault,
              HasSubstr("edge 0 was already used"));
  EXPECT_THAT(verdict({Kind::kTrail}, {{1, 0}, {1}}).fault,
              HasSubstr("edge 1 does not lead there"));
  EXPECT_THAT(verdict({Kind::kTrail}, {{1, 0}, {4}}).fault,
              HasSubstr("no edge 4"));
  EXPECT_THAT(verdict({Kind::kTrail}, {{1, 0}, {0, 3}}).fault,
              HasSubstr("lists 2 edges"));
}

}  // namespace
}  // namespace bix
