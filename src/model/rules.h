#ifndef BIX_MODEL_RULES_H_
#define BIX_MODEL_RULES_H_

#include "bix/options.h"

namespace bix {

constexpr bool IsBestFirst(Algorithm algorithm) {
  return algorithm == Algorithm::kAstar || algorithm == Algorithm::kXmm;
}

// Which bounds and symmetry rules prune the search. Users get the defaults of
// solve/plan.h; tests and benchmarks switch each rule by itself.
struct Rules {
  // Bound each block between the heads alone, and forget the vertices that lie
  // in none. Otherwise the blocks are counted together, as in the paper.
  bool blocks = true;
  bool parity = true;
  bool degree = true;
  bool y_patterns = false;

  // Search snakes and coils of small cubes on bitboards, and peel dead ends.
  bool bitboards = true;
  bool peeling = true;
  Kernel kernel = Kernel::kPortable;

  bool state_table = true;
  // Start from one edge of a cube, since every edge is like every other.
  bool one_cube_root = true;
  bool coil_prefix = false;
  bool ordered_dimensions = true;
  // The steps in a window, or 0 for no window symmetry.
  int window = 0;

  // Among equal bounds, try the most hemmed-in successor first.
  bool tightest_first = true;

  // Saved work means the same with these two as without.
  // Search small undirected graphs with sets of bits.
  bool bit_sets = true;
  // Look for symmetries of the graph itself.
  bool automorphisms = false;

  // Of a network's links that are alike, take only the first that is unused.
  bool twin_links = false;
};

}  // namespace bix

#endif  // BIX_MODEL_RULES_H_
