#include "methods/circuit_codes/orbit_beam.h"

#include "methods/circuit_codes/random_symmetry.h"
#include "support/cases.h"

namespace bix::circuit_codes {
namespace {

std::optional<Code> Grown(const Instance& instance, const CubeMap& symmetry,
                          int width, std::int64_t cache_bytes, int seed) {
  Orbits orbits(instance, symmetry, cache_bytes);
  for (Job job = orbits.Number(); job.Resume();) {
  }
  if (orbits.count() == 0) return std::nullopt;
  OrbitBeam beam(instance, orbits, width, Random(seed));
  for (Job job = beam.Run(); job.Resume();) {
  }
  return beam.Coil();
}

TEST(OrbitBeam, ClosesOnlyValidCoilsWhateverItRemembers) {
  int coils = 0;
  for (int seed = 0; seed < Seeds(600); ++seed) {
    Random random(seed);
    const Graph cube = Graph::cube(8 + random.Below(6));
    const Problem problem = {.kind = Kind::kCoil,
                             .spread = 3 + random.Below(3)};
    const Instance instance(cube, problem);
    const CubeMap symmetry = RandomTurn(cube.dimension(), random);
    if (!CanTurn(symmetry, problem)) continue;
    const std::optional<Code> coil =
        Grown(instance, symmetry, 10, 1 << 20, seed);
    if (!coil) continue;
    ++coils;
    ASSERT_EQ(verify(cube, problem, coil->walk).fault, "") << "seed " << seed;
    const std::size_t period = coil->walk.size() / coil->symmetry.Order();
    ASSERT_EQ(coil->symmetry(coil->walk[0]), coil->walk[period]);
    ASSERT_EQ(Grown(instance, symmetry, 10, 0, seed).value().walk, coil->walk);
  }
  EXPECT_GT(coils, Seeds(100));
}

// 5212 is in Table 3 of arXiv:1604.02755, as
// github.com/m-berger22/circuit-codes quotes it.
TEST(SlowCodes, BeamsPassTheConstructionsInABigCube) {
  const Result result =
      solve(Graph::cube(18), {.kind = Kind::kCoil, .spread = 3},
            {.threads = 1, .at_least = 5213});
  EXPECT_GT(result.length, 5212);
}

TEST(ClassOf, IsTheSameHoweverTheCubeIsHeld) {
  for (int seed = 0; seed < 100; ++seed) {
    Random random(seed);
    const CubeMap turn = RandomTurn(12, random);
    const CubeMap held = RandomTurn(12, random);
    const CubeMap back = held.Power(held.Order() - 1);
    EXPECT_EQ(ClassOf(held.After(turn).After(back)), ClassOf(turn));
    EXPECT_EQ(ClassOf(turn) == ClassOf(CubeMap::Shift(0)), turn.Order() == 1);
  }
}

}  // namespace
}  // namespace bix::circuit_codes
