#ifndef BIX_PORTFOLIO_PLANTED_ANSWER_H_
#define BIX_PORTFOLIO_PLANTED_ANSWER_H_

#include <mutex>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>

#include "absl/container/btree_set.h"
#include "bix/problem.h"
#include "model/gap.h"

namespace bix {

// An optimal answer that a test plants in the incumbent, as SCIP's debug
// solution is. While it is above the cutoff, every cut, fixing and bound checks
// that it keeps that answer. So an unsound one is caught where it acts, even if
// another optimum is left to hide the loss.
class PlantedAnswer {
 public:
  PlantedAnswer(Route route, Value value)
      : route_(std::move(route)), value_(value) {}

  const Route& route() const { return route_; }
  Value value() const { return value_; }

  // Notes that the rule has acted. Throws std::logic_error unless it `keeps`
  // the answer.
  void Check(std::string_view rule, bool keeps) const {
    if (!keeps)
      throw std::logic_error("the planted answer is lost by: " +
                             std::string(rule));
    const std::lock_guard lock(mutex_);
    acted_.emplace(rule);
  }
  bool HasActed(std::string_view rule) const {
    const std::lock_guard lock(mutex_);
    return acted_.contains(std::string(rule));
  }

 private:
  const Route route_;
  const Value value_;
  mutable std::mutex mutex_;
  mutable absl::btree_set<std::string> acted_;
};

}  // namespace bix

#endif  // BIX_PORTFOLIO_PLANTED_ANSWER_H_
