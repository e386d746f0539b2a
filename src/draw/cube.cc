// A small cube is one Karnaugh map, with each step in its dimension's colour.
// Below the map, the transitions are shown in order.
#include <algorithm>
#include <cmath>
#include <numeric>

#include "base/text.h"
#include "bix/write.h"
#include "draw/karnaugh.h"
#include "draw/pictures.h"

namespace bix {
namespace {

constexpr double kStripRow = 16;
constexpr double kStripStep = 8;
constexpr double kLegendEntry = 36;

// A long step bows out, so as not to run over the vertices between its ends.
Point Bow(Point a, Point b, double cell) {
  const double cells = std::hypot(b.x - a.x, b.y - a.y) / cell;
  const double bow = cells < 1.5 ? 0 : cell * (0.3 + 0.25 * std::log2(cells));
  const Point middle = {(a.x + b.x) / 2, (a.y + b.y) / 2};
  return a.y == b.y ? Point{middle.x, middle.y - bow}
                    : Point{middle.x - bow, middle.y};
}

void DrawLegend(int dimension, Point corner, Svg& svg) {
  svg.Text({corner.x, corner.y + 11}, "bit flipped", 12);
  for (int i = 0; i < dimension; ++i) {
    const double x = corner.x + kLegendEntry * (i + 2);
    svg.Rectangle({x, corner.y}, {12, 12}, ColourOf(i));
    svg.Text({x + 15, corner.y + 11}, Cat(i), 12);
  }
}

}  // namespace

std::string DrawCube(const Graph& cube, const Result& result,
                     const std::string& caption) {
  std::vector<int> dimensions(cube.dimension());
  std::iota(dimensions.begin(), dimensions.end(), 0);
  const double cell = cube.dimension() <= 6 ? 64 : 40;
  const Point corner = {kMargin + kAxesRoom.x, kTop + kAxesRoom.y};
  const KarnaughMap map(dimensions, corner, cell);
  const double width =
      std::max(map.size().x, kLegendEntry * (cube.dimension() + 2));
  const std::vector<int> flips = transitions(result);
  const int per_row = static_cast<int>(width / kStripStep);
  const auto strip_rows =
      static_cast<int>(flips.size() + per_row - 1) / per_row;
  const double strip_top = corner.y + map.size().y + 12;
  const double legend_top = strip_top + kStripRow * strip_rows + 8;
  Svg svg =
      CaptionedPicture(caption, {kAxesRoom.x + width, legend_top + 12 - kTop});

  map.DrawAxes(svg);
  for (Vertex v = 0; v < cube.vertex_count(); ++v) {
    if (!cube.blocked(v))
      svg.Circle(map.Place(v), cell / 16, "fill=\"#ced4da\"");
  }
  const std::vector<Edge> steps = StepsOf(result);
  for (int i = 0; i < std::ssize(steps); ++i) {
    const Point from = map.Place(steps[i].u);
    const Point to = map.Place(steps[i].v);
    svg.Curve(from, Bow(from, to, cell), to,
              Svg::Stroke(ColourOf(flips[i]), cell / 14));
    const int strip_row = i / per_row;
    svg.Rectangle({corner.x + kStripStep * (i % per_row),
                   strip_top + kStripRow * strip_row},
                  {kStripStep - 1, 12}, ColourOf(flips[i]));
  }
  for (const Vertex v : result.path)
    svg.Circle(map.Place(v), cell / 10, "fill=\"#212529\"");
  MarkEnds(
      result, [&](Vertex v) { return map.Place(v); }, cell / 5, svg);
  DrawLegend(cube.dimension(), {corner.x, legend_top}, svg);
  return svg.Finish();
}

}  // namespace bix
