// A cube is laid out like a Karnaugh map. The low half of a vertex's bits picks
// its column and the high half its row, both in Gray-code order. So every step
// stays in its row or column, and a step along dimension i is a reflection in a
// block of 2^(i+1) cells. Below the map, the transitions are shown in order.
#include <algorithm>
#include <array>
#include <cmath>

#include "base/text.h"
#include "bix/write.h"
#include "draw/pictures.h"

namespace bix {
namespace {

constexpr std::array<std::string_view, kMaxDimension> kColours = {
    "#1c7ed6", "#f76707", "#2f9e44", "#e03131", "#7048e8", "#8c5a2b", "#e64980",
    "#0ca6b8", "#c9a400", "#343a40", "#82c91e", "#1b2a80", "#9c1ab1", "#087f5b",
    "#ff8787", "#868e96", "#74c0fc", "#ffc078", "#b197fc", "#5c940d"};

constexpr double kStripRow = 16;
constexpr double kLegendEntry = 36;

// The place of a word in the Gray code.
int GrayIndex(int word) {
  int index = 0;
  for (; word != 0; word >>= 1) index ^= word;
  return index;
}

// A long step bows out, so as not to run over the vertices between its ends.
Point Bow(Point a, Point b, double cell) {
  const double cells = std::hypot(b.x - a.x, b.y - a.y) / cell;
  const double bow = cells < 1.5 ? 0 : cell * (0.3 + 0.25 * std::log2(cells));
  const Point middle = {(a.x + b.x) / 2, (a.y + b.y) / 2};
  return a.y == b.y ? Point{middle.x, middle.y - bow}
                    : Point{middle.x - bow, middle.y};
}

void DrawLegend(int dimension, double y, Svg& svg) {
  svg.Text({kMargin, y + 11}, "dimension", 12);
  for (int i = 0; i < dimension; ++i) {
    const double x = kMargin + kLegendEntry * (i + 2);
    svg.Rectangle({x, y}, {12, 12}, kColours.at(i));
    svg.Text({x + 15, y + 11}, Cat(i), 12);
  }
}

}  // namespace

std::string DrawCube(const Graph& cube, const Result& result) {
  // The map of a larger cube would take hundreds of megabytes.
  const int shown = cube.dimension() <= 16 ? cube.dimension() : 12;
  const Vertex corner =
      result.path.empty() ? 0 : result.path[0] >> shown << shown;
  const auto on_map = [&](Vertex v) { return (v ^ corner) >> shown == 0; };
  const int column_bits = (shown + 1) / 2;
  const int columns = 1 << column_bits;
  const int rows = (1 << shown) / columns;
  const double cell = std::clamp(640.0 / columns, 28.0, 64.0);
  const double width =
      std::max(cell * columns, kLegendEntry * (cube.dimension() + 2));
  const std::vector<int> flips = transitions(result);
  const int per_row = static_cast<int>(width / 8);
  const int in_strip = std::min(static_cast<int>(flips.size()), 1 << shown);
  const int strip_rows = (in_strip + per_row - 1) / per_row;
  const double strip_top = kTop + cell * rows + 12;
  const double legend_top = strip_top + kStripRow * strip_rows + 8;
  Svg svg = TitledPicture(cube, result, {width, legend_top + 12 - kTop});

  if (shown < cube.dimension()) {
    svg.Text({kMargin + width, kTop - kMargin},
             Cat("the first vertex's ", shown, "-cube, and the first ",
                 in_strip, " steps"),
             15, "end");
  }
  const auto place = [&](Vertex v) {
    return Point{kMargin + cell * (GrayIndex(v % columns) + 0.5),
                 kTop + cell * (GrayIndex((v ^ corner) / columns) + 0.5)};
  };
  for (Vertex v = corner; on_map(v); ++v) {
    if (!cube.blocked(v)) svg.Circle(place(v), cell / 16, "fill=\"#ced4da\"");
  }
  const std::vector<Edge> steps = StepsOf(result);
  for (int i = 0; i < std::ssize(steps); ++i) {
    const auto [u, v, weight] = steps[i];
    const std::string_view colour = kColours.at(flips[i]);
    if (on_map(u) && on_map(v))
      svg.Curve(place(u), Bow(place(u), place(v), cell), place(v),
                Svg::Stroke(colour, cell / 14));
    const int strip_row = i / per_row;
    if (i < in_strip)
      svg.Rectangle(
          {kMargin + 8 * (i % per_row), strip_top + kStripRow * strip_row},
          {7, 12}, colour);
  }
  for (const Vertex v : result.path) {
    if (on_map(v)) svg.Circle(place(v), cell / 10, "fill=\"#212529\"");
  }
  // An end that is not on the map falls outside the picture.
  MarkEnds(
      result,
      [&](Vertex v) {
        return on_map(v) ? place(v) : Point{-cell, -cell};
      },
      cell / 5, svg);
  DrawLegend(cube.dimension(), legend_top, svg);
  return svg.Finish();
}

}  // namespace bix
