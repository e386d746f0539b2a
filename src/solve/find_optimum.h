#ifndef BIX_SOLVE_FIND_OPTIMUM_H_
#define BIX_SOLVE_FIND_OPTIMUM_H_

#include "bix/verify.h"
#include "presolve/presolve.h"
#include "solve/goal.h"

namespace bix {

// The goal of every solve: the best answer, and a proof that it is.
class FindOptimum final : public Goal {
 public:
  explicit FindOptimum(const Presolve& presolve) : presolve_(presolve) {}

  Methods Start(Context& context) override;
  std::string_view prefix() const override { return ""; }
  std::int64_t earlier_expansions() const override { return 0; }
  Value value() const override { return context_->incumbent.value(); }
  Knowledge Known() const override;
  void Learn(Knowledge known, std::int64_t expansions) override;
  Result Describe(bool resumed) override;

 private:
  void VerifyBest();

  const Presolve& presolve_;
  const Context* context_ = nullptr;
  // Of the incumbent, whose path changes only with its value.
  Verdict verified_;
};

}  // namespace bix

#endif  // BIX_SOLVE_FIND_OPTIMUM_H_
