#ifndef BIX_PRESOLVE_UNPINNING_H_
#define BIX_PRESOLVE_UNPINNING_H_

#include "presolve/reduction.h"

namespace bix {

// The instance without the vertices that it fixes, where an answer can be moved
// to them afterwards. A cycle is turned to start at its given vertex. A whole
// cube's symmetries carry an answer anywhere, and one whose ends are the wrong
// distance apart is trimmed, as is one with a prefix's shape further along.
class Unpinning final : public Reduction {
 public:
  explicit Unpinning(const Instance& instance);

  Route Lift(Route answer) const override;

 private:
  const Instance& instance_;
};

// Makes a closed answer start at a vertex that the problem names, if it has
// one.
void TurnToStart(const Problem& problem, Route& answer);

}  // namespace bix

#endif  // BIX_PRESOLVE_UNPINNING_H_
