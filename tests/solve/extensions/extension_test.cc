// An extension in a whole solve. scopes_test.cc holds each rule against one.
#include <gmock/gmock.h>

#include <atomic>
#include <cmath>
#include <functional>
#include <nlohmann/json.hpp>
#include <set>
#include <stdexcept>

#include "examples/rainbow.h"
#include "examples/uncrossed.h"
#include "graph/question.h"
#include "support/cases.h"
#include "support/constrained.h"
#include "support/files.h"
#include "support/random_extension.h"
#include "support/ranks.h"

namespace bix {
namespace {

using testing::AllOf;
using testing::HasSubstr;

class OnlyAccepts final : public Extension {
 public:
  explicit OnlyAccepts(PathTest takes, Promises promises = {})
      : takes_(std::move(takes)), promises_(promises) {}

  bool accepts(std::span<const Vertex> path) override { return takes_(path); }
  Promises promises() const override { return promises_; }

 private:
  PathTest takes_;
  Promises promises_;
};

ExtensionFactory Accepting(PathTest takes, Promises promises = {}) {
  return FactoryOf<OnlyAccepts>(std::move(takes), promises);
}

struct ConstrainedCase {
  ConstrainedCase(Case plain, int seed)
      : graph(std::move(plain.graph)),
        problem(std::move(plain.problem)),
        extension(graph, problem.kind,
                  seed % 7 == 6 ? 0 : EveryConstraint()[seed % 7], seed) {
    problem.two_cycles = true;
  }

  ConstrainedOptima Optima() const {
    return {graph, problem, [&](auto path) { return extension.Takes(path); }};
  }
  ExtensionFactory factory() const {
    return FactoryOf<RandomExtension>(extension);
  }

  Graph graph;
  Problem problem;
  RandomExtension extension;
};

Case AnyCase(int seed) {
  return std::array{RandomCase, RandomSymmetricCase, RandomQuestion,
                    RandomCubeCase}[seed % 4](seed);
}

TEST(ParallelExtension,
     GivesTheOptimumOfBruteForceUnderEachVariantOfTheSearch) {
  for (int seed = 0; seed < Seeds(1500); ++seed) {
    SCOPED_TRACE(seed);
    const ConstrainedCase c(AnyCase(seed), seed);
    Options options = {.threads = 1 + seed % 3, .extension = c.factory()};
    if (!IsExtended(c.graph, c.problem)) {
      options.algorithm = static_cast<Algorithm>(seed / 4 % 3);
      if (options.algorithm == Algorithm::kBixdfbnb) {
        options.policy = static_cast<Policy>(seed / 12 % 4);
        options.paper = seed % 5 == 0;
        options.front_to_end =
            seed % 11 < 4 &&
            (is_cyclic(c.problem.kind) || (c.problem.from && c.problem.to));
      }
    }
    const Result result = SolveWith(c.graph, c.problem, options);
    const std::optional<Weight> optimum = c.Optima().value;
    ASSERT_EQ(result.status, optimum ? Status::kOptimal : Status::kInfeasible);
    ASSERT_EQ(ValueOf(result), optimum);
    ASSERT_TRUE(!optimum || c.extension.Takes(result.path));
  }
}

TEST(SlowExtension, PassesItsCheckIfItIsRight) {
  for (int seed = 0; seed < 300; ++seed) {
    const ConstrainedCase c(AnyCase(seed), seed);
    const ExtensionCheck check = check_extension(
        c.graph, c.problem, {.time_limit = 200, .extension = c.factory()});
    ASSERT_TRUE(check.passed) << seed << ": " << check.fault;
  }
}

TEST(Extension, ListsEachOptimumOnceInAFormThatItAccepts) {
  const Scratch folder;
  for (int seed = 0; seed < Seeds(300); ++seed) {
    SCOPED_TRACE(seed);
    const ConstrainedCase c(
        seed % 2 == 0 ? RandomCase(seed) : RandomQuestion(seed), seed);
    Problem unmoved = c.problem;
    // Copies in a cube are then apart.
    if (!c.extension.promises().ignores_symmetry)
      unmoved.conflicts.push_back({0, 0});
    const auto form = [&](Route route) {
      if (!uses_links(c.problem)) route.edges.clear();
      route = standard_route(c.graph, unmoved, route);
      return std::pair(route.path, route.edges);
    };
    std::set<decltype(form({}))> expected;
    for (const Route& route : c.Optima().routes) expected.insert(form(route));
    const Result result = solve(c.graph, c.problem,
                                {.threads = 1,
                                 .all = folder / "all",
                                 .overwrite = true,
                                 .extension = c.factory()});
    ASSERT_TRUE(result.count_complete);
    ASSERT_EQ(result.count, std::ssize(expected));
    if (expected.empty()) continue;
    for (const Solution& listed : read_solutions(
             Source::from_file(folder / "all"), c.graph, Notation::kVertices)) {
      const Route route = verify_solution(c.graph, c.problem, listed).route;
      ASSERT_TRUE(c.extension.Takes(route.path));
      ASSERT_EQ(expected.erase(form(route)), 1);
    }
  }
}

TEST(Extension, AssumesNothingOfWhereAnAnswerLiesOrHowItIsRead) {
  const Graph cube = Graph::cube(4);
  for (const auto& [kind, only] :
       {std::pair(Kind::kCoil, std::vector{13, 9, 11, 10, 14, 12}),
        {Kind::kSnake, {15, 7, 5}},
        {Kind::kPath, {6}}}) {
    const auto is_it = [&only = only](auto path) {
      return std::ranges::equal(path, only);
    };
    const Result result = solve(cube, {kind}, {.extension = Accepting(is_it)});
    EXPECT_EQ(result.status, Status::kOptimal);
    EXPECT_EQ(result.path, only);
  }
}

TEST(Extension, ThatPromisesToChangeNothingKeepsTheCountOfExpansions) {
  const Options plain = {.algorithm = Algorithm::kBixdfbnb, .threads = 1};
  Options extended = plain;
  extended.extension =
      Accepting([](auto) { return true; }, {.accepts_all = true});
  for (const Graph& graph : {Graph::cube(5), Graph::grid(6, 6)}) {
    EXPECT_EQ(solve(graph, {Kind::kCoil}, extended).expansions,
              solve(graph, {Kind::kCoil}, plain).expansions);
  }
}

TEST(Extension, IsBoundedByMethodsThatIgnoreItsConstraint) {
  const Result result = solve(
      Graph::grid(9, 9), {Kind::kSnake},
      {.threads = 1, .at_least = 53, .extension = Accepting([](auto path) {
                                       return path.size() % 2 == 0;
                                     })});
  EXPECT_EQ(result.stop_reason, StopReason::kDecided);
  EXPECT_EQ(result.upper_bound, 52);
  EXPECT_THAT(result.method_times, testing::Contains(testing::Field(
                                       &MethodTime::method, "unconstrained")));
}

class Steering final : public Extension {
 public:
  explicit Steering(double sign) : sign_(sign) {}

  std::optional<Head> choose_head(const SearchNode& /*node*/) override {
    return Head::kBackward;
  }
  double priority(const SearchNode& node, Head /*head*/, Vertex next) override {
    EXPECT_EQ(node.forward().size(), 1);
    return sign_ * next;
  }

 private:
  double sign_;
};

TEST(Extension, ChoosesTheHeadAndTheOrder) {
  const auto first_answer = [](double sign) {
    return solve(Graph::king(2, 3), {Kind::kPath, 0, 5},
                 {.algorithm = Algorithm::kBixdfbnb,
                  .threads = 1,
                  .at_least = 1,
                  .extension = FactoryOf<Steering>(sign)})
        .path;
  };
  EXPECT_EQ(first_answer(1).rbegin()[1], 4);
  EXPECT_EQ(first_answer(-1).rbegin()[1], 1);
  EXPECT_THAT(ErrorOf([&] { first_answer(std::nan("")); }),
              HasSubstr("not a number"));
}

class ThrowsLate final : public Extension {
 public:
  explicit ThrowsLate(std::atomic<int>* calls) : calls_(calls) {}

  bool allows(const SearchNode& /*node*/) override {
    if (++*calls_ == 5000) throw std::range_error("mine");
    return true;
  }

 private:
  std::atomic<int>* calls_;
};

TEST(ParallelExtension, ThrowsOutOfTheSolve) {
  for (const int threads : {1, 4}) {
    std::atomic<int> calls = 0;
    EXPECT_THROW(SolveWith(Graph::cube(8), {Kind::kSnake},
                           {.threads = threads,
                            .extension = FactoryOf<ThrowsLate>(&calls)}),
                 std::range_error);
  }
}

TEST(Extension, IsRefusedWhereItWouldBeIgnored) {
  const auto error = [](const Problem& problem, Options options) {
    if (!options.extension)
      options.extension = Accepting([](auto path) { return path.size() != 2; });
    return ErrorOf([&] { solve(Graph::cube(4), problem, options); });
  };
  EXPECT_THAT(error({Kind::kSnake}, {Algorithm::kAstar}),
              HasSubstr("take an extension"));
  EXPECT_THAT(error({Kind::kSnake}, {Algorithm::kSubcubes}),
              HasSubstr("take an extension"));
  EXPECT_THAT(error({.kind = Kind::kSnake, .spread = 3}, {}),
              HasSubstr("--spread"));
  EXPECT_THAT(error({Kind::kSnake}, {.start = {0, 1}}),
              HasSubstr("refuses the solution to start from"));
  EXPECT_THAT(error({Kind::kSnake}, {.extension = [] { return nullptr; }}),
              HasSubstr("null"));
}

TEST(Extension, NeverReturnsAnAnswerThatItRefusesEvenAfterAFalsePromise) {
  const Options options = {
      .threads = 1,
      .extension = Accepting([](auto path) { return path.size() < 40; },
                             {.accepts_all = true})};
  EXPECT_THAT(
      ErrorOf([&] { solve(Graph::grid(9, 9), {Kind::kSnake}, options); }),
      HasSubstr("a promise is false"));
}

TEST(Extension, NamesItsResultAndResumesOnlyItsOwnCheckpoint) {
  const Scratch folder;
  const Graph board = Graph::knight(5, 5);
  Options options = {.threads = 1,
                     .expansion_limit = 500,
                     .checkpoint = folder / "saved",
                     .extension = FactoryOf<Uncrossed>(std::cref(board), 5)};
  Result result = solve(board, {}, options);
  EXPECT_EQ(result.status, Status::kFeasible);
  EXPECT_EQ(
      nlohmann::json::parse(to_json(board, result))["question"]["extension"],
      "Uncrossed");
  for (const ExtensionFactory& other :
       {ExtensionFactory(), FactoryOf<Rainbow>(std::vector<int>(25))}) {
    EXPECT_THAT(ErrorOf([&] {
                  solve(board, {},
                        {.checkpoint = folder / "saved", .extension = other});
                }),
                HasSubstr("differs in: extension"));
  }
  while (result.status == Status::kFeasible) result = solve(board, {}, options);
  EXPECT_TRUE(result.resumed);
  EXPECT_EQ(result.length, 10);

  options.checkpoint = folder / "plain";
  solve(board, {}, {.checkpoint = options.checkpoint});
  EXPECT_THAT(ErrorOf([&] { solve(board, {}, options); }),
              HasSubstr("differs in: extension"));
}

TEST(ParallelExtension, RunsOnRanksAndHasAnEstimate) {
  const Graph board = Graph::knight(5, 5);
  const Options options = {
      .algorithm = Algorithm::kBixdfbnb,
      .extension = FactoryOf<Uncrossed>(std::cref(board), 5)};
  EXPECT_EQ(SolveOnRanks(3, board, {}, options)[0].length, 10);

  Options refuting = options;
  refuting.at_least = 11;
  const auto expansions =
      static_cast<double>(solve(board, {}, refuting).expansions);
  refuting.time_limit = 1;
  const Estimate cost = estimate(board, {}, refuting);
  EXPECT_NEAR(cost.expansions, expansions,
              6 * cost.standard_error + expansions / 10);
}

class Flawed final : public Extension {
 public:
  enum Flaw {
    kForgetsTheMeeting,
    kLooksTooFarAhead,
    kNeverPops,
    kSeesTheSplit
  };

  explicit Flawed(Flaw flaw) : flaw_(flaw) {}

  std::optional<Weight> bound(const SearchNode& node) override {
    Weight usable = 0;
    for (Vertex v = 0; v < 6; ++v) usable += node.usable(v) ? 1 : 0;
    return usable + (flaw_ == kForgetsTheMeeting ? 0 : 1 + pushes_);
  }
  bool allows(const SearchNode& node) override {
    if (flaw_ == kSeesTheSplit) return node.backward().size() < 2;
    return flaw_ != kLooksTooFarAhead || node.weight() != 2;
  }
  void push(const Move& /*move*/) override {
    pushes_ += flaw_ == kNeverPops ? 1 : 0;
  }

 private:
  Flaw flaw_;
  int pushes_ = 0;
};

TEST(CheckExtension, ShowsTheNodeThatIsMisjudged) {
  const auto check = [](Flawed::Flaw flaw) {
    return check_extension(
        Graph::grid(2, 3), {Kind::kPath, 0, 5},
        {.policy = Policy::kAlternating, .extension = FactoryOf<Flawed>(flaw)});
  };
  const ExtensionCheck low = check(Flawed::kForgetsTheMeeting);
  EXPECT_FALSE(low.passed);
  EXPECT_THAT(low.fault,
              AllOf(HasSubstr("at the node with forward [0"),
                    HasSubstr("the bound is"), HasSubstr("a completion adds")));
  EXPECT_TRUE(
      std::equal(low.forward.begin(), low.forward.end(), low.answer.begin()));
  EXPECT_TRUE(std::equal(low.backward.begin(), low.backward.end(),
                         low.answer.rbegin()));
  EXPECT_THAT(check(Flawed::kLooksTooFarAhead).fault,
              HasSubstr("allows() is false"));
  EXPECT_THAT(check(Flawed::kSeesTheSplit).fault, HasSubstr("split elsewhere"));
  EXPECT_THAT(check(Flawed::kNeverPops).fault,
              HasSubstr("a push() and its pop()"));
}

TEST(CheckExtension, FindsFalsePromisesAndSaysIfItRanOutOfTime) {
  const auto fault = [](const PathTest& takes, Promises promises) {
    return check_extension(Graph::cube(4), {Kind::kSnake},
                           {.algorithm = Algorithm::kBixdfbnb,
                            .extension = Accepting(takes, promises)})
        .fault;
  };
  const auto rises = [](auto path) { return path.front() < path.back(); };
  EXPECT_THAT(
      fault([](auto path) { return path.size() < 4; }, {.accepts_all = true}),
      HasSubstr("accepts_all"));
  EXPECT_THAT(fault(rises, {.ignores_direction = true}),
              HasSubstr("ignores_direction"));
  EXPECT_THAT(fault([](auto path) { return std::ranges::count(path, 0) == 0; },
                    {.ignores_direction = true, .ignores_symmetry = true}),
              HasSubstr("a solve misses the answer"));

  EXPECT_THAT(fault(rises, {.ignores_history = true}),
              HasSubstr("ignores_history"));

  const ExtensionCheck late =
      check_extension(Graph::cube(7), {Kind::kSnake},
                      {.time_limit = 0.05, .extension = Accepting(rises)});
  EXPECT_FALSE(late.passed);
  EXPECT_EQ(late.fault, "");
}

}  // namespace
}  // namespace bix
