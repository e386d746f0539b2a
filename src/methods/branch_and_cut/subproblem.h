#ifndef BIX_METHODS_BRANCH_AND_CUT_SUBPROBLEM_H_
#define BIX_METHODS_BRANCH_AND_CUT_SUBPROBLEM_H_

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "methods/branch_and_cut/linear_program.h"

namespace bix::branch_and_cut {

// A branch that fixes one column to 0 or to 1. Checkpoints hold its four bytes.
class Decision {
 public:
  // None. In a checkpoint it ends each subproblem's list.
  Decision() = default;
  Decision(int column, Setting setting) : code_(column << 1 | setting) {}

  bool operator==(const Decision&) const = default;
  int column() const { return code_ >> 1; }
  Setting setting() const { return static_cast<Setting>(code_ & 1); }

 private:
  std::int32_t code_ = -1;
};

// The answers that agree with some decisions.
struct Subproblem {
  // What the solve of a parent leaves for its children. They can do without.
  struct WarmStart {
    std::int64_t bytes() const {
      return 200 + 2 * std::ssize(domain) + 4 * std::ssize(basis.norms) +
             std::ssize(basis.entries) * std::int64_t{sizeof(Basis::Entry)};
    }

    Domain domain;
    Basis basis;
    // The parent's optimum.
    double value;
  };

  // Proved.
  Value bound = kUnbounded;
  std::vector<Decision> decisions = {};
  // A guess at its optimum.
  double promise = 0;
  // How far its last decision moves the column from its parent's optimum.
  std::optional<double> distance = {};
  std::shared_ptr<const WarmStart> warm_start = {};
};

}  // namespace bix::branch_and_cut

#endif  // BIX_METHODS_BRANCH_AND_CUT_SUBPROBLEM_H_
