#include "draw/names.h"

#include <algorithm>
#include <array>
#include <optional>

#include "draw/pictures.h"

namespace bix {
namespace {

constexpr double kNameSize = 11;
constexpr int kMostNames = 200;
// From a vertex's middle to the edge of its name.
constexpr double kClearance = 9;

// A rectangle, by its middle and half of its size.
struct Area {
  bool Meets(const Area& other) const {
    return std::abs(middle.x - other.middle.x) < half.x + other.half.x &&
           std::abs(middle.y - other.middle.y) < half.y + other.half.y;
  }

  bool Crosses(Point from, Point to) const {
    const Point along = {to.x - from.x, to.y - from.y};
    const Area around = {{from.x + along.x / 2, from.y + along.y / 2},
                         {std::abs(along.x) / 2, std::abs(along.y) / 2}};
    const double aside =
        (middle.x - from.x) * along.y - (middle.y - from.y) * along.x;
    return Meets(around) && std::abs(aside) < half.x * std::abs(along.y) +
                                                  half.y * std::abs(along.x);
  }

  Point middle;
  Point half;
};

std::vector<Vertex> NamingOrder(const Graph& graph, const Result& result) {
  std::vector<Vertex> order;
  if (!result.path.empty()) order.push_back(result.path.front());
  if (!result.path.empty() && !is_cyclic(result.kind))
    order.push_back(result.path.back());
  if (graph.vertex_count() > kMostNames) return order;
  order.insert(order.end(), result.path.begin(), result.path.end());
  for (Vertex v = 0; v < graph.vertex_count(); ++v) order.push_back(v);
  return order;
}

}  // namespace

void DrawNames(const Graph& graph, const Result& result,
               const std::vector<Point>& places, Svg& svg) {
  constexpr std::array<Point, 8> kSides = {
      {{0, -1}, {0, 1}, {1, 0}, {-1, 0}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}}};
  std::vector<Area> taken;
  for (Vertex v = 0;
       graph.vertex_count() <= kMostNames && v < std::ssize(places); ++v)
    taken.push_back({places[v], {4, 4}});
  const std::vector<Edge> steps = StepsOf(result);
  std::vector<bool> tried(graph.vertex_count());
  for (const Vertex v : NamingOrder(graph, result)) {
    if (tried[v]) continue;
    tried[v] = true;
    const std::string name = graph.name(v);
    const Point half = {Svg::Width(name, kNameSize) / 2, kNameSize / 2};
    std::optional<Area> best;
    std::int64_t fewest = 0;
    for (const Point side : kSides) {
      const double gap =
          side.x != 0 && side.y != 0 ? 0.7 * kClearance : kClearance;
      const Area area = {{places[v].x + side.x * (half.x + gap),
                          places[v].y + side.y * (half.y + gap)},
                         half};
      const auto meets = [&](const Area& other) { return area.Meets(other); };
      if (area.middle.x < half.x || area.middle.x + half.x > svg.width() ||
          std::ranges::any_of(taken, meets))
        continue;
      const auto crossed = std::ranges::count_if(steps, [&](const Edge& step) {
        return area.Crosses(places[step.u], places[step.v]);
      });
      if (best && crossed >= fewest) continue;
      best = area;
      fewest = crossed;
    }
    if (!best) continue;
    taken.push_back(*best);
    svg.HaloText({best->middle.x, best->middle.y + 0.35 * kNameSize}, name,
                 kNameSize);
  }
}

}  // namespace bix
