#ifndef BIX_SOLVE_LISTING_LIST_OPTIMA_H_
#define BIX_SOLVE_LISTING_LIST_OPTIMA_H_

#include <utility>

#include "solve/goal.h"
#include "solve/listing/answer_list.h"

namespace bix {

// The goal that follows a proof of the optimum, for Options::all. The incumbent
// is held just below the optimum and passes every answer on to the list. So
// once a method has no work left, the list is whole.
class ListOptima final : public Goal {
 public:
  ListOptima(const Presolve& presolve, Result proof)
      : presolve_(presolve),
        proof_(std::move(proof)),
        optimum_(presolve.instance().scale().Lowered(*proof_.upper_bound)) {}

  Methods Start(Context& context) override;
  std::string_view prefix() const override { return "all:"; }
  std::int64_t earlier_expansions() const override { return proof_.expansions; }
  Value value() const override { return optimum_; }
  Knowledge Known() const override {
    return {presolve_.Lower(Route{proof_.path, proof_.edges}), optimum_,
            *proof_.proved_by};
  }
  // The proof has told all that a checkpoint could.
  void Learn(Knowledge /*known*/, std::int64_t /*expansions*/) override {}
  Result Describe(bool resumed) override;
  std::optional<std::string> ConcludeFile() override {
    return list_->ConcludeFile(incumbent_->proved());
  }

 private:
  const Presolve& presolve_;
  const Result proof_;
  // On the instance's scale.
  const Value optimum_;
  const Incumbent* incumbent_ = nullptr;
  // One of the methods.
  AnswerList* list_ = nullptr;
};

}  // namespace bix

#endif  // BIX_SOLVE_LISTING_LIST_OPTIMA_H_
