#ifndef BIX_METHODS_BRANCH_AND_CUT_NODE_SOLVER_H_
#define BIX_METHODS_BRANCH_AND_CUT_NODE_SOLVER_H_

#include <deque>
#include <memory>
#include <optional>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

#include "base/job.h"
#include "local/orienteer.h"
#include "local/worm_search.h"
#include "methods/branch_and_cut/planted_point.h"
#include "methods/branch_and_cut/pseudocosts.h"
#include "methods/branch_and_cut/subproblem.h"
#include "portfolio/incumbent.h"

namespace bix::branch_and_cut {

// What all the node solvers of one rank have in common.
struct RootData {
  RootData(const Instance& instance, const Rules& rules,
           const Incumbent& incumbent)
      : rules(rules),
        model(instance, rules, incumbent.cutoff()),
        planted(model, incumbent),
        pseudocosts(model) {}

  const Rules& rules;
  const Model model;
  const PlantedPoint planted;
  Pseudocosts pseudocosts;

  // These come from the whole problem, and do not change during a turn.
  std::shared_ptr<const Subproblem::WarmStart> root;
  std::optional<Certificate> certificate;
  std::deque<Constraint> cuts;
  std::optional<PrizeMap> prize_map;
};

// One thread's branch and cut, a subproblem at a time.
class NodeSolver {
 public:
  NodeSolver(RootData& root_data, Incumbent& incumbent, Random random);

  // Solves the whole problem as far as cuts go, and fills in the root data.
  void StartRoot();
  // Closes the subproblem, or splits it.
  void Start(Subproblem subproblem);

  Job& job() { return job_; }
  // Its bound falls as the job goes on.
  const Subproblem& subproblem() const { return subproblem_; }
  // Once the job is done: none or two, with the more promising last.
  std::vector<Subproblem> TakeChildren() { return std::move(children_); }

  // Whether it is to go on with a child.
  bool diving = false;

 private:
  Job SolveRoot();
  Job Solve();
  bool Prepare();
  Job CutAndSolve(bool root);
  Job Optimise();
  bool Narrow(const Certificate& certificate);
  bool Wake();
  bool AddCuts(bool root, Basis& basis);
  Constraints Separate(bool root, std::size_t recalled);
  void CheckPlanted(std::string_view rule) const {
    root_data_.planted.CheckState(rule, subproblem_, domain_);
  }
  bool PointIsWhole() const;
  void OfferIfValid(std::span<const double> point);
  Job Patch();
  Job StartPatch();
  void Split();
  void Close() { subproblem_.bound = kNoAnswer; }
  bool closed() const { return subproblem_.bound <= incumbent_.cutoff(); }
  Value Wanted() const { return model_.Above(incumbent_.cutoff()); }
  Effort TakeEffort();

  RootData& root_data_;
  const Model& model_;
  Incumbent& incumbent_;
  Random random_;
  LinearProgram program_;
  std::optional<WormSearch> worm_search_;
  std::optional<Orienteer> orienteer_;

  Subproblem subproblem_;
  Domain domain_;
  Basis basis_;
  std::optional<Certificate> certificate_;
  // Whether the program stands at an optimum.
  bool solved_ = false;
  std::vector<Subproblem> children_;
  Job job_;
  Effort effort_ = 0;
  // Patching gets a set part of the time.
  Effort patching_credit_ = 0;
};

}  // namespace bix::branch_and_cut

#endif  // BIX_METHODS_BRANCH_AND_CUT_NODE_SOLVER_H_
