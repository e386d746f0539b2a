#ifndef BIX_SEARCH_DFS_SEARCH_SPACE_H_
#define BIX_SEARCH_DFS_SEARCH_SPACE_H_

#include "model/instance.h"
#include "model/rules.h"
#include "search/symmetry/state_table.h"
#include "search/trees/roots.h"

namespace bix {

// Which head moves when the two have to meet: a Policy, or always the same.
enum class Mover {
  kSimultaneous,
  kAlternating,
  kGreedy,
  kFewest,
  kForwardHead,
  kBackwardHead,
};

// All that the workers of one search have in common, but for the incumbent.
struct SearchSpace {
  const Instance& instance;
  const Rules& rules;
  const Roots& roots;
  Mover mover = Mover::kFewest;
  bool front_to_end = false;
  // Null for none.
  StateTable* table = nullptr;
  // Whether a thread takes turns between several branches.
  bool interleaved = false;
};

}  // namespace bix

#endif  // BIX_SEARCH_DFS_SEARCH_SPACE_H_
