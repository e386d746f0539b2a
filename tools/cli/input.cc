#include "cli/input.h"

#include <filesystem>
#include <iostream>
#include <sstream>
#include <utility>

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

bool SameFile(const std::string& a, const std::string& b) {
  const auto resolved = [](const std::string& path) {
    std::error_code error;
    const auto full = std::filesystem::weakly_canonical(
        std::filesystem::absolute(path), error);
    return error ? std::filesystem::path(path) : full;
  };
  return !a.empty() && !b.empty() && resolved(a) == resolved(b);
}

}  // namespace

Input::Input(const Arguments& arguments, const Host& host)
    : name(arguments.graph == "-" ? "standard input" : arguments.graph),
      loaded(arguments.graph == "-"
                 ? read_graph(Read("-", host), arguments.read)
                 : load_graph(arguments.graph, arguments.read)),
      problem{arguments.kind} {
  if (is_cyclic(arguments.kind) && arguments.to) {
    throw InputError(
        "a cycle has no --to; use --from for a vertex that it passes through");
  }
  if (arguments.from) problem.from = graph().at(*arguments.from);
  if (arguments.to) problem.to = graph().at(*arguments.to);
  if (!arguments.conflicts.empty()) {
    problem.conflicts =
        read_conflicts(Read(arguments.conflicts, host), graph());
  }
}

std::string Input::Summary() const {
  Vertex vertices = 0;
  for (Vertex v = 0; v < graph().vertex_count(); ++v)
    vertices += graph().blocked(v) ? 0 : 1;
  std::ostringstream text;
  text << "read " << name << " (format: " << loaded.format << "): " << vertices
       << " vertices, " << graph().edge_count()
       << (graph().directed() ? " arcs, " : " edges, ")
       << (graph().weighted() ? "weighted" : "unweighted");
  if (graph().dimension() == 0 && graph().rows() == 0) {
    text << "; dropped " << loaded.loops_dropped << " loops and "
         << loaded.repeats_dropped << " repeated edges";
  }
  if (!problem.conflicts.empty())
    text << "; " << problem.conflicts.size() << " conflicts";
  text << '\n';
  for (const std::string& note : loaded.notes) text << "note: " << note << '\n';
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
  return read_solutions(Read(arguments.solution, host), input.graph(),
                        arguments.notation, input.problem.from.value_or(0));
}

void CheckOutputs(const Arguments& arguments) {
  using Named = std::pair<std::string, std::string>;
  const std::vector<Named> outputs = {
      {"--output", arguments.output},
      {"--svg", arguments.svg},
      {"--checkpoint", arguments.options.checkpoint}};
  std::vector<Named> taken = {{"the graph", arguments.graph},
                              {"--conflicts", arguments.conflicts}};
  for (const auto& [flag, path] : outputs) {
    for (const auto& [other, other_path] : taken) {
      if (!SameFile(path, other_path)) continue;
      std::ostringstream message;
      message << flag << " and " << other << " name the same file, " << path;
      throw InputError(message.str());
    }
    if (!path.empty()) check_writable(path);
    taken.emplace_back(flag, path);
    // Only a result may replace the solution that it started from.
    if (flag == "--output")
      taken.emplace_back("--start-from", arguments.solution);
  }
}

}  // namespace bix::cli
