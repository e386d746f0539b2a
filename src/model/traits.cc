#include "model/traits.h"

#include <bit>
#include <cassert>
#include <utility>
#include <vector>

#include "graph/edges.h"
#include "graph/question.h"

namespace bix {
namespace {

constexpr Traits If(bool has, Traits traits) { return has ? traits : 0; }

Traits TraitsOfEnds(const Problem& problem) {
  const bool first = problem.from && problem.from_any.empty();
  const bool last = problem.to && problem.to_any.empty();
  if (first && last) {
    return problem.from == problem.to && !is_trail(problem.kind)
               ? trait::kLoneVertex
               : trait::kFixedEnds;
  }
  const bool has_free_end = (!problem.from && problem.from_any.empty()) ||
                            (!problem.to && problem.to_any.empty());
  return If(first || last, trait::kFixedVertex) |
         If(has_free_end && !is_cyclic(problem.kind), trait::kFreeEnd);
}

Traits TraitsOfConflicts(const std::vector<Conflict>& conflicts, bool closed) {
  std::vector<std::pair<Vertex, Vertex>> pairs;
  for (const auto [earlier, later] : conflicts) {
    if (earlier != later) pairs.emplace_back(earlier, later);
  }
  std::ranges::sort(pairs);
  const auto holds_both_ways = [&](std::pair<Vertex, Vertex> pair) {
    return std::ranges::binary_search(pairs,
                                      std::pair(pair.second, pair.first));
  };
  return If(!pairs.empty(), trait::kConflicts) |
         If(!closed && !std::ranges::all_of(pairs, holds_both_ways),
            trait::kOneWayConflicts);
}

Traits TraitsOfEdges(const Graph& graph) {
  Traits traits = 0;
  for (Vertex u = 0; graph.weighted() && u < graph.vertex_count(); ++u) {
    for (std::size_t i = 0; i < graph.successors(u).size(); ++i)
      traits |= TraitsOf(WeightOnward(graph, u, i));
  }
  return traits;
}

}  // namespace

Traits TraitsOf(const Graph& graph, const Problem& problem) {
  // Every member is named, so that a new one cannot compile without a trait.
  // Cycles of two arcs need none, since the presolve keeps them from every
  // method.
  const auto& [kind, from, to, conflicts, spread, symmetric, from_any, to_any,
               via, max_length, budget, two_cycles, prefix] = problem;
  const bool on_cube = graph.dimension() > 0;
  return If(is_cyclic(kind), trait::kClosed) |
         If(is_induced(kind), trait::kInduced) |
         If(is_trail(kind), trait::kTrail) | TraitsOfEnds(problem) |
         If(graph.directed(), trait::kArcs) | TraitsOfEdges(graph) |
         TraitsOfConflicts(conflicts, is_cyclic(kind)) |
         If(IsExtended(graph, problem), trait::kOnLinks) |
         If(max_length || budget, trait::kCaps) |
         If(!from_any.empty() || !to_any.empty(), trait::kEndSets) |
         If(!via.empty(), trait::kRequired) |
         If(graph.has_vertex_weights(), trait::kVertexWeights) |
         If(on_cube, trait::kCube) |
         If(on_cube && graph.has_blocked(), trait::kBlockedCube) |
         If(spread > 2, trait::kSpread) | If(symmetric, trait::kSymmetric) |
         If(prefix.size() > 1, trait::kPrefix);
}

Traits TraitsOf(const Promises& promises) {
  const auto [accepts_all, direction, symmetry, history] = promises;
  // Some symmetry rules reverse an answer too.
  return If(!accepts_all,
            trait::kConstraint | If(!direction, trait::kSeesDirection) |
                If(!direction || !symmetry, trait::kSeesSymmetry) |
                If(!history, trait::kSeesHistory));
}

Traits TraitsOf(Weight weight) {
  return If(weight != 1, trait::kWeights) |
         If(weight == 0, trait::kZeroWeights);
}

std::string_view FirstInWords(Traits traits) {
  constexpr std::array<std::string_view, trait::kCount> kWords = {
      "cycles",
      "snakes or coils",
      "trails or circuits",
      "a free end",
      "one fixed vertex",
      "fixed ends",
      "ends that are one vertex",
      "directed graphs",
      "weights",
      "weights of 0",
      "conflicts",
      "conflicts that hold one way",
      "caps, --via, sets of ends or vertex weights",
      "caps",
      "sets of ends",
      "--via",
      "vertex weights",
      "cubes",
      "blocked vertices",
      "--spread",
      "--symmetric",
      "--all or --list for this question",
      "--all or --list",
      "a constraint",
      "a constraint",
      "a constraint",
      "a constraint",
      "--prefix"};
  static_assert(!kWords.back().empty());
  assert(traits != 0);
  return kWords[std::countr_zero(traits)];
}

}  // namespace bix
