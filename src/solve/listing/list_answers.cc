#include "solve/listing/list_answers.h"

#include <algorithm>
#include <memory>
#include <utility>

#include "base/text.h"
#include "solve/start.h"

namespace bix {

ListAnswers::ListAnswers(const Presolve& presolve, Value least)
    : presolve_(presolve),
      least_(std::max(least, presolve.instance().scale().least())),
      prefix_(Cat("list", least, ":")) {}

Methods ListAnswers::Start(Context& context) {
  auto list = std::make_unique<AnswerList>(context, presolve_, least_);
  list_ = list.get();
  Incumbent first(context.instance);
  context.seeds =
      Begin(context.instance, context.options, context.rules, first);
  list_->Remember(first.best());
  incumbent_ = &context.incumbent;
  incumbent_->PassOn(least_ - 1,
                     [this](Route answer) { list_->Take(std::move(answer)); });
  Methods methods = MakeMethods(context);
  incumbent_->TightenUpperBound(first.upper_bound(), methods[0]->name());
  methods.push_back(std::move(list));
  return methods;
}

Knowledge ListAnswers::Known() const {
  const Verdict& best = list_->best();
  Knowledge known = {{}, incumbent_->upper_bound(), incumbent_->bounded_by()};
  if (!best.valid) return known;
  known.best = presolve_.Lower(best.route);
  known.upper_bound = std::max(
      known.upper_bound, presolve_.instance().scale().Lowered(best.weight));
  return known;
}

void ListAnswers::Learn(Knowledge known, std::int64_t /*expansions*/) {
  const Value value = known.best.path.empty()
                          ? kNoAnswer
                          : presolve_.instance().ValueOf(known.best);
  incumbent_->TightenUpperBound(std::max(known.upper_bound, value),
                                known.bounded_by);
  list_->Remember(std::move(known.best));
}

Result ListAnswers::Describe(bool resumed) {
  Result result = ResultWith(presolve_, list_->best(), *incumbent_);
  result.resumed = resumed;
  result.count = list_->count();
  result.count_complete = incumbent_->proved();
  return result;
}

}  // namespace bix
