#include "bix/generate.h"

#include <algorithm>
#include <cstdlib>
#include <numeric>
#include <vector>

#include "base/random.h"
#include "base/text.h"
#include "bix/error.h"
#include "graph/reach.h"

namespace bix {
namespace {

bool CornersConnected(const Graph& grid) {
  return std::ranges::max(Reachable(grid, 0)) == grid.vertex_count() - 1;
}

// Rooms are the cells whose row and column are both even. A random depth-first
// walk joins them into a tree, and then further walls fall to make loops.
std::vector<bool> CarveCorridors(int rows, int columns, Random& random) {
  // Leaves about as many cells open as the paper's maze does.
  constexpr double kLoopChance = 0.45;
  const int room_columns = (columns + 1) / 2;
  const Graph rooms = Graph::grid((rows + 1) / 2, room_columns);
  const auto cell = [&](Vertex room) {
    return 2 * (room / room_columns * columns + room % room_columns);
  };
  std::vector<bool> open(static_cast<std::size_t>(rows) * columns);
  std::vector<Edge> doors = {{0, 0}};
  while (!doors.empty()) {
    const Edge door = doors.back();
    doors.pop_back();
    const bool new_room = !open[cell(door.v)];
    if (new_room || random.Chance(kLoopChance)) {
      open[(cell(door.u) + cell(door.v)) / 2] = true;
    }
    std::vector<Edge> onward;
    open[cell(door.v)] = true;
    for (const Vertex room : rooms.neighbors(door.v)) {
      if (new_room && !open[cell(room)]) onward.push_back({door.v, room});
    }
    random.Shuffle(onward);
    doors.insert(doors.end(), onward.begin(), onward.end());
  }
  // With an even side, the last cell lies just beyond the last room.
  open.back() = true;
  if (columns % 2 == 0) open[open.size() - 2] = true;
  return open;
}

}  // namespace

Graph random_grid(int rows, int columns, double percent, std::uint64_t seed) {
  constexpr int kDraws = 1000;
  if (!(percent >= 0 && percent < 100)) {
    throw InputError("the share of blocked cells must be from 0 to below 100");
  }
  const Vertex count = Graph::grid(rows, columns).vertex_count();
  std::vector<Vertex> cells(std::max(count - 2, 0));
  std::iota(cells.begin(), cells.end(), 1);
  const auto blocked = std::min(
      std::ssize(cells), static_cast<std::ptrdiff_t>(count * percent / 100));
  Random random(seed);
  for (int draw = 0; draw < kDraws; ++draw) {
    random.Shuffle(cells);
    Graph grid =
        Graph::grid(rows, columns, {cells.begin(), cells.begin() + blocked});
    if (CornersConnected(grid)) return grid;
  }
  throw InputError(Cat("with ", percent, "% of the cells blocked, none of ",
                       kDraws, " grids had its corners connected"));
}

Graph random_maze(int rows, int columns, int diamonds, std::uint64_t seed) {
  constexpr int kRadius = 2;
  const Vertex count = Graph::grid(rows, columns).vertex_count();
  if (diamonds < 0 || diamonds > count) {
    throw InputError(Cat("the number of diamonds must be from 0 to ", count));
  }
  if (diamonds > 0 && std::min(rows, columns) <= 2 * kRadius) {
    throw InputError("a maze with diamonds must be at least 5x5");
  }
  Random random(seed);
  std::vector<bool> open = CarveCorridors(rows, columns, random);
  for (int i = 0; i < diamonds; ++i) {
    const int row = kRadius + random.Below(rows - 2 * kRadius);
    const int column = kRadius + random.Below(columns - 2 * kRadius);
    for (int down = -kRadius; down <= kRadius; ++down) {
      const int reach = kRadius - std::abs(down);
      for (int right = -reach; right <= reach; ++right) {
        open[(row + down) * columns + column + right] = true;
      }
    }
  }
  std::vector<Vertex> walls;
  for (Vertex v = 0; v < count; ++v) {
    if (!open[v]) walls.push_back(v);
  }
  return Graph::grid(rows, columns, walls);
}

}  // namespace bix
