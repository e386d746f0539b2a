// What every method promises.
#include <nlohmann/json.hpp>

#include <map>

#include "graph/edges.h"
#include "shapes.h"
#include "solve/methods.h"
#include "support/cases.h"
#include "support/test_bed.h"

namespace bix {
namespace {

// How often each method has run until it had nothing to do.
using Finishes = std::map<std::string, int>;

// A new solve takes over from the saved state after every turn.
void ExpectProofAcrossSaves(const Case& c, const Options& options,
                            std::size_t index, Finishes& finishes) {
  const Value optimum = c.optimum.value_or(kNoAnswer);
  Route best;
  State saved;
  for (Effort effort = 1;;
       effort += 1 + effort * (saved.is_null() ? 8 : 1) / 2) {
    TestBed bed(c.graph, c.problem, options);
    bed.incumbent.Adopt(best);
    const Methods methods = MakeMethods(bed.context);
    Method& method = *methods[index];
    SCOPED_TRACE(method.name());
    auto* const saving = method.As<Saving>();
    saved.is_null() ? method.Begin() : saving->Load(saved);
    bed.Turn(method, effort);
    const MethodStatus status = method.Synchronize();
    ASSERT_GE(std::max(status.bound, bed.incumbent.value()), optimum);
    if (status.width == 0) {
      ++finishes[std::string(method.name())];
      // This one only bounds.
      if (method.name() == "degrees") return;
      ASSERT_LE(status.bound, bed.incumbent.value());
      ASSERT_EQ(bed.incumbent.value(), optimum);
      return;
    }
    best = bed.incumbent.best();
    if (saving != nullptr)
      saved = State::from_cbor(State::to_cbor(saving->Save()));
  }
}

void ExpectProofs(const Case& c, const Options& options, Finishes& finishes) {
  const TestBed bed(c.graph, c.problem, options);
  const Methods methods = MakeMethods(bed.context);
  for (std::size_t index = 0; index < methods.size(); ++index) {
    // The census only bounds, and would take most of the time here.
    if (methods[index]->proves() && methods[index]->name() != "census")
      ExpectProofAcrossSaves(c, options, index, finishes);
  }
}

// With so many lone vertices that the methods for large graphs apply.
Case Padded(Case c) {
  c.graph = GraphLike(c.graph, 2000, EdgesOf(c.graph));
  return c;
}

TEST(Methods, EachProvesAloneWhereverItIsSaved) {
  Finishes finishes;
  for (int seed = 0; seed < Seeds(1000) && !HasFailure(); ++seed) {
    SCOPED_TRACE(testing::Message() << "seed " << seed);
    const Case c = seed % 10 == 0 ? RandomCubeCase(seed) : RandomCase(seed);
    ExpectProofs(c, {.threads = 1}, finishes);
    ExpectProofs(c, {.algorithm = Algorithm::kAstar}, finishes);
    if (!is_induced(c.problem.kind) && c.optimum > 0 &&
        finishes["degrees"] <= seed / 200)
      ExpectProofs(Padded(c), {.threads = 1}, finishes);
    if (c.graph.dimension() > 0 && !c.graph.has_blocked())
      ExpectProofs(c, {.algorithm = Algorithm::kSubcubes, .threads = 1},
                   finishes);
    if (Instance(c.graph, c.problem).free_ends() == 0 &&
        c.problem.conflicts.empty() && !c.graph.directed())
      ExpectProofs(c, {.algorithm = Algorithm::kXmm}, finishes);
  }
  // Fewer seeds, as with sanitizers, may not reach these two methods.
  ExpectProofs({Graph::cube(5), {Kind::kCoil, 0}},
               {.algorithm = Algorithm::kSubcubes, .threads = 1}, finishes);
  ExpectProofs(
      {Graph::from_arcs(4, {{0, 1}, {1, 2}, {2, 0}, {2, 3}}), {Kind::kPath}},
      {.threads = 1}, finishes);
  for (const char* name :
       {"astar", "blocks", "components", "degrees", "elimination", "relaxation",
        "search", "subcubes", "xmm"})
    EXPECT_GT(finishes[name], 0) << name;
  EXPECT_EQ(finishes.size(), 9) << "name the new method above";
}

TEST(Methods, EachProvesAQuestionAloneWhereverItIsSaved) {
  Finishes finishes;
  for (int seed = 0; seed < Seeds(1500) && !HasFailure(); ++seed) {
    SCOPED_TRACE(testing::Message() << "seed " << seed);
    ExpectProofs(RandomQuestion(seed), {.threads = 1}, finishes);
  }
  EXPECT_GT(finishes["relaxation"], Seeds(1000));
}

class ExhaustiveShapes : public testing::TestWithParam<bool> {};
INSTANTIATE_TEST_SUITE_P(Weighted, ExhaustiveShapes, testing::Bool());

// A quadratic step would count some hundreds of milliseconds here.
TEST_P(ExhaustiveShapes, NoMethodGoesLongWithoutALookAtTheClock) {
  constexpr Effort kTurn = 2 * kMillisecond;
  for (const auto& [name, graph] : AwkwardShapes(60'000, GetParam())) {
    const Effort linear = 200 * (graph.vertex_count() + graph.edge_count());
    for (const Problem& problem :
         {Problem{Kind::kPath, 1, 0}, Problem{Kind::kSnake},
          Problem{Kind::kPath, 0}, Problem{Kind::kCycle},
          Problem{Kind::kCoil, 0}, Problem{Kind::kTrail},
          Problem{.kind = Kind::kSnake, .max_length = 999}}) {
      for (const Algorithm algorithm : {Algorithm::kAuto, Algorithm::kAstar}) {
        if (IsExtended(graph, problem) && algorithm != Algorithm::kAuto)
          continue;
        TestBed bed(graph, problem, {.algorithm = algorithm, .threads = 1});
        for (const auto& method : MakeMethods(bed.context)) {
          method->Begin();
          for (int turn = 0; turn < 5; ++turn) {
            ASSERT_LE(bed.Turn(*method, kTurn).effort,
                      kTurn + linear + 50 * kMillisecond)
                << method->name() << " on " << name << ", "
                << to_string(problem.kind);
          }
        }
      }
    }
  }
}

}  // namespace
}  // namespace bix
