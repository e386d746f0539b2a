#include "methods/crystals/foundry.h"

#include <gmock/gmock.h>

#include "bix/verify.h"
#include "methods/crystals/mould.h"

namespace bix::crystals {
namespace {

TEST(Moulds, EveryShiftTurnsTheWave) {
  const Mould wave = Wave(9);
  const auto ways = ShiftsForWave(9, 2);
  ASSERT_FALSE(ways.empty());
  for (const std::vector<Twist>& shifts : ways) {
    ASSERT_EQ(shifts.size(), 2);
    for (Vertex v = 0; v < std::ssize(wave); ++v) {
      ASSERT_NE(wave[shifts[0](v)], wave[v]);
      ASSERT_NE(wave[shifts[1](v)], wave[v]);
    }
  }
}

TEST(Moulds, APitThatIsPeriodicIsItsOwnMould) {
  // A path in dimensions 0 to 2, at each even place among dimensions 3 to 6.
  std::vector<Vertex> pit;
  for (const Vertex place : {0, 3, 5, 6, 9, 10, 12, 15}) {
    for (const Vertex v : {0, 1, 3, 7, 6}) pit.push_back(place << 3 | v);
  }
  Mould expected(1 << 7);
  for (const Vertex v : pit) expected[v] = kFullMould;
  Random random(1);
  EXPECT_EQ(MouldOf(pit, 7, 3, random), expected);
}

// With no parents, only the wave can give it a first pit.
TEST(SlowFoundry, CastsValidAnswersFromNothing) {
  const Graph cube = Graph::cube(11);
  Population population;
  std::size_t longest = 0;
  const auto keep = [&](const Crystal& crystal) {
    if (crystal.snake.empty()) return;
    const Kind kind =
        crystal.shape == Shape::kCoil ? Kind::kCoil : Kind::kSnake;
    EXPECT_EQ(verify(cube, {kind}, crystal.snake).fault, "");
    longest = std::max(longest, crystal.snake.size());
  };
  Foundry foundry(cube, population, keep, Random(1));
  Job job = RunInProportion(foundry.Tasks(1), kTaskOverhead);
  for (Effort effort = 0; longest < 2048 / 3 && job.Resume();) {
    effort += job.effort();
    ASSERT_LT(effort, 20 * kSecond);
  }
}

}  // namespace
}  // namespace bix::crystals
