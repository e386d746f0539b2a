#ifndef BIX_METHODS_BRANCH_AND_CUT_PLANTED_POINT_H_
#define BIX_METHODS_BRANCH_AND_CUT_PLANTED_POINT_H_

#include <span>
#include <string_view>
#include <vector>

#include "methods/branch_and_cut/subproblem.h"
#include "portfolio/incumbent.h"

namespace bix::branch_and_cut {

// The incumbent's PlantedAnswer, as a point of the model. Without one, its
// checks do nothing. Each concerns only a subproblem that holds the point.
class PlantedPoint {
 public:
  // Checks the model's own rows and values.
  PlantedPoint(const Model& model, const Incumbent& incumbent);

  void CheckRows(std::string_view rule, const Subproblem& subproblem,
                 std::span<const Constraint> rows) const;
  // The domain must agree with the point, and the bound reach its value.
  void CheckState(std::string_view rule, const Subproblem& subproblem,
                  const Domain& domain) const;

 private:
  void Take(const Model& model, Vertex from, Vertex to, int link);
  void CountVisits(const Model& model);
  bool WantedIn(const Subproblem& subproblem) const;

  const Incumbent& incumbent_;
  std::vector<double> point_;
};

}  // namespace bix::branch_and_cut

#endif  // BIX_METHODS_BRANCH_AND_CUT_PLANTED_POINT_H_
