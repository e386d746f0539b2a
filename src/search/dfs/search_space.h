#ifndef BIX_SEARCH_DFS_SEARCH_SPACE_H_
#define BIX_SEARCH_DFS_SEARCH_SPACE_H_

#include <optional>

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

Mover MoverOf(const Options& options);

// For an extension's choice. Along links, the heads never move together.
inline std::optional<Mover> MoverOf(std::optional<Head> head,
                                    const Instance& instance) {
  if (!head || (head == Head::kBoth && instance.on_links()))
    return std::nullopt;
  return head == Head::kBoth      ? Mover::kSimultaneous
         : head == Head::kForward ? Mover::kForwardHead
                                  : Mover::kBackwardHead;
}

// All that the workers of one search have in common, but for the incumbent.
struct SearchSpace {
  // Whether an expansion may take far longer than its effort says.
  bool is_slow() const {
    return counts_prunes || instance.extension() != nullptr;
  }
  const Instance& instance;
  const Rules& rules;
  const Roots& roots;
  Mover mover = Mover::kFewest;
  bool front_to_end = false;
  // Null for none.
  StateTable* table = nullptr;
  // Whether a thread takes turns between several branches.
  bool interleaved = false;
  bool counts_prunes = false;
};

}  // namespace bix

#endif  // BIX_SEARCH_DFS_SEARCH_SPACE_H_
