// The paper's best-first baselines: A* for maximisation, and XMM.
//
// Both expand the open node of highest priority, and that priority bounds every
// answer not yet found. For A* it is g + h. XMM grows paths from both ends and
// joins those that share a head; its priority is min(g + h, 2h). Up to the
// middle of an answer of length L, h >= L / 2 in both directions. So until both
// halves have been made and joined, some open node has priority at least L.
#ifndef BIX_BEST_FIRST_BEST_FIRST_H_
#define BIX_BEST_FIRST_BEST_FIRST_H_

#include <cstdint>

#include "base/job.h"
#include "method/incumbent.h"
#include "search/search_space.h"

namespace bix {

struct BestFirstSettings {
  bool bidirectional;
  std::int64_t memory_bytes;
  std::int64_t expansion_limit;
};

// Lowers the incumbent's ceiling as it goes, and adds to `expansions`. If it
// ends with the incumbent not proved, it has reached one of its limits. XMM
// needs roots whose heads meet, and no conflicts.
Job BestFirst(SearchSpace space, BestFirstSettings settings,
              Incumbent& incumbent, std::int64_t& expansions);

}  // namespace bix

#endif  // BIX_BEST_FIRST_BEST_FIRST_H_
