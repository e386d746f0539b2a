// Any other graph is drawn at its positions, or else laid out by springs
// (Fruchterman and Reingold, 1991).
#include <algorithm>
#include <cmath>
#include <complex>
#include <numbers>

#include "absl/container/flat_hash_map.h"
#include "base/random.h"
#include "base/text.h"
#include "draw/pictures.h"
#include "graph/edges.h"

namespace bix {
namespace {

using Vector = std::complex<double>;

// Edges pull, all vertices push, and a weak pull to the middle keeps the
// components together. The answer starts on a circle, which tends to untangle
// it.
std::vector<Vector> Layout(const Graph& graph,
                           const std::vector<Vertex>& path) {
  constexpr int kRounds = 400;
  const double radius = std::sqrt(graph.vertex_count());
  Random random(1);
  std::vector<Vector> at(graph.vertex_count());
  for (Vector& place : at)
    place = {random.Between(-1, 1), random.Between(-1, 1)};
  for (int i = 0; i < std::ssize(path); ++i) {
    at[path[i]] = std::polar(
        radius, 2 * std::numbers::pi * i / static_cast<double>(path.size()));
  }
  for (int round = 0; round < kRounds; ++round) {
    const double longest_move = radius * std::pow(1 - 1.0 * round / kRounds, 3);
    for (Vertex v = 0; v < graph.vertex_count(); ++v) {
      Vector force = -0.3 * at[v];
      for (const Vector& other : at)
        force += (at[v] - other) / (std::norm(at[v] - other) + 1e-6);
      for (const Vertex w : graph.neighbors(v))
        force += (at[w] - at[v]) * std::abs(at[w] - at[v]);
      at[v] += force * std::min(0.1, longest_move / (std::abs(force) + 1e-9));
    }
  }
  return at;
}

// Halved, so that no difference overflows.
std::vector<Vector> GivenLayout(const Graph& graph) {
  std::vector<Vector> at;
  for (const auto& [x, y] : graph.positions()) at.emplace_back(x / 2, -y / 2);
  return at;
}

// Fits the layout in a square. Only one made by springs may be stretched.
std::vector<Point> Fit(const std::vector<Vector>& layout, bool stretch,
                       Point corner, double side) {
  if (layout.empty()) return {};
  const auto [left, right] =
      std::ranges::minmax(layout, {}, [](Vector v) { return v.real(); });
  const auto [top, bottom] =
      std::ranges::minmax(layout, {}, [](Vector v) { return v.imag(); });
  const Vector middle =
      Vector(left.real() + right.real(), top.imag() + bottom.imag()) / 2.0;
  double width = std::max(right.real() - left.real(), 1e-9);
  double height = std::max(bottom.imag() - top.imag(), 1e-9);
  if (!stretch) width = height = std::max(width, height);
  std::vector<Point> places;
  places.reserve(layout.size());
  for (const Vector& at : layout)
    places.push_back({corner.x + side * (0.5 + (at - middle).real() / width),
                      corner.y + side * (0.5 + (at - middle).imag() / height)});
  return places;
}

// A loop is a ring. Each further step between two vertices bows out more, to
// the other side from the last.
void DrawSteps(const Graph& graph, const Result& result,
               const std::vector<Point>& places, Svg& svg) {
  constexpr double kSpacing = 7;
  const std::string stroke = "fill=\"none\" " + Svg::Stroke(kPathColour, 3);
  absl::flat_hash_map<std::pair<Vertex, Vertex>, int> drawn;
  for (const Edge& step : StepsOf(result)) {
    const auto [low, high] = std::minmax(step.u, step.v);
    const int earlier = drawn[{low, high}]++;
    const Point from = places[step.u];
    const Point to = places[step.v];
    if (low == high) {
      const double radius = kSpacing * (1.5 + earlier / 2.0);
      svg.Circle({from.x, from.y + radius}, radius, stroke);
      continue;
    }
    const Vector along(places[high].x - places[low].x,
                       places[high].y - places[low].y);
    const int lane = earlier % 2 == 0 ? earlier / 2 : -(earlier + 1) / 2;
    const Vector bow =
        std::polar(kSpacing, std::arg(along) + std::numbers::pi / 2) *
        (2.0 * lane);
    const auto moved = [&](Point point, double part) {
      return Point{point.x + part * bow.real(), point.y + part * bow.imag()};
    };
    if (earlier == 0) {
      svg.Line(from, to, Svg::Stroke(kPathColour, 3));
    } else {
      svg.Curve(from, moved({(from.x + to.x) / 2, (from.y + to.y) / 2}, 2), to,
                Svg::Stroke(kPathColour, 3));
    }
    if (graph.directed())
      svg.ArrowHead(moved(from, 1), moved(to, 1), 7, kPathColour);
  }
}

}  // namespace

std::string DrawNetwork(const Graph& graph, const Result& result) {
  // Room for the names at the edges.
  constexpr double kPadding = 40;
  constexpr int kMostNames = 150;
  const double side =
      std::clamp(90 * std::sqrt(graph.vertex_count()), 240.0, 1400.0);
  Svg svg =
      TitledPicture(graph, result, {side + 2 * kPadding, side + kPadding});
  const bool springs = graph.positions().empty();
  const std::vector<Point> places =
      Fit(springs ? Layout(graph, result.path) : GivenLayout(graph), springs,
          {kMargin + kPadding, kTop + kPadding / 2}, side);
  for (Vertex u = 0; u < graph.vertex_count(); ++u) {
    for (const Vertex v : graph.neighbors(u)) {
      if (u < v) svg.Line(places[u], places[v], Svg::Stroke("#ced4da", 1));
    }
  }
  if (graph.directed()) {
    for (const Edge& arc : EdgesOf(graph))
      svg.ArrowHead(places[arc.u], places[arc.v], 4, "#adb5bd");
  }
  for (const Point& place : places) svg.Circle(place, 3.5, "fill=\"#868e96\"");
  DrawSteps(graph, result, places, svg);
  for (const Vertex v : result.path)
    svg.Circle(places[v], 4.5, Cat("fill=\"", kPathColour, "\""));
  MarkEnds(
      result, [&](Vertex v) { return places[v]; }, 6, svg);
  for (Vertex v = 0;
       graph.vertex_count() <= kMostNames && v < graph.vertex_count(); ++v) {
    svg.Text({places[v].x, places[v].y - 9}, graph.name(v), 11, "middle");
  }
  return svg.Finish();
}

}  // namespace bix
