#ifndef BIX_PROBLEM_H_
#define BIX_PROBLEM_H_

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "bix/graph.h"

#pragma GCC visibility push(default)
namespace bix {

enum class Kind {
  kPath,     ///< Longest simple path.
  kSnake,    ///< Longest induced path.
  kCycle,    ///< Longest simple cycle.
  kCoil,     ///< Longest induced cycle.
  kTrail,    ///< Longest walk that takes none of Graph::links() twice.
  kCircuit,  ///< Longest closed trail, of one edge or more.
};

/// "path", "snake", "cycle", "coil", "trail" or "circuit".
std::string_view to_string(Kind kind);

constexpr bool is_induced(Kind kind) {
  return kind == Kind::kSnake || kind == Kind::kCoil;
}
constexpr bool is_cyclic(Kind kind) {
  return kind == Kind::kCycle || kind == Kind::kCoil || kind == Kind::kCircuit;
}
/// Whether an answer may come back to a vertex.
constexpr bool is_trail(Kind kind) {
  return kind == Kind::kTrail || kind == Kind::kCircuit;
}

/// After `earlier`, a path may not visit `later`, not even as its next step.
/// On a cycle each vertex comes after every other, so it cannot hold both.
struct Conflict {
  Vertex earlier = 0;
  Vertex later = 0;
};

/// What to look for. On a weighted graph, "longest" means heaviest.
struct Problem {
  Kind kind = Kind::kPath;
  /// The first vertex, or a vertex that the cycle passes through.
  std::optional<Vertex> from = {};
  /// The last vertex. Cycles have none. If it equals `from`, the only path is
  /// that vertex alone, but a trail may leave and return.
  std::optional<Vertex> to = {};
  std::vector<Conflict> conflicts = {};
  /// For snakes and coils in whole cubes: vertices that are j steps apart, the
  /// shorter way round a coil, differ in at least min(j, spread) bits.
  int spread = 2;
  /// For coils in whole cubes: the transitions are one word, twice.
  bool symmetric = false;

  /// More choices for `from` and for `to`: any one of them will do.
  std::vector<Vertex> from_any = {};
  std::vector<Vertex> to_any = {};
  /// The answer visits each of these, in any order. An end counts.
  std::vector<Vertex> via = {};
  /// The most edges that it may have.
  std::optional<std::int64_t> max_length = {};
  /// The most that the costs of its links may add up to, in units of
  /// 10^-Graph::cost_decimals().
  std::optional<Weight> budget = {};

  /// Whether two opposite arcs are a cycle, and a coil. An edge never is.
  bool two_cycles = true;

  /// The answer's first vertices, in order.
  std::vector<Vertex> prefix = {};
};

/// Whether an answer has to say which of Graph::links() it takes.
inline bool uses_links(const Problem& problem) {
  return is_trail(problem.kind) || problem.budget;
}

/// An answer. A closed one does not repeat its first vertex at the end.
struct Route {
  bool operator==(const Route&) const = default;

  std::vector<Vertex> path = {};
  /// The place in Graph::links() of each step, if the problem uses_links().
  std::vector<std::int64_t> edges = {};
};

}  // namespace bix
#pragma GCC visibility pop

#endif  // BIX_PROBLEM_H_
