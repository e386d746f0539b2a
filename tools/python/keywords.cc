// From Python's keywords to the library's structs.
#include <utility>
#include <vector>

#include "python/conversions.h"

namespace bix::python {
namespace {

void TakeEnd(const Keywords& given, const char* key, std::optional<Vertex>& one,
             std::vector<Vertex>& any) {
  given.Take(key, any);
  if (any.size() == 1) one = std::exchange(any, {})[0];
}

std::optional<Weight> TakeAmount(
    const Keywords& given, const char* key, const Graph& graph,
    std::optional<Weight> (*parse)(const Graph&, std::string_view)) {
  if (given[key].is_none()) return std::nullopt;
  const std::optional<Weight> amount =
      parse(graph, As<std::string>(key, given[key]));
  if (!amount) Refuse(key, given[key], "; it must be a number, 0 or more");
  return amount;
}

}  // namespace

void Refuse(std::string_view key, nb::handle value,
            const std::string& choices) {
  constexpr std::size_t kLongest = 60;
  throw InputError(
      std::string(key) + " cannot be " +
      printable(std::string(nb::repr(value).c_str()).substr(0, kLongest)) +
      choices);
}

ReadOptions ToReadOptions(const Keywords& given) {
  ReadOptions options;
  given.Take("format", options.format);
  given.Take("weight", options.weight);
  given.Take("unweighted", options.unweighted);
  given.Take("cost", options.cost);
  given.Take("vertex_weight", options.vertex_weight);
  given.Take("directed", options.directed);
  given.Take("undirected", options.undirected);
  given.Take("header", options.header);
  given.Take("decimal_comma", options.decimal_comma);
  given.Take("numeric_names", options.numeric_names);
  given.Take("comments", options.comments);
  if (const nb::object columns = given["columns"]; !columns.is_none()) {
    const auto [source, target] =
        As<std::pair<nb::object, nb::object>>("columns", columns);
    options.source_column = nb::str(source).c_str();
    options.target_column = nb::str(target).c_str();
  }
  return options;
}

Problem ToProblem(const Keywords& given, const Graph& graph) {
  Problem problem;
  given.Choose("problem", problem.kind, Kind::kCircuit);
  TakeEnd(given, "source", problem.from, problem.from_any);
  TakeEnd(given, "target", problem.to, problem.to_any);
  given.Take("via", problem.via);
  given.Take("max_length", problem.max_length);
  given.Take("spread", problem.spread);
  given.Take("symmetric", problem.symmetric);
  problem.budget = TakeAmount(given, "budget", graph, parse_budget);
  std::vector<std::pair<Vertex, Vertex>> conflicts;
  given.Take("conflicts", conflicts);
  for (const auto& [earlier, later] : conflicts)
    problem.conflicts.push_back({earlier, later});
  return problem;
}

Options ToOptions(const Keywords& given, const Graph& graph,
                  const Problem& problem) {
  Options options;
  given.Choose("algorithm", options.algorithm, Algorithm::kSubcubes);
  given.Choose("policy", options.policy, Policy::kFewest);
  given.Choose("kernel", options.kernel, Kernel::kAvx512);
  given.Take("front_to_end", options.front_to_end);
  given.Take("paper", options.paper);
  bool no_symmetry = false;
  given.Take("no_symmetry", no_symmetry);
  options.symmetry = !no_symmetry;
  given.Take("threads", options.threads);
  given.Take("memory", options.memory_mib);
  given.Take("seed", options.seed);
  given.Take("time_limit", options.time_limit);
  given.Take("expansion_limit", options.expansion_limit);
  given.Take("step_limit", options.step_limit);
  given.Take("checkpoint", options.checkpoint);
  given.Take("checkpoint_every", options.checkpoint_every);
  given.Take("all", options.all);
  given.Take("ledger", options.ledger);
  options.at_least = TakeAmount(given, "at_least", graph, parse_weight);
  std::vector<nb::dict> starts;
  given.Take("start_from", starts);
  if (starts.empty()) return options;
  std::vector<Solution> solutions;
  solutions.reserve(starts.size());
  for (const nb::dict& fields : starts)
    solutions.push_back(ToSolution(Keywords(fields)));
  Route start = route_to_start_from(graph, problem, solutions);
  options.start = std::move(start.path);
  options.start_edges = std::move(start.edges);
  return options;
}

Solution ToSolution(const Keywords& given) {
  Solution solution;
  given.Take("path", solution.path);
  given.Take("edges", solution.edges);
  given.Take("closed", solution.closed);
  given.Take("length", solution.length);
  given.Take("dimension", solution.dimension);
  given.Take("fault", solution.fault);
  given.Take("contradictory", solution.contradictory);
  return solution;
}

}  // namespace bix::python
