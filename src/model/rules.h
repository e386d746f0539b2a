#ifndef BIX_MODEL_RULES_H_
#define BIX_MODEL_RULES_H_

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "bix/options.h"
#include "model/traits.h"

namespace bix {

constexpr bool IsBestFirst(Algorithm algorithm) {
  return algorithm == Algorithm::kAstar || algorithm == Algorithm::kXmm;
}

// Then one method must prove the whole bound, and record how.
inline bool WantsCertificate(const Options& options) {
  return !options.ledger.empty();
}

// Which bounds, symmetry rules, cuts and reductions are on. Users get those of
// solve/choose_rules.h; tests and benchmarks switch each by itself.
struct Rules {
  bool as_published = false;
  // Bound each block between the heads alone, and forget the vertices that lie
  // in none. Otherwise the blocks are counted together, as in the paper.
  bool blocks = true;
  bool parity = true;
  bool degree = true;
  bool y_patterns = false;
  bool chain = true;

  // Search snakes and coils of small cubes on bitboards, and peel dead ends.
  bool bitboards = true;
  bool peeling = true;
  Kernel kernel = Kernel::kPortable;

  bool state_table = true;
  // Start from one edge of a cube, since every edge is like every other.
  bool one_cube_root = true;
  bool coil_prefix = false;
  bool ordered_dimensions = true;
  bool windows = true;
  // The steps in a window. With 0, there are none.
  int window = 0;

  // Among equal bounds, try the most hemmed-in successor first.
  bool tightest_first = true;

  // Saved work means the same with these two as without.
  // Search small undirected graphs with sets of bits.
  bool bit_sets = true;
  // Look for symmetries of the graph itself.
  bool automorphisms = false;

  // Of links that are alike, take only the first that is unused.
  bool twin_links = false;

  // Bounds on the whole answer: Instance::RoundedDown() and
  // bounds/packing.h.
  bool parity_of_ends = true;
  bool packing = true;

  // The relaxation's rows and cuts.
  bool clique_rows = true;
  bool cluster_rows = true;
  bool subtour_cuts = true;
  bool order_cuts = true;
  bool cap_cuts = true;
  bool odd_cuts = true;
  bool parity_cuts = true;
  // It rounds its bound on a bipartite graph's cycle down to an even number.
  bool even_cycles = true;
  bool compression = true;
  // It fixes columns by their reduced weights, and takes the edges that they
  // rule out from the other methods' graph.
  bool fixing = true;
  bool thinning = true;
};

struct Rule {
  std::string_view name;
  bool Rules::*on;
  Scope scope;
  // Whether it prunes the successors of a node, as a bound does.
  bool prunes_successors = false;
};

// Every switch of Rules that could lose an answer.
std::span<const Rule> AllRules();

// Switches off those that are named. Throws InputError for an unknown name.
Rules Without(const std::vector<std::string>& names, Rules rules);
// Switches off those that are not declared sound for such a question.
Rules SoundFor(Traits traits, Rules rules = {});
// Switches off those that may keep only one of several equal answers.
Rules KeepingEveryCopy(Rules rules);

// Even --paper has the default rules for the bound that expands no node.
inline Rules ForFirstBound(Traits traits, const Rules& rules) {
  return rules.as_published ? SoundFor(traits) : rules;
}

}  // namespace bix

#endif  // BIX_MODEL_RULES_H_
