#ifndef BIX_METHODS_ELIMINATION_ELIMINATOR_H_
#define BIX_METHODS_ELIMINATION_ELIMINATOR_H_

#include <cstdint>
#include <optional>
#include <vector>

#include "methods/elimination/history.h"
#include "methods/elimination/order.h"
#include "methods/elimination/pass.h"
#include "portfolio/forecast.h"
#include "portfolio/method.h"
#include "portfolio/saving.h"

namespace bix::elimination {

// The dynamic programming, along one order.
class Eliminator {
 public:
  Eliminator(const Instance& instance,
             std::vector<EliminationOrder::Entry> order,
             const Context& context);
  // From what Save() returned.
  Eliminator(const Instance& instance, const State& saved,
             const Context& context);

  Work Run(const Turn& turn, bool until_width_changes = false);

  bool finished() const { return place_ == std::ssize(order_); }
  bool out_of_memory() const;
  // Whether the pass at hand, or one soon to come, is large enough for several
  // threads.
  bool wide() const;
  Forecast Predict() const;

  // Once finished: the best answer of one edge or more, if there is one.
  Value best_value() const { return best_.value; }
  std::vector<Vertex> BestPath() const;

  State Save() const;

 private:
  struct Best {
    Value value = kNoAnswer;
    std::uint64_t choices = 0;
    std::int64_t history = -1;
  };

  Bucket BucketAt(int place) const;
  void StartPass(const Turn& turn);
  double EffortPerUnit() const;
  Work RunWave(const Turn& turn, Effort spent);
  void FinishPass();
  void Wait(int place, Table table);
  Table TakeSmallest();
  void TakeAnswers(const Table& component);

  const Instance& instance_;
  std::vector<EliminationOrder::Entry> order_;
  const Context& context_;
  mutable Holding holding_;
  std::vector<int> place_of_;

  // The vertex at hand, and the pass under way for it.
  int place_ = 0;
  std::optional<Bucket> bucket_;
  std::optional<Pass> pass_;
  TableBuilder builder_;

  // Each table waits at the first vertex of its frontier, in a heap with the
  // smallest on top.
  std::vector<std::vector<Table>> waiting_;
  std::int64_t table_bytes_ = 0;
  History history_;
  Best best_;

  Effort effort_ = 0;
  double cost_done_ = 0;
  double cost_left_ = 0;
};

}  // namespace bix::elimination

#endif  // BIX_METHODS_ELIMINATION_ELIMINATOR_H_
