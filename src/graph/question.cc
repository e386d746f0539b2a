#include "graph/question.h"

#include <algorithm>

#include "base/require.h"
#include "base/text.h"

namespace bix {
namespace {

bool IsWholeCube(const Graph& graph, const Problem& problem) {
  return graph.dimension() > 0 && !graph.has_blocked() &&
         problem.conflicts.empty();
}

bool FavoursSomeVertices(const Graph& graph, const Problem& problem) {
  return !problem.from_any.empty() || !problem.to_any.empty() ||
         !problem.via.empty() || graph.has_vertex_weights();
}

void CheckGoesWithPrefix(const Graph& graph, const Problem& problem) {
  if (problem.prefix.empty()) return;
  Require(!IsExtended(graph, problem) && !problem.symmetric,
          "--prefix does not go with trails, circuits, a set of ends, --via, "
          "--max-length, --budget, vertex weights or --symmetric");
  Require(problem.spread == 2 || !problem.to,
          "--prefix does not go with both --spread and --to");
  Require(problem.from.value_or(problem.prefix[0]) == problem.prefix[0],
          "--from must be the first vertex of --prefix");
}

}  // namespace

std::vector<Vertex> Choices(std::optional<Vertex> one,
                            std::vector<Vertex> more) {
  if (one) more.push_back(*one);
  std::ranges::sort(more);
  more.erase(std::unique(more.begin(), more.end()), more.end());
  return more;
}

std::vector<Vertex> Unblocked(const Graph& graph) {
  std::vector<Vertex> vertices;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (!graph.blocked(v)) vertices.push_back(v);
  }
  return vertices;
}

bool IsExtended(const Graph& graph, const Problem& problem) {
  return uses_links(problem) || problem.max_length ||
         FavoursSomeVertices(graph, problem);
}

bool CopiesCountAsOne(const Graph& graph, const Problem& problem) {
  return IsWholeCube(graph, problem) &&
         (!problem.from || !problem.prefix.empty()) && !problem.to &&
         !is_trail(problem.kind) && !FavoursSomeVertices(graph, problem);
}

bool HasTwoCycles(const Graph& graph, Kind kind) {
  if (!is_cyclic(kind) || is_trail(kind) || !graph.has_arcs()) return false;
  for (Vertex u = 0; u < graph.vertex_count(); ++u) {
    for (const Vertex v : graph.successors(u)) {
      if (graph.two_cycle(u, v)) return true;
    }
  }
  return false;
}

void CheckQuestion(const Graph& graph, const Problem& problem) {
  if (problem.spread < 2 || problem.spread > kMaxDimension + 1)
    throw InputError(Cat("--spread must be from 2 to ", kMaxDimension + 1));
  const bool whole_cube = IsWholeCube(graph, problem);
  Require(
      problem.spread == 2 || (whole_cube && is_induced(problem.kind)),
      "--spread is for snakes and coils in a whole cube, with no conflicts");
  Require(!problem.symmetric || (whole_cube && problem.kind == Kind::kCoil),
          "--symmetric is for coils in a whole cube, with no conflicts");
  Require((problem.spread == 2 && !problem.symmetric) ||
              !IsExtended(graph, problem),
          "--spread and --symmetric do not go with a set of ends, --via, "
          "--max-length, --budget or vertex weights");
  CheckGoesWithPrefix(graph, problem);
  Require(problem.max_length.value_or(0) >= 0,
          "--max-length must be 0 or more");
  Require(problem.budget.value_or(0) >= 0, "--budget must be 0 or more");
}

}  // namespace bix
