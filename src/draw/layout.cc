// Any other graph is drawn at its positions, or else laid out by springs
// (Fruchterman and Reingold, 1991).
#include <algorithm>
#include <cmath>
#include <complex>
#include <numbers>

#include "absl/container/flat_hash_map.h"
#include "base/random.h"
#include "base/text.h"
#include "draw/names.h"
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

// Scales the layout so that its longer side is `side`, and returns its size.
// Only one made by springs may be stretched to a square.
Point Fit(std::vector<Vector>& layout, bool stretch, double side) {
  if (layout.empty()) return {side, side};
  const auto [left, right] =
      std::ranges::minmax(layout, {}, [](Vector v) { return v.real(); });
  const auto [top, bottom] =
      std::ranges::minmax(layout, {}, [](Vector v) { return v.imag(); });
  const Point extent = {right.real() - left.real(), bottom.imag() - top.imag()};
  double width = std::max(extent.x, 1e-9);
  double height = std::max(extent.y, 1e-9);
  if (!stretch) width = height = std::max(width, height);
  for (Vector& at : layout)
    at = {(at.real() - left.real()) / width * side,
          (at.imag() - top.imag()) / height * side};
  return {extent.x / width * side, extent.y / height * side};
}

// Draws lines between vertices. `scale` thins them in a crowded picture.
class Pen {
 public:
  Pen(const Graph& graph, const std::vector<Point>& places, double scale,
      Svg& svg)
      : graph_(graph), places_(places), scale_(scale), svg_(svg) {}

  void DrawEdges() const {
    for (Vertex u = 0; u < graph_.vertex_count(); ++u) {
      for (const Vertex v : graph_.neighbors(u)) {
        if (u < v) Join(u, v, Bow(u, v, 0), Svg::Stroke("#ced4da", scale_));
      }
    }
    if (!graph_.directed()) return;
    for (const Edge& arc : EdgesOf(graph_))
      Arrow(arc, Bow(arc.u, arc.v, 0), 4, "#adb5bd");
  }

  // A loop is a ring.
  void DrawSteps(const Result& result) const {
    const std::string stroke = Svg::Stroke(kPathColour, 3 * scale_);
    absl::flat_hash_map<std::pair<Vertex, Vertex>, int> drawn;
    for (const Edge& step : StepsOf(result)) {
      const int earlier = drawn[std::minmax(step.u, step.v)]++;
      if (step.u == step.v) {
        const Point at = places_[step.u];
        const double radius = scale_ * kSpacing * (1.5 + earlier / 2.0);
        svg_.Circle({at.x, at.y + radius}, radius, "fill=\"none\" " + stroke);
        continue;
      }
      const Vector bow = Bow(step.u, step.v, earlier);
      Join(step.u, step.v, bow, stroke);
      if (graph_.directed()) Arrow(step, bow, 7, kPathColour);
    }
  }

 private:
  static constexpr double kSpacing = 7;

  Vector At(Vertex v) const { return {places_[v].x, places_[v].y}; }

  // As the edges that wrap around a torus do.
  bool RunsOverAVertex(Vertex u, Vertex v) const {
    constexpr std::int64_t kMostChecks = 5'000'000;
    const double length = std::abs(At(v) - At(u));
    if (length == 0 ||
        graph_.edge_count() * graph_.vertex_count() > kMostChecks)
      return false;
    const Vector turn = std::conj(At(v) - At(u)) / length;
    for (Vertex w = 0; w < graph_.vertex_count(); ++w) {
      const Vector seen = (At(w) - At(u)) * turn;
      if (std::abs(seen.imag()) < 1 && seen.real() > kSpacing &&
          seen.real() < length - kSpacing)
        return true;
    }
    return false;
  }

  // How far the middle of a line is moved aside. Each further line between two
  // vertices bows out more, to the other side from the last.
  Vector Bow(Vertex u, Vertex v, int earlier) const {
    const auto [low, high] = std::minmax(u, v);
    if (RunsOverAVertex(low, high)) ++earlier;
    const int lane = earlier % 2 == 0 ? earlier / 2 : -(earlier + 1) / 2;
    return std::polar(kSpacing,
                      std::arg(At(high) - At(low)) + std::numbers::pi / 2) *
           (2 * scale_ * lane);
  }

  void Join(Vertex u, Vertex v, Vector bow, std::string_view stroke) const {
    if (bow == Vector()) return svg_.Line(places_[u], places_[v], stroke);
    const Vector control = (At(u) + At(v)) / 2.0 + 2.0 * bow;
    svg_.Curve(places_[u], {control.real(), control.imag()}, places_[v],
               stroke);
  }

  void Arrow(const Edge& arc, Vector bow, double size,
             std::string_view fill) const {
    const Vector from = At(arc.u) + bow;
    const Vector to = At(arc.v) + bow;
    svg_.ArrowHead({from.real(), from.imag()}, {to.real(), to.imag()},
                   size * scale_, fill);
  }

  const Graph& graph_;
  const std::vector<Point>& places_;
  double scale_;
  Svg& svg_;
};

}  // namespace

std::string DrawByLayout(const Graph& graph, const Result& result,
                         const std::string& caption) {
  // Room for the names at the edges.
  constexpr Point kPadding = {40, 20};
  // More edges than this to a vertex would only make a grey ground.
  constexpr int kDensest = 12;
  const double wanted = 90 * std::sqrt(graph.vertex_count());
  const double side = std::clamp(wanted, 240.0, 1000.0);
  const double scale = std::clamp(2 * side / std::max(wanted, 1.0), 0.2, 1.0);
  const bool springs = graph.positions().empty();
  std::vector<Vector> layout =
      springs ? Layout(graph, result.path) : GivenLayout(graph);
  const Point size = Fit(layout, springs, side);
  std::vector<Point> places;
  places.reserve(layout.size());
  for (const Vector& at : layout)
    places.push_back(
        {kMargin + kPadding.x + at.real(), kTop + kPadding.y + at.imag()});

  Svg svg = CaptionedPicture(
      caption, {size.x + 2 * kPadding.x, size.y + 2 * kPadding.y});
  const Pen pen(graph, places, scale, svg);
  if (graph.edge_count() <= std::int64_t{kDensest} * graph.vertex_count())
    pen.DrawEdges();
  for (const Point& place : places)
    svg.Circle(place, 3.5 * scale, "fill=\"#868e96\"");
  pen.DrawSteps(result);
  for (const Vertex v : result.path)
    svg.Circle(places[v], 4.5 * scale, Cat("fill=\"", kPathColour, "\""));
  MarkEnds(
      result, [&](Vertex v) { return places[v]; }, 6, svg);
  DrawNames(graph, result, places, svg);
  return svg.Finish();
}

}  // namespace bix
