// Trails, budgets and prizes, on two threads.

#include <algorithm>
#include <cmath>
#include <complex>
#include <filesystem>
#include <numeric>

#include "base/random.h"
#include "base/text.h"
#include "bix/bix.h"
#include "harness.h"
#include "instances.h"

namespace bix {
namespace {

void AddOnRoads(const std::string& name, const std::string& file,
                const std::function<Problem(const Graph&)>& problem) {
  Add(Cat("questions/", file, "/", name), [=](benchmark::State& state) {
    const auto path = InstancesFolder() / "wide" / (file + ".edges");
    if (!std::filesystem::exists(path))
      return state.SkipWithError("skipped: no instances");
    const Graph graph = load_graph(path, {.multigraph = true}).graph;
    Measure(state, graph, problem(graph), {.threads = 2});
  })->Iterations(1);
}

// Of a tour that no 2-opt move shortens.
template <class Distance>
Weight TourLength(int count, Distance distance) {
  std::vector<Vertex> tour(count + 1);
  std::iota(tour.begin(), tour.end() - 1, 0);
  for (bool shortened = true; std::exchange(shortened, false);) {
    for (int i = 0; i < count; ++i) {
      for (int j = i + 2; j < count; ++j) {
        if (distance(tour[i], tour[j]) + distance(tour[i + 1], tour[j + 1]) >=
            distance(tour[i], tour[i + 1]) + distance(tour[j], tour[j + 1]))
          continue;
        std::reverse(tour.begin() + i + 1, tour.begin() + j + 1);
        shortened = true;
      }
    }
  }
  return std::transform_reduce(tour.begin(), tour.end() - 1, tour.begin() + 1,
                               Weight{0}, std::plus(), distance);
}

// Random points in a square, with prizes from 1 to 100, and half of a tour to
// spend.
void Orienteer(benchmark::State& state) {
  constexpr int kPoints = 100;
  Random random(state.range(0));
  std::vector<std::complex<double>> points;
  std::vector<Weight> prizes;
  for (int i = 0; i < kPoints; ++i) {
    points.push_back({random.Between(0, 1000), random.Between(0, 1000)});
    prizes.push_back(1 + random.Below(100));
  }
  const auto distance = [&](Vertex u, Vertex v) -> Weight {
    return std::lround(std::abs(points[u] - points[v]));
  };
  Multigraph complete = {kPoints};
  for (Vertex v = 0; v < kPoints; ++v) {
    for (Vertex u = 0; u < v; ++u)
      complete.links.push_back({u, v, 1, distance(u, v)});
  }
  Measure(state,
          Graph::from_multigraph(complete).with_vertex_weights(prizes, 0),
          {.kind = Kind::kCycle,
           .from = 0,
           .budget = TourLength(kPoints, distance) / 2},
          {.threads = 2});
}

}  // namespace

void AddQuestionBenchmarks() {
  for (const char* file : {"roads300", "roads1000", "streets20"}) {
    for (const Kind kind : {Kind::kTrail, Kind::kCircuit})
      AddOnRoads(std::string(to_string(kind)), file,
                 [=](const Graph&) { return Problem{kind}; });
  }
  for (const char* start : {"0", "105", "210"}) {
    AddOnRoads(Cat("loop_from_", start), "streets20", [=](const Graph& graph) {
      const auto links = graph.links();
      Weight total = 0;
      for (const Link& link : *links) total += link.weight;
      return Problem{
          .kind = Kind::kCycle, .from = graph.at(start), .budget = total / 10};
    });
  }
  Add("long/orienteering", Orienteer)
      ->ArgName("seed")
      ->DenseRange(1, 6)
      ->Iterations(1);
}

}  // namespace bix
