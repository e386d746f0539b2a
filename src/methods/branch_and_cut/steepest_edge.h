#ifndef BIX_METHODS_BRANCH_AND_CUT_STEEPEST_EDGE_H_
#define BIX_METHODS_BRANCH_AND_CUT_STEEPEST_EDGE_H_

#include <ClpDualRowSteepest.hpp>

#include "methods/branch_and_cut/linear_program.h"

namespace bix::branch_and_cut {

// Clp's dual steepest edge, with norms that outlast a solve. Clp would work
// them all out at the start of each, which takes longer than its pivots do. A
// change of bounds leaves them as they are, and so does a row that comes or
// goes with its slack basic.
class SteepestEdge final : public ClpDualRowSteepest {
 public:
  explicit SteepestEdge(EdgeNorms& norms);

  ClpDualRowPivot* clone(bool copy_data) const override;
  // Clp calls it around each factorization, and at the end.
  void saveWeights(ClpSimplex* simplex, int mode) override;

 private:
  void Recall();
  void Remember();
  double NormOf(int row, CoinIndexedVector& spare);

  EdgeNorms* norms_;
};

}  // namespace bix::branch_and_cut

#endif  // BIX_METHODS_BRANCH_AND_CUT_STEEPEST_EDGE_H_
