#ifndef BIX_METHODS_ELIMINATION_ORDER_SEARCH_H_
#define BIX_METHODS_ELIMINATION_ORDER_SEARCH_H_

#include <optional>
#include <vector>

#include "base/contention.h"
#include "methods/elimination/order.h"

namespace bix::elimination {

// Tries random orders on each thread, for a fraction of what the best will
// cost.
class OrderSearch {
 public:
  // Both must outlive it.
  OrderSearch(const Instance& instance, const Context& context)
      : instance_(instance), context_(context) {}

  Work Run(const Turn& turn);
  bool finished() const { return !looks_.empty() && looks_[0].done(); }

  EliminationOrder& best() { return best_; }
  const EliminationOrder& best() const { return best_; }
  // Whether the best is likely to end within the memory.
  bool best_fits() const;
  // The same, once it has looked long enough to say.
  bool promising() const;

  State Save() const;
  void Load(const State& saved);

 private:
  struct Try {
    double cost_to_beat;
    int breadth;
  };

  Job Look(Random random);
  std::optional<Try> NextTry();
  double CostWithOutlook(const EliminationOrder& order) const;

  const Instance& instance_;
  const Context& context_;
  std::vector<Vertex> candidates_;
  std::vector<Job> looks_;
  // During a turn, this guards all that follows.
  CountedMutex mutex_;
  EliminationOrder best_;
  int tries_ = 0;
  Effort looked_ = 0;
};

}  // namespace bix::elimination

#endif  // BIX_METHODS_ELIMINATION_ORDER_SEARCH_H_
