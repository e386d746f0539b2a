#include <algorithm>
#include <array>

#include "bix/error.h"
#include "bix/write.h"
#include "draw/pictures.h"

namespace bix {

std::string DrawGrid(const Graph& grid, const Result& result,
                     const std::string& caption) {
  const double cell =
      std::clamp(800.0 / std::max(grid.rows(), grid.columns()), 4.0, 28.0);
  const Point size = {cell * grid.columns(), cell * grid.rows()};
  Svg svg = CaptionedPicture(caption, size);
  svg.Rectangle({kMargin, kTop}, size, "#f1f3f5");
  std::vector<Point> places;
  for (int row = 0; row < grid.rows(); ++row) {
    for (int column = 0; column < grid.columns(); ++column) {
      const Point corner = {kMargin + cell * column, kTop + cell * row};
      if (grid.blocked(row * grid.columns() + column))
        svg.Rectangle(corner, {cell, cell}, "#495057");
      places.push_back({corner.x + cell / 2, corner.y + cell / 2});
    }
  }
  const std::string rule = Svg::Stroke("#fff", cell / 28);
  for (int row = 1; row < grid.rows(); ++row) {
    svg.Line({kMargin, kTop + cell * row},
             {kMargin + size.x, kTop + cell * row}, rule);
  }
  for (int column = 1; column < grid.columns(); ++column) {
    svg.Line({kMargin + cell * column, kTop},
             {kMargin + cell * column, kTop + size.y}, rule);
  }
  for (Vertex u = 0; grid.directed() && u < grid.vertex_count(); ++u) {
    for (const Vertex v : grid.successors(u)) {
      if (!std::ranges::binary_search(grid.successors(v), u))
        svg.ArrowHead(places[u], places[v], cell / 3, "#adb5bd");
    }
  }
  for (const Edge& step : StepsOf(result)) {
    svg.Line(places[step.u], places[step.v],
             Svg::Stroke(kPathColour, cell / 4));
  }
  MarkEnds(
      result, [&](Vertex v) { return places[v]; }, cell / 4, svg);
  return svg.Finish();
}

std::string to_text_art(const Graph& grid, const Result& result) {
  enum Arm { kLeft = 1, kRight = 2, kUp = 4, kDown = 8 };
  // By the sum of a cell's arms. One arm makes an end.
  constexpr std::array<const char*, 16> kGlyphs = {"·", "●", "●", "─", "●", "╯",
                                                   "╰", "┴", "●", "╮", "╭", "┬",
                                                   "│", "┤", "├", "┼"};
  if (grid.rows() == 0) throw InputError("only a grid can be drawn as text");
  std::vector<int> arms(grid.vertex_count());
  if (result.length == 0) arms[result.path[0]] = kUp;
  for (const Edge& step : StepsOf(result)) {
    const auto [low, high] = std::minmax(step.u, step.v);
    const bool vertical = high - low == grid.columns();
    arms[low] |= vertical ? kDown : kRight;
    arms[high] |= vertical ? kUp : kLeft;
  }
  std::string art;
  for (Vertex v = 0; v < grid.vertex_count(); ++v) {
    art += grid.blocked(v) ? "#" : kGlyphs.at(arms[v]);
    art += (v + 1) % grid.columns() == 0 ? "\n"
           : (arms[v] & kRight) != 0     ? "─"
                                         : " ";
  }
  return art;
}

}  // namespace bix
