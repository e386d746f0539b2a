#include "methods/crystals/graft.h"

#include <algorithm>
#include <bit>
#include <limits>
#include <utility>

#include "methods/crystals/tuning.h"
#include "model/cube_map.h"

namespace bix::crystals {
namespace {

int DimensionOfStep(Vertex u, Vertex v) {
  return std::countr_zero<unsigned>(u ^ v);
}

// Lays the prefix along the stock from a random place, for as long as it can.
CubeMap RandomPlacement(const Snake& prefix, const Crystal& stock,
                        Random& random) {
  const auto size = std::ssize(stock.snake);
  const auto first = random.Below(size);
  const auto stride = random.Chance(0.5) ? 1 : size - 1;
  const auto along = [&](std::int64_t i) {
    return stock.snake[(first + i * stride) % size];
  };
  CubeMap map = CubeMap::Shift(0);
  std::span dimensions = std::span(map.to).first(stock.dimension);
  random.Shuffle(dimensions);
  Vertex settled = 0;
  for (std::int64_t i = 1; i < std::ssize(prefix); ++i) {
    const int own = DimensionOfStep(prefix[i - 1], prefix[i]);
    const auto holder =
        std::ranges::find(dimensions, DimensionOfStep(along(i - 1), along(i)));
    if (((settled >> own | settled >> (holder - dimensions.begin())) & 1) == 0)
      std::swap(*holder, dimensions[own]);
    settled |= 1 << own;
  }
  map.flips = map(prefix[0]) ^ along(0);
  return map;
}

// Calls `visit` for each vertex of the prefix, as placed, and each beside it.
void ForEachInTheWay(const Snake& prefix, const CubeMap& map, int dimension,
                     auto visit) {
  for (const Vertex v : prefix) {
    const Vertex placed = map(v);
    visit(placed);
    for (int i = 0; i < dimension; ++i) visit(placed ^ 1 << i);
  }
}

}  // namespace

std::vector<Snake> Grafted(const Snake& prefix, const Crystal& stock,
                           Random& random) {
  std::vector<bool> held(1 << stock.dimension);
  for (const Vertex v : stock.snake) held[v] = true;
  CubeMap best = {};
  int least = std::numeric_limits<int>::max();
  for (int i = 0; i < kPlacementsTried; ++i) {
    const CubeMap map = RandomPlacement(prefix, stock, random);
    // A vertex that the two share is met three times, and does no harm.
    int harm = 0;
    ForEachInTheWay(prefix, map, stock.dimension,
                    [&](Vertex v) { harm += held[v] ? 1 : 0; });
    for (const Vertex v : prefix) harm -= held[map(v)] ? 3 : 0;
    if (harm >= least) continue;
    least = harm;
    best = map;
  }
  ForEachInTheWay(prefix, best, stock.dimension,
                  [&](Vertex v) { held[v] = false; });

  Snake rest = stock.snake;
  if (stock.shape == Shape::kCoil) {
    const auto gap =
        std::ranges::find_if(rest, [&](Vertex v) { return !held[v]; });
    std::ranges::rotate(rest, gap);
    rest.pop_back();
  }
  const CubeMap back = best.Power(best.Order() - 1);
  std::vector<Snake> pieces = {prefix, {}};
  for (const Vertex v : rest) {
    if (held[v]) {
      pieces.back().push_back(back(v));
    } else {
      pieces.emplace_back();
    }
  }
  std::erase_if(pieces, [](const Snake& piece) { return piece.empty(); });
  return pieces;
}

}  // namespace bix::crystals
