#ifndef BIX_METHODS_ELIMINATION_ATTEMPTS_H_
#define BIX_METHODS_ELIMINATION_ATTEMPTS_H_

#include <optional>
#include <vector>

#include "methods/elimination/eliminator.h"

namespace bix::elimination {

// Eliminates along one order until the answer is proved. The first attempt
// keeps every row. If that turns out costly and the order is a sweep, it works
// out an outlook, and tries again with ever wider beams. Each of those may
// raise the answer and lower the bound.
class Attempts {
 public:
  // What it would plan for an order, if the first attempt were too costly.
  static std::optional<Outlook::Plan> PlanOutlook(const Buckets& buckets,
                                                  const Context& context);

  Attempts(const Instance& instance, std::vector<EliminationOrder::Entry> order,
           const Context& context);
  // From what Save() returned.
  Attempts(const Instance& instance, const State& saved,
           const Context& context);

  Work Run(const Turn& turn);

  // Of the answers of one edge or more.
  Value bound() const { return bound_; }
  // Whether no answer above the cutoff is left, or else no memory.
  bool over() const;
  // Whether several threads could work now.
  bool wide() const { return looking_ahead() || eliminator_->wide(); }
  Forecast Predict() const;

  State Save() const;

 private:
  bool looking_ahead() const { return outlook_ && !outlook_->finished(); }
  bool NeedsOutlook() const;
  void StartBeam(std::int64_t width);
  void FinishAttempt();

  const Context& context_;
  const Buckets buckets_;
  std::optional<Outlook::Plan> plan_;
  std::optional<Outlook> outlook_;
  std::optional<Beam> beam_;
  std::optional<Eliminator> eliminator_;
  Value bound_ = kUnbounded;
  Effort effort_ = 0;
  // Of the last attempt that had a beam.
  double last_effort_ = 0;
};

}  // namespace bix::elimination

#endif  // BIX_METHODS_ELIMINATION_ATTEMPTS_H_
