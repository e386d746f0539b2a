#ifndef BIX_PORTFOLIO_INCUMBENT_H_
#define BIX_PORTFOLIO_INCUMBENT_H_

#include <algorithm>
#include <atomic>
#include <cstdint>
#include <functional>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>
#include <thread>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "base/contention.h"
#include "base/stopwatch.h"
#include "model/gap.h"
#include "model/instance.h"
#include "portfolio/planted_answer.h"
#include "presolve/thinning.h"
#include "presolve/unpinning.h"

namespace bix {

// The best answer so far, and an upper bound that no answer exceeds. All
// workers share one. Each bound only ever tightens, so a stale read prunes
// less, never wrongly.
class Incumbent {
 public:
  // How long it took to find the best answer.
  struct Finding {
    std::int64_t expansions = 0;
    double seconds = 0;
  };

  using Sink = std::function<void(Route)>;

  // With a target, only answers that reach it need be looked for.
  explicit Incumbent(const Instance& instance, std::optional<Value> target = {},
                     bool stop_at_target = true)
      : cutoff_(std::clamp(target.value_or(0), instance.scale().least(),
                           kUnbounded) -
                1),
        target_(stop_at_target ? target : std::nullopt),
        instance_(instance),
        unpinning_(instance) {}

  // Keeps nothing, and passes on every answer above `cutoff` as it is offered.
  Incumbent(const Instance& instance, Value cutoff, Sink sink)
      : Incumbent(instance) {
    PassOn(cutoff, std::move(sink));
  }
  // The same, for one that is not yet in use.
  void PassOn(Value cutoff, Sink sink) {
    value_ = cutoff_ = cutoff;
    sink_ = std::move(sink);
  }
  // For one that is not yet in use: nothing up to this need be looked for.
  void RaiseCutoff(Value cutoff) { cutoff_ = std::max(cutoff, this->cutoff()); }
  bool lists() const { return sink_ != nullptr; }

  const Instance& instance() const { return instance_; }
  Value value() const { return value_.load(std::memory_order_relaxed); }
  // What cannot beat this may be pruned.
  Value cutoff() const { return cutoff_.load(std::memory_order_relaxed); }
  Value upper_bound() const {
    return upper_bound_.load(std::memory_order_relaxed);
  }
  bool proved() const { return upper_bound() <= value(); }
  // Whether it is proved, or the target is reached or out of reach.
  bool settled() const {
    return upper_bound() <= cutoff() || (target_ && value() >= *target_);
  }

  // Its path is empty if there is none.
  Route best() const;
  Finding finding() const;

  // By how much the calling thread has raised value() since it last asked.
  Value TakeOwnGain() const;

  // Keeps the answer if it is better. It need not be in its place; see
  // Unpinning. `expansions` were spent on it since the last SetExpansions().
  void Offer(Route answer, std::int64_t expansions = 0);
  // For what may break a rule of the question.
  void OfferIfValid(Route answer);

  // As Offer(), but keeps the answer exactly as it is.
  void Adopt(Route answer, std::int64_t expansions = 0);

  // Records a proof that no answer is above both `upper_bound` and value().
  // `method` proved it, if it is named. Of two that prove the same, the later
  // counts.
  void TightenUpperBound(Value upper_bound, std::string_view method = {});
  // For one that is not yet in use: its upper bound is rounded by parity.
  void RoundByParity() { rounds_by_parity_ = true; }
  // The same: its upper bound is for one share of the answers, so others may
  // pass it.
  void BoundOneShare() { bounds_share_ = true; }
  std::string bounded_by() const;

  void SetExpansions(std::int64_t expansions);

  // What is left of the graph for answers above the cutoff; null for all of it.
  std::shared_ptr<const Thinning> thinning() const;
  void Thin(std::shared_ptr<const Thinning> thinning);

  // For one that is not yet in use. The answer must outlive it.
  void Plant(const PlantedAnswer& planted) { planted_ = &planted; }
  // Null if there is none, or once the cutoff has reached it.
  const PlantedAnswer* planted() const {
    return planted_ != nullptr && planted_->value() > cutoff() ? planted_
                                                               : nullptr;
  }
  bool KeepsPlanted(Value bound) const {
    return planted() == nullptr || bound >= planted_->value();
  }
  // As PlantedAnswer::Check(), while there is one.
  void CheckPlanted(std::string_view rule, bool keeps) const {
    if (planted() != nullptr) planted_->Check(rule, keeps);
  }

 private:
  // Every prune reads these, so they have a cache line that is rarely written.
  alignas(128) std::atomic<Value> value_ = kNoAnswer;
  std::atomic<Value> cutoff_;
  std::atomic<Value> upper_bound_ = kUnbounded;
  // The size of `gains_`.
  mutable std::atomic<std::size_t> gainers_ = 0;
  std::optional<Value> target_;

  alignas(128) mutable CountedMutex mutex_;
  const Instance& instance_;
  const Unpinning unpinning_;
  bool rounds_by_parity_ = false;
  bool bounds_share_ = false;
  const PlantedAnswer* planted_ = nullptr;
  Sink sink_;
  Route best_;
  Finding finding_;
  std::string bounded_by_;
  std::shared_ptr<const Thinning> thinning_;
  Stopwatch stopwatch_;
  std::int64_t expansions_ = 0;

  mutable absl::flat_hash_map<std::thread::id, Value,
                              std::hash<std::thread::id>>
      gains_;
};

}  // namespace bix

#endif  // BIX_PORTFOLIO_INCUMBENT_H_
