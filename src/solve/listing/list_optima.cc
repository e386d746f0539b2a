#include "solve/listing/list_optima.h"

#include <memory>
#include <vector>

namespace bix {

Methods ListOptima::Start(Context& context) {
  auto list = std::make_unique<AnswerList>(context, presolve_, optimum_);
  list_ = list.get();
  incumbent_ = &context.incumbent;
  context.incumbent.PassOn(
      optimum_ - 1, [this](Route answer) { list_->Take(std::move(answer)); });
  context.incumbent.TightenUpperBound(optimum_);
  Methods methods = MakeMethods(context);
  methods.push_back(std::move(list));
  return methods;
}

Result ListOptima::Describe(bool /*resumed*/) {
  Result result = proof_;
  result.count = list_->count();
  result.count_complete = incumbent_->proved();
  return result;
}

}  // namespace bix
