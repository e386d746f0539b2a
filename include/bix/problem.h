#ifndef BIX_PROBLEM_H_
#define BIX_PROBLEM_H_

#include <optional>
#include <string_view>
#include <vector>

#include "bix/graph.h"

namespace bix {

enum class Kind {
  kPath,   ///< Longest simple path.
  kSnake,  ///< Longest induced path.
  kCycle,  ///< Longest simple cycle, of three edges or more.
  kCoil,   ///< Longest induced cycle.
};

/// "path", "snake", "cycle" or "coil".
std::string_view to_string(Kind kind);

constexpr bool is_induced(Kind kind) {
  return kind == Kind::kSnake || kind == Kind::kCoil;
}
constexpr bool is_cyclic(Kind kind) {
  return kind == Kind::kCycle || kind == Kind::kCoil;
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
  /// that vertex alone.
  std::optional<Vertex> to = {};
  std::vector<Conflict> conflicts = {};
  /// For snakes and coils in whole cubes: vertices that are j steps apart, the
  /// shorter way round a coil, differ in at least min(j, spread) bits.
  int spread = 2;
  /// For coils in whole cubes: the transitions are one word, twice.
  bool symmetric = false;
};

}  // namespace bix

#endif  // BIX_PROBLEM_H_
