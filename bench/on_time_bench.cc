// How long after its time limit a solve returns, on a million edges.
#include <algorithm>
#include <map>
#include <string>

#include "base/stopwatch.h"
#include "harness.h"
#include "planned_solve.h"
#include "shapes.h"

namespace bix {
namespace {

const Graph& MillionEdges(const std::string& shape) {
  static const std::map<std::string, Graph> kShapes = [] {
    std::map<std::string, Graph> shapes = AwkwardShapes(1'000'000);
    shapes["grid"] = Graph::grid(707, 707);
    shapes["weighted"] =
        AwkwardShapes(1'000'000, /*weighted=*/true).at("sparse");
    return shapes;
  }();
  return kShapes.at(shape);
}

void MeasureOvershoot(benchmark::State& state, const Graph& graph,
                      const Problem& problem) {
  constexpr double kShortLimit = 0.3;
  double worst = 0;
  while (state.KeepRunning()) {
    for (const double limit : {0.0, kShortLimit, 1.0}) {
      const Stopwatch stopwatch;
      const Result result =
          SolveWith(graph, problem, {.threads = 2, .time_limit = limit});
      worst = std::max(worst, stopwatch.seconds() - limit);
      if (limit == kShortLimit)
        state.counters["length"] =
            static_cast<double>(result.length.value_or(-1));
    }
  }
  state.counters["overshoot_ms"] = 1000 * worst;
}

}  // namespace

void AddOnTimeBenchmarks() {
  const std::map<std::string, Problem> questions = {
      {"path", {Kind::kPath, 1, 0}},
      {"snake", {Kind::kSnake}},
      {"cycle", {Kind::kCycle}},
      {"trail", {Kind::kTrail}},
      {"circuit", {Kind::kCircuit}},
      {"trail_budget", {.kind = Kind::kTrail, .budget = 100'000}},
      {"path_budget", {.budget = 100'000}},
      {"cycle_max_length", {.kind = Kind::kCycle, .max_length = 1000}},
      {"path_via", {.via = {5, 500}}},
      {"snake_ends", {.kind = Kind::kSnake, .from_any = {5, 500}}}};
  for (const std::string shape :
       {"star", "fan", "triangles", "two_hubs", "ladder", "tree", "sparse",
        "weighted", "clique", "grid"}) {
    for (const auto& question : questions) {
      Add("on_time/" + shape + "/" + question.first,
          [=](benchmark::State& state) {
            MeasureOvershoot(state, MillionEdges(shape), question.second);
          })
          ->Iterations(1);
    }
  }
}

}  // namespace bix
