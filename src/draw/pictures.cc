#include "draw/pictures.h"

#include <algorithm>

#include "base/text.h"
#include "bix/error.h"
#include "bix/write.h"

namespace bix {

Svg TitledPicture(const Graph& graph, const Result& result, Point size) {
  constexpr double kTitleSize = 15;
  std::string title =
      Cat(to_string(result.kind), ": ", to_string(result.status));
  if (result.length) title += Cat(", length ", *result.length);
  if (result.weight)
    title += Cat(", weight ", format_weight(graph, *result.weight));
  const double title_width =
      0.6 * kTitleSize * static_cast<double>(title.size());
  Svg svg(std::max(size.x, title_width) + 2 * kMargin, size.y + kTop + kMargin);
  svg.Text({kMargin, kTop - kMargin}, title, kTitleSize);
  return svg;
}

std::vector<Edge> StepsOf(const Result& result) {
  std::vector<Edge> steps(result.length.value_or(0));
  for (std::size_t i = 0; i < steps.size(); ++i) {
    steps[i] = {result.path[i], result.path[(i + 1) % result.path.size()]};
  }
  return steps;
}

void MarkEnds(const Result& result, const std::function<Point(Vertex)>& place,
              double radius, Svg& svg) {
  if (result.path.empty()) return;
  svg.Circle(place(result.path.front()), radius,
             "fill=\"#fff\" " + Svg::Stroke("#212529", radius / 2));
  if (!is_cyclic(result.kind))
    svg.Circle(place(result.path.back()), radius, "fill=\"#212529\"");
}

void check_drawable(const Graph& graph) {
  constexpr int kMostCells = 250'000;
  constexpr int kMostVertices = 1000;
  constexpr int kMostEdges = 20'000;
  if (graph.dimension() > 0) return;
  if (graph.rows() > 0 ? graph.vertex_count() > kMostCells
                       : graph.vertex_count() > kMostVertices ||
                             graph.edge_count() > kMostEdges) {
    throw InputError(Cat("the graph is too large to draw: the limits are ",
                         kMostCells, " cells for a grid, and otherwise ",
                         kMostVertices, " vertices and ", kMostEdges,
                         " edges"));
  }
}

std::string to_svg(const Graph& graph, const Result& result) {
  check_drawable(graph);
  if (graph.dimension() > 0) return DrawCube(graph, result);
  return graph.rows() > 0 ? DrawGrid(graph, result)
                          : DrawNetwork(graph, result);
}

}  // namespace bix
