#include "cli/input.h"

#include <filesystem>
#include <iostream>
#include <sstream>
#include <utility>

#include "cli/report.h"

namespace bix::cli {
namespace {

// Only rank 0 has standard input, so it passes it on.
Source Read(const std::string& name, const Host& host) {
  if (name != "-") return Source::from_file(name);
  std::istringstream nothing;
  Source source =
      Source::from_stream(host.speaks() ? std::cin : nothing, "standard input");
  if (host.cluster != nullptr) {
    source.bytes = host.cluster->exchange(
        std::vector(host.cluster->size(), source.bytes))[0];
  }
  return source;
}

Problem ProblemFor(const Arguments& arguments, const Graph& graph) {
  if (is_cyclic(arguments.kind) && !arguments.to.empty()) {
    throw InputError(
        "a cycle has no --to; use --from for a vertex that it passes through");
  }
  Problem problem = {.kind = arguments.kind,
                     .spread = arguments.spread,
                     .symmetric = arguments.symmetric,
                     .max_length = arguments.max_length,
                     .two_cycles = arguments.two_cycles};
  const auto set_end = [&](const std::vector<std::string>& names,
                           std::optional<Vertex>& one,
                           std::vector<Vertex>& any) {
    if (names.size() == 1) {
      one = graph.at(names[0]);
      return;
    }
    for (const std::string& name : names) any.push_back(graph.at(name));
  };
  set_end(arguments.from, problem.from, problem.from_any);
  set_end(arguments.to, problem.to, problem.to_any);
  for (const std::string& name : arguments.via)
    problem.via.push_back(graph.at(name));
  if (!arguments.budget) return problem;
  problem.budget = parse_budget(graph, *arguments.budget);
  if (!problem.budget)
    throw InputError("--budget must be a number, 0 or more, not '" +
                     *arguments.budget + "'");
  return problem;
}

}  // namespace

SideFiles::SideFiles(const Arguments& arguments, const Host& host) {
  if (!arguments.prefix.empty()) prefix = Read(arguments.prefix, host);
  if (!arguments.conflicts.empty()) conflicts = Read(arguments.conflicts, host);
  if (!arguments.vertex_weights.empty())
    vertex_weights = Read(arguments.vertex_weights, host);
}

Input::Input(const Arguments& arguments, const Host& host)
    : Input{arguments,
            arguments.graph == "-"
                ? read_graph(Read("-", host), arguments.read)
                : load_graph(arguments.graph, arguments.read),
            SideFiles(arguments, host)} {}

Input::Input(const Arguments& arguments, LoadedGraph read,
             const SideFiles& files)
    : name(arguments.graph == "-" ? "standard input" : arguments.graph),
      loaded(files.vertex_weights
                 ? load_vertex_weights(*files.vertex_weights, std::move(read),
                                       arguments.read)
                 : std::move(read)),
      problem(problem_for(loaded, ProblemFor(arguments, graph()))) {
  if (!arguments.read.cost.empty() && !problem.budget)
    throw InputError("--cost limits nothing without --budget");
  if (files.prefix)
    problem.prefix = prefix_from(read_solutions(
        *files.prefix, graph(), arguments.notation, problem.from.value_or(0)));
  if (!files.conflicts) return;
  LoadedConflicts more =
      load_conflicts(*files.conflicts, graph(), arguments.read);
  problem.conflicts = std::move(more.conflicts);
  loaded.notes.insert(loaded.notes.end(), more.notes.begin(), more.notes.end());
  loaded.warnings.insert(loaded.warnings.end(), more.warnings.begin(),
                         more.warnings.end());
}

void Input::Introduce(const Arguments& arguments) const {
  if (!arguments.quiet) std::cerr << Summary();
  for (const std::string& warning : loaded.warnings) Warn(warning);
}

std::string Input::Summary() const {
  Vertex vertices = 0;
  for (Vertex v = 0; v < graph().vertex_count(); ++v)
    vertices += graph().blocked(v) ? 0 : 1;
  std::ostringstream text;
  text << "read " << printable(name) << " (format: " << loaded.format
       << "): " << vertices << " vertices, "
       << (uses_links(problem) ? std::ssize(*graph().links())
                               : graph().edge_count())
       << (graph().directed() ? " arcs, " : " edges, ")
       << (graph().weighted() ? "weighted" : "unweighted");
  if (graph().dimension() == 0 && !graph().has_cells() &&
      !uses_links(problem)) {
    text << "; dropped " << loaded.loops_dropped << " loops and "
         << loaded.repeats_dropped << " repeated edges";
  }
  if (!problem.conflicts.empty())
    text << "; " << problem.conflicts.size() << " conflicts";
  text << '\n';
  for (const std::string& note : loaded.notes)
    text << "note: " << printable(note) << '\n';
  return text.str();
}

Options OptionsFor(const Arguments& arguments, const Graph& graph) {
  Options options = arguments.options;
  if (!arguments.at_least) return options;
  options.at_least = parse_weight(graph, *arguments.at_least);
  if (!options.at_least)
    throw InputError("--at-least must be a number, 0 or more, not '" +
                     *arguments.at_least + "'");
  return options;
}

std::vector<Solution> ReadSolutions(const Arguments& arguments,
                                    const Input& input, const Host& host) {
  const Problem& problem = input.problem;
  return read_solutions(
      Read(arguments.solution, host), input.graph(), arguments.notation,
      problem.prefix.empty() ? problem.from.value_or(0) : problem.prefix[0]);
}

void ReadStart(const Arguments& arguments, const Input& input, const Host& host,
               Options& options) {
  if (arguments.solution.empty()) return;
  const std::vector<Solution> solutions = ReadSolutions(arguments, input, host);
  Route start = route_to_start_from(input.graph(), input.problem, solutions);
  options.population = population_to_start_from(input.graph(), solutions);
  options.start = std::move(start.path);
  options.start_edges = std::move(start.edges);
}

}  // namespace bix::cli
