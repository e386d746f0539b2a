// What every method promises.
#include <nlohmann/json.hpp>

#include "shapes.h"
#include "solve/methods.h"
#include "support/cases.h"
#include "support/test_bed.h"

namespace bix {
namespace {

// A new solve takes over from the saved state after every turn.
void ExpectProofAcrossSaves(const Case& c, const Options& options,
                            std::size_t index) {
  std::vector<Vertex> best;
  State saved;
  for (Effort effort = 1;; effort += 1 + effort / 2) {
    TestBed bed(c.graph, c.problem, options);
    bed.incumbent.Adopt(best);
    const Methods methods = MakeMethods(bed.context);
    if (index >= methods.size() || !methods[index]->proves()) return;
    Method& method = *methods[index];
    saved.is_null() ? method.Begin() : method.Load(saved);
    bed.Turn(method, effort);
    const MethodStatus status = method.Synchronize();
    ASSERT_GE(std::max(status.bound, bed.incumbent.value()),
              c.optimum.value_or(kNoAnswer))
        << method.name();
    if (status.width == 0) {
      ASSERT_LE(status.bound, bed.incumbent.value()) << method.name();
      ASSERT_EQ(bed.incumbent.value(), c.optimum.value_or(kNoAnswer))
          << method.name();
      return;
    }
    best = bed.incumbent.best().path;
    saved = State::from_cbor(State::to_cbor(method.Save()));
  }
}

TEST(Methods, EachProvesAloneWhereverItIsSaved) {
  for (int seed = 0; seed < Seeds(1500) && !HasFailure(); ++seed) {
    SCOPED_TRACE(testing::Message() << "seed " << seed);
    const Case c = seed % 10 == 0 ? RandomCubeCase(seed) : RandomCase(seed);
    for (std::size_t index = 0; index < 7; ++index)
      ExpectProofAcrossSaves(c, {.threads = 1}, index);
    ExpectProofAcrossSaves(c, {.algorithm = Algorithm::kAstar}, 0);
    if (c.graph.dimension() > 0 && !c.graph.has_blocked())
      ExpectProofAcrossSaves(
          c, {.algorithm = Algorithm::kSubcubes, .threads = 1}, 0);
    if (Instance(c.graph, c.problem).free_ends() == 0 &&
        c.problem.conflicts.empty() && !c.graph.directed())
      ExpectProofAcrossSaves(c, {.algorithm = Algorithm::kXmm}, 0);
  }
}

class SlowShapes : public testing::TestWithParam<bool> {};
INSTANTIATE_TEST_SUITE_P(Weighted, SlowShapes, testing::Bool());

// A quadratic step would count some hundreds of milliseconds here.
TEST_P(SlowShapes, NoMethodGoesLongWithoutALookAtTheClock) {
  constexpr Effort kTurn = 2 * kMillisecond;
  for (const auto& [name, graph] : AwkwardShapes(60'000, GetParam())) {
    const Effort linear = 200 * (graph.vertex_count() + graph.edge_count());
    for (const Problem& problem :
         {Problem{Kind::kPath, 1, 0}, Problem{Kind::kSnake},
          Problem{Kind::kPath, 0}, Problem{Kind::kCycle},
          Problem{Kind::kCoil, 0}}) {
      for (const Algorithm algorithm : {Algorithm::kAuto, Algorithm::kAstar}) {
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
