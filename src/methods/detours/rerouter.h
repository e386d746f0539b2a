#ifndef BIX_METHODS_DETOURS_REROUTER_H_
#define BIX_METHODS_DETOURS_REROUTER_H_

#include <optional>
#include <utility>
#include <vector>

#include "base/effort.h"
#include "base/random.h"
#include "local/shortest_ways.h"
#include "methods/detours/draft.h"

namespace bix::detours {

// Proposes changes to a draft. A detour replaces a stretch by some random
// steps, the way to any required vertex that is missing, and a short way back.
// A reversal turns a stretch round, as 2-opt does.
class Rerouter {
 public:
  Rerouter(const Instance& instance, Random& random);

  // Leaves the draft with a change to keep or undo. Returns false if it may not
  // be kept.
  bool Propose(Draft& draft);

  Effort TakeEffort() { return std::exchange(effort_, 0); }

 private:
  bool Reversal(Draft& draft);
  bool Detour(Draft& draft);
  int CutStretch(Draft& draft);
  void Wander(Draft& draft, int steps);
  bool Travel(Draft& draft, Vertex target, int most_settled);
  bool FollowWayTo(Draft& draft, Vertex v);
  bool StepTo(Draft& draft, Vertex v);
  int DrawExit(int count);
  int DrawLength(double scale, int most);

  const Instance& instance_;
  const LinkGraph& link_graph_;
  Random& random_;
  ShortestWays ways_;
  std::vector<Exit> way_;
  Effort effort_ = 0;
};

}  // namespace bix::detours

#endif  // BIX_METHODS_DETOURS_REROUTER_H_
