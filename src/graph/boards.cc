// Graphs on the cells of a board, other than the grid.
#include <utility>

#include "bix/error.h"
#include "bix/graph.h"
#include "graph/checks.h"

namespace bix {

Graph Graph::torus(int rows, int columns) {
  return board(rows, columns, {{0, 1}, {1, 0}}, /*wraps=*/true);
}

Graph Graph::king(int rows, int columns) {
  return board(rows, columns, {{0, 1}, {1, -1}, {1, 0}, {1, 1}},
               /*wraps=*/false);
}

Graph Graph::knight(int rows, int columns) {
  return board(rows, columns, {{1, -2}, {1, 2}, {2, -1}, {2, 1}},
               /*wraps=*/false);
}

Graph Graph::board(int rows, int columns, const std::vector<Move>& moves,
                   bool wraps) {
  if (rows < 1 || columns < 1)
    throw InputError("a board needs at least one row and one column");
  const std::int64_t count = std::int64_t{rows} * columns;
  CheckSize(count, kMaxVertices, "vertices");
  std::vector<Edge> edges;
  std::vector<Position> positions;
  for (Vertex v = 0; v < count; ++v) {
    const int row = v / columns;
    const int column = v % columns;
    positions.push_back({1.0 * column, 1.0 * (rows - 1 - row)});
    for (const auto& [down, right] : moves) {
      const int to_row = row + down;
      const int to_column = column + right;
      if (wraps || (to_row < rows && to_column >= 0 && to_column < columns))
        edges.push_back({v, to_row % rows * columns + to_column % columns});
    }
  }
  Graph graph =
      from_edges(count, std::move(edges)).with_positions(std::move(positions));
  graph.board_columns_ = columns;
  return graph;
}

}  // namespace bix
