#ifndef BIX_SOLVE_LISTING_LIST_ANSWERS_H_
#define BIX_SOLVE_LISTING_LIST_ANSWERS_H_

#include <string>

#include "solve/goal.h"
#include "solve/listing/answer_list.h"

namespace bix {

// The goal of Options::list. The incumbent is held just below the target and
// passes every answer on to the list, so its bound is for those not yet listed.
// Once a prover has no work left, the list is whole.
class ListAnswers final : public Goal {
 public:
  // `least` is on the instance's scale.
  ListAnswers(const Presolve& presolve, Value least);

  Methods Start(Context& context) override;
  // Work for another target has dropped other answers.
  std::string_view prefix() const override { return prefix_; }
  std::int64_t earlier_expansions() const override { return 0; }
  Value value() const override {
    return list_->best().valid ? list_->best().weight : kNoAnswer;
  }
  Knowledge Known() const override;
  void Learn(Knowledge known, std::int64_t expansions) override;
  Result Describe(bool resumed) override;
  std::optional<std::string> ConcludeFile() override {
    return list_->ConcludeFile(incumbent_->proved());
  }

 private:
  const Presolve& presolve_;
  const Value least_;
  const std::string prefix_;
  Incumbent* incumbent_ = nullptr;
  // One of the methods.
  AnswerList* list_ = nullptr;
};

}  // namespace bix

#endif  // BIX_SOLVE_LISTING_LIST_ANSWERS_H_
