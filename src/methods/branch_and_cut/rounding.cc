#include "methods/branch_and_cut/rounding.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <limits>
#include <span>
#include <utility>
#include <vector>

#include "local/balance.h"
#include "methods/branch_and_cut/tuning.h"

namespace bix::branch_and_cut {

Guide RoundToGuide(const Model& model, std::span<const double> point,
                   Random& random) {
  const Graph& graph = model.instance().graph();
  std::vector<std::pair<double, int>> used;
  for (int column = model.nodes(); column < model.columns(); ++column) {
    const Edge& arc = model.arc(column);
    if (point[column] > kLeastUseInGuide &&
        std::max(arc.u, arc.v) < graph.vertex_count())
      used.emplace_back(point[column] + random.Between(0, kGuideNoise), column);
  }
  std::ranges::sort(used, std::greater());
  Guide guide(graph.vertex_count(), {kNoVertex, kNoVertex});
  for (const auto& [use, column] : used) {
    const auto [u, v, weight] = model.arc(column);
    Vertex& out =
        guide[u][graph.directed() || guide[u][1] == kNoVertex ? 1 : 0];
    Vertex& in = guide[v][graph.directed() || guide[v][1] != kNoVertex ? 0 : 1];
    if (out != kNoVertex || in != kNoVertex) continue;
    out = v;
    in = u;
  }
  return guide;
}

std::vector<double> RoundToTrail(const Model& model,
                                 std::span<const double> point, Random& random,
                                 Effort& effort) {
  const auto noisy = [&](int column) {
    return point[column] + random.Between(0, kGuideNoise);
  };
  std::vector<OptionalLink> links;
  std::vector<int> columns;
  // The most used way from the depot, and to it.
  std::array<std::pair<double, std::size_t>, 2> ends = {};
  for (const Model::Pair& link : model.trail_links()) {
    const int column =
        noisy(link.first) > noisy(link.end - 1) ? link.first : link.end - 1;
    const auto [u, v, weight] = model.arc(column);
    const bool real = model.link(column) >= 0;
    if (!real) {
      auto& end = ends[u == model.anchor() ? kForward : kBackward];
      end = std::max(end, {noisy(column), links.size()});
    }
    const double reluctance =
        (std::abs(2 * point[column] - 1) + random.Between(0, kGuideNoise)) *
        static_cast<double>(weight + 1);
    links.push_back({u, v, real && point[column] > 0.5,
                     real ? static_cast<float>(reluctance)
                          : std::numeric_limits<float>::infinity()});
    columns.push_back(column);
  }
  for (const auto& [use, place] : ends) links[place].taken |= use > 0;
  for (Job job = Balance(links, model.nodes(), model.oriented()); job.Resume();)
    effort += job.effort();
  std::vector<double> whole(point.begin(), point.end());
  std::fill(whole.begin() + model.nodes(), whole.end(), 0);
  for (std::size_t i = 0; i < links.size(); ++i)
    whole[columns[i]] = links[i].taken ? 1 : 0;
  return whole;
}

// The map's stops are the model's nodes.
std::vector<int> RoundToTour(const Model& model, const PrizeMap& map,
                             std::span<const double> point, Random& random,
                             Effort& effort) {
  const double least = random.Draw(kLeastVisitInTour);
  std::vector<int> stops;
  for (int stop = 0; stop < map.size(); ++stop) {
    if (point[stop] > least || map.IsRequired(stop)) stops.push_back(stop);
  }
  random.Shuffle(stops);
  std::vector<double> use(map.size());
  for (auto next = stops.begin() + (stops.empty() ? 0 : 1); next != stops.end();
       ++next) {
    const int here = next[-1];
    std::ranges::fill(use, 0);
    for (const Model::Pair& pair : model.pairs_at(here))
      use[pair.Other(here)] = pair.Use(point);
    std::iter_swap(
        next, std::ranges::max_element(next, stops.end(), {}, [&](int stop) {
          return std::pair(use[stop], -map.cost(here, stop));
        }));
    effort += 6 * map.size();
  }
  return stops;
}

}  // namespace bix::branch_and_cut
