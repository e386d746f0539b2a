// Trails, budgets and prizes.

#include <algorithm>
#include <filesystem>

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

// With one thread, and 10 s for each.
void Orienteering(benchmark::State& state) {
  const std::filesystem::path folder = InstancesFolder() / "oplib";
  const std::vector<ExpectedRow> rows = ReadExpected(folder / "expected.csv");
  if (rows.empty()) return state.SkipWithError("skipped: no instances");
  const auto count = static_cast<double>(rows.size());
  while (state.KeepRunning()) {
    for (const ExpectedRow& row : rows) {
      const LoadedGraph loaded = load_graph(folder / row.at("file"));
      const Result result =
          solve(loaded.graph, problem_for(loaded, {Kind::kCycle}),
                {.threads = 1, .seed = 101, .time_limit = 10});
      const double below =
          100 - 100 * static_cast<double>(result.weight.value_or(0)) /
                    std::stod(row.at("best"));
      state.counters["mean_percent_below"] += below / count;
      auto& worst = state.counters["worst_percent_below"];
      worst = std::max<double>(worst, below);
      state.counters["proved"] += result.status == Status::kOptimal ? 1 : 0;
    }
  }
  state.counters["instances"] = count;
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
  Add("long/orienteering", Orienteering)->Iterations(1);
}

}  // namespace bix
