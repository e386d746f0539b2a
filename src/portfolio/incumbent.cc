#include "portfolio/incumbent.h"

#include <algorithm>
#include <cassert>
#include <utility>

#include "model/cube_walks.h"

namespace bix {

Incumbent::Answer Incumbent::best() const {
  const std::lock_guard lock(mutex_);
  return best_;
}

std::int64_t Incumbent::writes() const {
  const std::lock_guard lock(mutex_);
  return writes_;
}

Value Incumbent::TakeOwnGain() const {
  const std::lock_guard lock(mutex_);
  return std::exchange(gains_[std::this_thread::get_id()], 0);
}

void Incumbent::Offer(std::vector<Vertex> path, std::int64_t expansions) {
  if (path.empty()) return;
  if (sink_) return sink_(std::move(path));
  const Problem& problem = instance_.problem();
  if (instance_.on_symmetric_cube()) {
    path = InOrderOfUse(std::move(path));
    const Vertex shift =
        problem.to ? *problem.to ^ path.back() : problem.from.value_or(0);
    for (Vertex& v : path) v ^= shift;
  } else if (instance_.on_whole_cube()) {
    path = Trimmed(path, *instance_.distance());
    if (path.empty()) return;
    path = WithEnds(std::move(path), *problem.from, *problem.to);
  } else if (instance_.cyclic() && problem.from &&
             instance_.link_graph() == nullptr) {
    std::ranges::rotate(path, std::ranges::find(path, *problem.from));
  }
  Adopt(std::move(path), expansions);
}

void Incumbent::Adopt(std::vector<Vertex> path, std::int64_t expansions) {
  if (path.empty()) return;
  const Value offered = instance_.ValueOf(path);
  if (offered <= value() || offered < instance_.scale().least()) return;
  const std::lock_guard lock(mutex_);
  ++writes_;
  if (offered <= value()) return;
  assert(offered <= upper_bound() && "some method has pruned this answer");
  gains_[std::this_thread::get_id()] += offered - value();
  best_ = {offered, std::move(path), expansions_ + expansions,
           stopwatch_.seconds()};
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
    CheckPlanted("thinning", thinning->Holds(answer->path()));
  const std::lock_guard lock(mutex_);
  thinning_ = std::move(thinning);
}

void Incumbent::SetExpansions(std::int64_t expansions) {
  const std::lock_guard lock(mutex_);
  expansions_ = expansions;
}

}  // namespace bix
