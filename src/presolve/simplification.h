#ifndef BIX_PRESOLVE_SIMPLIFICATION_H_
#define BIX_PRESOLVE_SIMPLIFICATION_H_

#include "presolve/reduction.h"

namespace bix {

// The same question, without what it need not say: a choice of one vertex, or
// a cap that no answer could reach.
class Simplification final : public ExactReduction {
 public:
  // Both must outlive it.
  // A cycle is read from a required vertex, unless its `start_matters`.
  Simplification(const Graph& graph, const Problem& problem,
                 bool start_matters);

  Route Lift(Route answer) const override;
  Route Lower(Route answer) const override;

 private:
  const Problem& asked_;
};

}  // namespace bix

#endif  // BIX_PRESOLVE_SIMPLIFICATION_H_
