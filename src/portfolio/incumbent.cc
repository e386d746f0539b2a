#include "portfolio/incumbent.h"

#include <algorithm>
#include <cassert>
#include <utility>

#include "bix/verify.h"

namespace bix {

Route Incumbent::best() const {
  const std::lock_guard lock(mutex_);
  return best_;
}

Incumbent::Finding Incumbent::finding() const {
  const std::lock_guard lock(mutex_);
  return finding_;
}

Value Incumbent::TakeOwnGain() const {
  if (gainers_.load(std::memory_order_relaxed) == 0) return 0;
  const std::lock_guard lock(mutex_);
  const auto own = gains_.extract(std::this_thread::get_id());
  gainers_ = gains_.size();
  return own ? own.mapped() : 0;
}

void Incumbent::Offer(Route answer, std::int64_t expansions) {
  if (answer.path.empty()) return;
  // A list must get each copy as it is, but for those that lack the prefix.
  if (!sink_ || instance_.Has(trait::kPrefix))
    answer = unpinning_.Lift(std::move(answer));
  if (!sink_) return Adopt(std::move(answer), expansions);
  if (!answer.path.empty()) sink_(std::move(answer));
}

void Incumbent::OfferIfValid(Route answer) {
  if (verify_route(instance_.graph(), instance_.problem(), answer).valid)
    Offer(std::move(answer));
}

void Incumbent::Adopt(Route answer, std::int64_t expansions) {
  if (answer.path.empty()) return;
  const Value offered = instance_.ValueOf(answer);
  if (offered <= value() || offered < instance_.scale().least()) return;
  assert(verify_route(instance_.graph(), instance_.problem(), answer).valid);
  const std::lock_guard lock(mutex_);

  if (offered <= value()) return;
  assert((offered <= upper_bound() || bounds_share_) &&
         "some method has pruned this answer");
  gains_[std::this_thread::get_id()] += offered - value();
  gainers_ = gains_.size();
  best_ = std::move(answer);
  finding_ = {expansions_ + expansions, stopwatch_.seconds()};
  value_.store(offered, std::memory_order_relaxed);
  // No answer lies between two steps of the scale.
  cutoff_.store(std::max(offered + instance_.scale().factor - 1, cutoff()),
                std::memory_order_relaxed);
}

void Incumbent::TightenUpperBound(Value upper_bound, std::string_view method) {
  upper_bound = instance_.RoundedDown(upper_bound, rounds_by_parity_);
  // A list's bound falls below the optimum once it is whole.
  if (!lists())
    CheckPlanted(method.empty() ? "the upper bound" : method,
                 KeepsPlanted(upper_bound));
  const std::lock_guard lock(mutex_);
  if (upper_bound > this->upper_bound()) return;
  upper_bound_.store(upper_bound, std::memory_order_relaxed);
  if (!method.empty()) bounded_by_ = method;
}

std::string Incumbent::bounded_by() const {
  const std::lock_guard lock(mutex_);
  return bounded_by_;
}

std::shared_ptr<const Thinning> Incumbent::thinning() const {
  const std::lock_guard lock(mutex_);
  return thinning_;
}

void Incumbent::Thin(std::shared_ptr<const Thinning> thinning) {
  if (const PlantedAnswer* const answer = planted())
    CheckPlanted("thinning", verify_route(thinning->graph(),
                                          thinning->problem(), answer->route())
                                 .valid);
  const std::lock_guard lock(mutex_);
  thinning_ = std::move(thinning);
}

void Incumbent::SetExpansions(std::int64_t expansions) {
  const std::lock_guard lock(mutex_);
  expansions_ = expansions;
}

}  // namespace bix
