// Graphs that are too wide to eliminate.

#include <filesystem>

#include "base/random.h"
#include "base/text.h"
#include "bix/bix.h"
#include "graph/edges.h"
#include "harness.h"
#include "instances.h"
#include "io/document.h"

namespace bix {
namespace {

void SolveWide(benchmark::State& state, const ExpectedRow& row, int threads) {
  const std::filesystem::path folder = InstancesFolder() / "wide";
  const auto command = Words(row.at("command"));
  const Graph graph = load_graph(folder / row.at("file"),
                                 {.directed = command.back() == "--directed"})
                          .graph;
  Problem problem = {KindNamed(command[0])};
  if (command.size() == 3)
    problem.conflicts =
        read_conflicts(Source::from_file(folder / command[2]), graph);
  const Result result =
      Measure(state, graph, problem, {.threads = threads, .time_limit = 60});
  const std::optional<Weight> value =
      result.weight ? result.weight : result.length;
  state.SetLabel(Cat(format_weight(graph, value.value_or(0)), " to ",
                     format_weight(graph, result.upper_bound.value_or(0))));
  if (result.upper_bound < parse_weight(graph, row.at("best")) ||
      value > parse_weight(graph, row.at("bound")))
    state.SkipWithError("it contradicts the table");
}

Graph Knights(int side) {
  std::vector<Edge> moves;
  for (Vertex v = 0; v < side * side; ++v) {
    for (const auto& [down, across] :
         {std::pair(1, 2), {1, -2}, {2, 1}, {2, -1}}) {
      const int column = v % side + across;
      if (v / side + down < side && column >= 0 && column < side)
        moves.push_back({v, v + down * side + across});
    }
  }
  return Graph::from_edges(std::int64_t{side} * side, moves);
}

std::vector<Edge> RandomEdges(int vertices, int count) {
  Random random(1);
  std::vector<Edge> edges(count);
  for (Edge& edge : edges)
    edge = {random.Below(vertices), random.Below(vertices),
            1 + random.Below(1000)};
  return edges;
}

void AddGenerated() {
  Add("wide/knight100",
      [](auto& state) { Measure(state, Knights(100), {}, {.threads = 2}); });
  Add("wide/cube6_as_edges", [](auto& state) {
    Measure(state, Graph::from_edges(64, EdgesOf(Graph::cube(6))),
            {Kind::kSnake}, {.threads = 1});
  });
  Add("wide/acyclic",
      [](benchmark::State& state) {
        std::vector<Edge> arcs =
            RandomEdges(static_cast<int>(state.range(0)) / 5,
                        static_cast<int>(state.range(0)));
        for (Edge& arc : arcs)
          arc = {std::min(arc.u, arc.v), std::max(arc.u, arc.v), arc.weight};
        Measure(state, Graph::from_weighted_arcs(state.range(0) / 5, arcs), {},
                {.threads = 1});
      })
      ->ArgName("arcs")
      ->Arg(100'000)
      ->Arg(1'000'000);
}

// The search alone, for a fixed number of expansions.
void AddSearchSpeed(const std::string& file, Kind kind) {
  for (const bool bit_sets : {false, true}) {
    Add(Cat("wide/search/", file, bit_sets ? "/bit_sets" : "/lists"),
        [=](benchmark::State& state) {
          const auto path = InstancesFolder() / "wide" / file;
          if (!std::filesystem::exists(path))
            return state.SkipWithError("skipped: no instances");
          const Result result =
              Measure(state, load_graph(path).graph, {kind},
                      {.algorithm = Algorithm::kBixdfbnb,
                       .threads = 1,
                       .expansion_limit = 40'000},
                      [=](Plan& plan) { plan.rules.bit_sets = bit_sets; });
          state.counters["per_second"] =
              static_cast<double>(result.expansions) / result.seconds;
        });
  }
}

}  // namespace

void AddWideBenchmarks() {
  for (const ExpectedRow& row :
       ReadExpected(InstancesFolder() / "wide" / "expected.csv")) {
    const std::string name =
        Cat(row.at("file"), "/", Words(row.at("command"))[0]);
    // The peer's rows are for one thread.
    const bool has_peer = !row.at("peer_seconds").empty();
    Add((has_peer ? "wide/peer/" : "long/wide/") + name, [=](auto& state) {
      SolveWide(state, row, has_peer ? 1 : 2);
    })->Iterations(1);
  }
  AddGenerated();
  AddSearchSpeed("complete30.edges", Kind::kPath);
  AddSearchSpeed("cubic100.edges", Kind::kSnake);
  AddSearchSpeed("hubs200.edges", Kind::kPath);
  AddSearchSpeed("cubic500.edges", Kind::kPath);
}

}  // namespace bix
