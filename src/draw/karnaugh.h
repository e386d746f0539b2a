// What the pictures of cubes share. In a Karnaugh map, some of a vertex's bits
// pick its column and the others its row, both in Gray-code order. So every
// step stays in its row or column.
#ifndef BIX_DRAW_KARNAUGH_H_
#define BIX_DRAW_KARNAUGH_H_

#include <string_view>
#include <vector>

#include "bix/graph.h"
#include "draw/svg.h"

namespace bix {

// The room that the axes take, to the left of a map and above it.
inline constexpr Point kAxesRoom = {56, 40};

std::string_view ColourOf(int dimension);

class KarnaughMap {
 public:
  // The first half of the dimensions, rounded up, pick the column.
  KarnaughMap(const std::vector<int>& dimensions, Point corner, double cell);

  int columns() const { return 1 << across_.size(); }
  int rows() const { return 1 << down_.size(); }
  Point size() const { return {cell_ * columns(), cell_ * rows()}; }

  // The middle of the vertex's cell. Bits in other dimensions do not count.
  Point Place(Vertex v) const;
  // The vertex of that cell whose other bits are 0.
  Vertex At(int row, int column) const;

  // Names the dimensions of each axis, and gives each row's and column's bits.
  void DrawAxes(Svg& svg) const;

 private:
  std::vector<int> across_;
  std::vector<int> down_;
  Point corner_;
  double cell_;
};

}  // namespace bix

#endif  // BIX_DRAW_KARNAUGH_H_
