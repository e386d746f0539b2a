// The default algorithm and its rules on other people's graphs, and the
// readers.
#include <map>

#include "base/random.h"
#include "base/stopwatch.h"
#include "base/text.h"
#include "harness.h"
#include "instances.h"
#include "shapes.h"

namespace bix {
namespace {

using Filter = std::function<bool(const KnownInstance&)>;

// Times the solves alone, on one thread, and checks each against its optimum.
void SolveAll(benchmark::State& state, const std::string& folder,
              const Filter& wanted, const Options& options,
              const std::function<void(Plan&)>& adjust = {}) {
  std::vector<KnownInstance> instances = ReadInstances(folder);
  std::erase_if(instances, std::not_fn(wanted));
  if (instances.empty()) return state.SkipWithError("skipped: no instances");
  std::int64_t expansions = 0;
  double slowest = 0;
  while (state.KeepRunning()) {
    expansions = 0;
    for (const KnownInstance& known : instances) {
      const Result result =
          SolveWith(known.graph, known.problem, options, adjust);
      if (result.length != known.length)
        return state.SkipWithError(known.file.c_str());
      expansions += result.expansions;
      slowest = std::max(slowest, result.seconds);
    }
  }
  state.counters["instances"] = static_cast<double>(instances.size());
  state.counters["expansions"] = static_cast<double>(expansions);
  state.counters["slowest_ms"] = 1000 * slowest;
}

void AddSet(const std::string& name, const std::string& folder,
            const Filter& wanted, bool with_rules) {
  Add("graphs/" + name,
      [=](auto& state) { SolveAll(state, folder, wanted, {}); });
  const std::map<std::string, bool Rules::*> switches = {
      {"search_alone", nullptr},
      {"-blocks", &Rules::blocks},
      {"-parity", &Rules::parity},
      {"-degree", &Rules::degree},
      {"-bit_sets", &Rules::bit_sets},
      {"-automorphisms", &Rules::automorphisms},
      {"-state_table", &Rules::state_table},
      {"+y_patterns", &Rules::y_patterns}};
  for (const auto& entry : with_rules ? switches : decltype(switches)()) {
    Add(Cat("rules/", name, "/", entry.first), [=, rule = entry.second](
                                                   auto& state) {
      SolveAll(state, folder, wanted, {Algorithm::kBixdfbnb}, [&](Plan& plan) {
        if (rule != nullptr) plan.rules.*rule = !(plan.rules.*rule);
      });
    });
  }
}

// A random graph with five edges to a vertex.
std::string Written(const std::string& format, std::int64_t edges) {
  const std::int64_t vertices = edges / 5;
  std::string text =
      format == "dimacs" ? Cat("p edge ", vertices, " ", edges, "\n")
      : format == "matrix-market"
          ? Cat("%%MatrixMarket matrix coordinate pattern symmetric\n",
                vertices, " ", vertices, " ", edges, "\n")
      : format == "graphml"   ? "<graphml><graph>\n"
      : format == "node-link" ? "{\"nodes\": [{\"id\": 0}"
                              : "";
  for (int v = 1; v <= vertices; ++v) {
    if (format == "graphml") text += Cat("<node id='", v, "'/>\n");
    if (format == "node-link")
      text +=
          Cat(",{\"id\": ", v, "}", v == vertices ? "], \"links\": [" : "\n");
  }
  Random random(1);
  for (int i = 0; i < edges; ++i) {
    const int u = 1 + random.Below(vertices);
    const int v = 1 + random.Below(vertices);
    text += format == "graphml"
                ? Cat("<edge source='", u, "' target='", v, "'/>\n")
            : format == "node-link"
                ? Cat(i > 0 ? "," : "", "{\"source\": ", u, ", \"target\": ", v,
                      "}\n")
                : Cat(format == "dimacs" ? "e " : "", u, " ", v, "\n");
  }
  return text + (format == "graphml"     ? "</graph></graphml>"
                 : format == "node-link" ? "]}"
                                         : "");
}

void AddWideSweeps() {
  const Options options = {.threads = 2, .memory_mib = 4096};
  for (const Kind kind : {Kind::kSnake, Kind::kCoil}) {
    Add(Cat("long/grids/", to_string(kind)),
        [=](benchmark::State& state) {
          const auto side = static_cast<int>(state.range(0));
          Measure(state, Graph::grid(side, side), {kind}, options);
        })
        ->DenseRange(12, 15)
        ->Iterations(1);
  }
  Add("long/mazes",
      [=](benchmark::State& state) {
        const Graph maze = random_maze(61, 61, 2, state.range(0));
        Measure(state, maze, {Kind::kPath, 0, maze.vertex_count() - 1},
                options);
      })
      ->ArgName("seed")
      ->DenseRange(1, 5)
      ->Iterations(1);
}

}  // namespace

void AddGraphBenchmarks() {
  const auto is_path = [](const KnownInstance& known) {
    return known.problem.kind == Kind::kPath;
  };
  const auto is_small = [](const KnownInstance& known) {
    return known.graph.rows() <= 20;
  };
  const auto is_hard = [](const KnownInstance& known) {
    return known.group == "hard";
  };
  AddSet("paper_paths", "paper", is_path, true);
  AddSet("paper_snakes", "paper", std::not_fn(is_path), true);
  AddSet("small_networks", "networks", std::not_fn(is_hard), true);
  AddSet("large_to_20x20", "large", is_small, false);
  AddSet("large_beyond", "large", std::not_fn(is_small), false);
  AddSet("dimacs_mazes", "formats", is_hard, false);

  for (const std::string file :
       {"usair.edges", "494bus.edges", "662bus.edges", "yeast.graphml"}) {
    Add("long/networks/" + file, [=](benchmark::State& state) {
      const auto path = InstancesFolder() / "networks" / file;
      if (!std::filesystem::exists(path))
        return state.SkipWithError("skipped: no instances");
      Measure(state, load_graph(path).graph, {Kind::kSnake},
              {.threads = 2, .time_limit = 60});
    });
  }
  AddWideSweeps();
  for (const std::string format :
       {"edges", "dimacs", "matrix-market", "graphml", "node-link"}) {
    Add("read/" + format,
        [=](benchmark::State& state) {
          const Source source = {"graph", Written(format, state.range(0))};
          while (state.KeepRunning())
            benchmark::DoNotOptimize(read_graph(source));
        })
        ->ArgName("edges")
        ->Arg(100'000)
        ->Arg(1'000'000);
  }
}

}  // namespace bix
