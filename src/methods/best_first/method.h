// The paper's best-first baselines: A* for maximisation, and XMM.
//
// Both expand the open node of highest priority, and that priority bounds every
// answer not yet found. For A* it is g + h. XMM grows paths from both ends and
// joins those that share a head; its priority is min(g + h, 2h). Up to the
// middle of an answer of length L, h >= L / 2 in both directions. So until both
// halves have been made and joined, some open node has priority at least L.
#ifndef BIX_METHODS_BEST_FIRST_METHOD_H_
#define BIX_METHODS_BEST_FIRST_METHOD_H_

#include "portfolio/method.h"

namespace bix::best_first {

// Both run on one thread, and give up at the memory limit.
extern const MethodKind kAstar;
extern const MethodKind kXmm;

}  // namespace bix::best_first

#endif  // BIX_METHODS_BEST_FIRST_METHOD_H_
