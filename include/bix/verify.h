#ifndef BIX_VERIFY_H_
#define BIX_VERIFY_H_

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "bix/graph.h"
#include "bix/problem.h"
#include "bix/read.h"

#pragma GCC visibility push(default)
namespace bix {

struct Verdict {
  bool valid = false;
  /// The first fault: which step, and which vertices. Empty if valid.
  std::string fault = {};
  /// Of a valid answer. Without weights, the two are equal.
  std::int64_t length = 0;
  Weight weight = 0;
  /// The valid answer as it was understood, and what it spends of any budget.
  Route route = {};
  Weight cost = 0;
  /// A sentence for each claim of a solution's file that could not be checked.
  std::vector<std::string> unchecked = {};
};

/// Checks that `path` answers the problem, though not that it is longest. It
/// may hold any numbers at all. A cycle does not repeat its first vertex.
/// Shares no code with the search. Throws InputError for a negative cap,
/// and for a spread or a symmetry that the problem cannot have.
Verdict verify(const Graph& graph, const Problem& problem,
               std::span<const Vertex> path);

/// The same, with the links that it takes. Where none are given, each step
/// takes the heaviest that is left, or the cheapest if those break the budget.
Verdict verify_route(const Graph& graph, const Problem& problem, Route route);

/// The same for a solution as it was read, and for all that its file claims of
/// it. Whether it is optimal, and whether a bound holds for other answers, is
/// not checked.
Verdict verify_solution(const Graph& graph, const Problem& problem,
                        const Solution& solution);

/// For Options::start and start_edges: the longest of the solutions that fits
/// the graph's dimension. Throws InputError if none does, or if its file has a
/// fault.
Route route_to_start_from(const Graph& graph, const Problem& problem,
                          std::span<const Solution> solutions);

/// For Options::population: on a cube, the walks of all those that fit it.
std::vector<std::vector<Vertex>> population_to_start_from(
    const Graph& graph, std::span<const Solution> solutions);

/// The one way to list a valid answer that all its equals share: its reversal
/// and a cycle's rotations, and on a whole cube with free ends, its symmetric
/// copies. It keeps any prefix.
std::vector<Vertex> standard_form(const Graph& graph, const Problem& problem,
                                  std::vector<Vertex> path);
Route standard_route(const Graph& graph, const Problem& problem, Route route);

/// What an answer in a cube is like, wherever it lies.
struct CubeShape {
  /// The same for two answers only if a symmetry takes one to the other.
  std::vector<Vertex> standard_form = {};
  /// How many of the cube's symmetries map the answer onto itself.
  std::int64_t symmetries = 0;
  /// The greatest that it has, up to the dimension; 1 if it has a chord.
  int spread = 0;
  /// For each bit, how many of its steps flip it.
  std::vector<std::int64_t> flips = {};
};

/// Of a path or cycle in a cube. Throws InputError if it is none of that kind.
CubeShape describe(const Graph& cube, Kind kind, std::span<const Vertex> path);

}  // namespace bix
#pragma GCC visibility pop

#endif  // BIX_VERIFY_H_
