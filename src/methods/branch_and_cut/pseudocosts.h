#ifndef BIX_METHODS_BRANCH_AND_CUT_PSEUDOCOSTS_H_
#define BIX_METHODS_BRANCH_AND_CUT_PSEUDOCOSTS_H_

#include <array>
#include <atomic>
#include <span>
#include <vector>

#include "methods/branch_and_cut/linear_program.h"

namespace bix::branch_and_cut {

// Chooses the column to branch on, by what fixing each has lost so far. One
// with no such record is probed first: the reliability branching of Achterberg,
// Koch and Martin (2005). Safe to use from any number of threads.
class Pseudocosts {
 public:
  struct Choice {
    int column;
    LinearProgram::Losses losses;
  };

  explicit Pseudocosts(const Model& model)
      : model_(model), records_(model.columns()) {}

  // Some column must be open. `margin` is the loss that would end a branch.
  Choice Choose(LinearProgram& program, const Domain& domain, double margin);

  // Moving the column by `distance` to that setting has lost `loss`.
  void Record(int column, Setting setting, double distance, double loss);

 private:
  // The two may be read out of step, which only blurs a guess.
  struct Mean {
    std::atomic<double> sum = 0;
    std::atomic<int> count = 0;
  };

  std::vector<Choice> Candidates(const Domain& domain,
                                 std::span<const double> point) const;
  // Over the columns that have a record, for those that have none.
  double UsualLoss(Setting setting) const;

  const Model& model_;

  std::vector<std::array<Mean, 2>> records_;
};

}  // namespace bix::branch_and_cut

#endif  // BIX_METHODS_BRANCH_AND_CUT_PSEUDOCOSTS_H_
