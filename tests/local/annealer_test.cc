#include "local/annealer.h"

#include <gmock/gmock.h>

#include <algorithm>
#include <set>

#include "bix/verify.h"
#include "local/tuning.h"
#include "support/cases.h"

namespace bix {
namespace {

struct Pieces {
  int snakes = 0;
  int loops = 0;
};

// Fails the test if the vertices are not a snakepit.
Pieces PiecesOf(const Graph& graph, const std::vector<Vertex>& pit) {
  const std::set<Vertex> chosen(pit.begin(), pit.end());
  Pieces pieces;
  for (std::set<Vertex> left = chosen; !left.empty();) {
    bool has_end = false;
    for (std::vector<Vertex> stack = {left.extract(left.begin()).value()};
         !stack.empty();) {
      const Vertex v = stack.back();
      stack.pop_back();
      int degree = 0;
      for (const Vertex next : graph.neighbors(v)) {
        degree += chosen.contains(next) ? 1 : 0;
        if (left.erase(next) > 0) stack.push_back(next);
      }
      EXPECT_LE(degree, 2);
      has_end |= degree < 2;
    }
    ++(has_end ? pieces.snakes : pieces.loops);
  }
  return pieces;
}

void Finish(Job job) {
  while (job.Resume()) continue;
}

TEST(Annealer, KeepsCountOfItsPiecesAndLoops) {
  const Graph cube = Graph::cube(8);
  const Adjacency adjacency = Adjacency::Of(cube);
  Random random(1);
  std::vector<Vertex> pit;
  int loops = 0;
  for (int trial = 0; trial < 20 + Seeds(100); ++trial) {
    Annealer annealer(adjacency, pit, random);
    Finish(annealer.Cool({20'000, 0.7, 0.6, 3, /*loop_penalty=*/0.5}));
    annealer.WatchPits();
    Finish(annealer.Cool({20'000, 0.6, 0.4, 3, /*loop_penalty=*/0.5}));

    pit = annealer.best_pit().walk;
    const Pieces pieces = PiecesOf(cube, pit);
    ASSERT_EQ(annealer.best_pit().score, std::ssize(pit) -
                                             kCostOfPiece * pieces.snakes -
                                             kCostOfLoop * pieces.loops);
    loops += pieces.loops;
    const std::vector<Vertex>& snake = annealer.best_snake().walk;
    if (snake.empty()) continue;
    ASSERT_EQ(verify(cube, {Kind::kSnake}, snake).fault, "");
  }
  EXPECT_GT(loops, 0);
}

TEST(Annealer, FillsTheVerticesThatAMouldWants) {
  const Graph cube = Graph::cube(8);
  const Adjacency adjacency = Adjacency::Of(cube);
  const auto wanted = [](Vertex v) { return (v >> 6 ^ v >> 7) % 2 == 0; };
  Mould mould;
  for (Vertex v = 0; v < cube.vertex_count(); ++v)
    mould.push_back(wanted(v) ? kFullMould : 0);
  Random random(1);
  Annealer annealer(adjacency, {}, random);
  annealer.UseMould(mould);
  annealer.WatchPits();
  Finish(annealer.Cool({.steps = 300'000,
                        .first_temperature = 0.7,
                        .last_temperature = 0.5,
                        .penalty = 3,
                        .first_pull = 0.9,
                        .last_pull = 0.9}));
  const std::vector<Vertex>& pit = annealer.best_pit().walk;
  EXPECT_GT(std::ranges::count_if(pit, wanted), 0.6 * std::ssize(pit));
}

}  // namespace
}  // namespace bix
