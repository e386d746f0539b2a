#ifndef BIX_METHODS_ELIMINATION_ELIMINATOR_H_
#define BIX_METHODS_ELIMINATION_ELIMINATOR_H_

#include <cstdint>
#include <optional>
#include <vector>

#include "methods/elimination/beam.h"
#include "methods/elimination/history.h"
#include "methods/elimination/pass.h"
#include "portfolio/forecast.h"
#include "portfolio/method.h"
#include "portfolio/saving.h"

namespace bix::elimination {

// The dynamic programming, along one order.
class Eliminator {
 public:
  // With a beam, it may miss answers; see Beam. All must outlive it.
  Eliminator(const Buckets& buckets, const Context& context,
             Beam* beam = nullptr);
  // In a new one, takes up what Save() returned.
  void Load(const State& saved);

  Work Run(const Turn& turn, bool until_width_changes = false);

  bool finished() const { return place_ == buckets_.size(); }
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

  void StartPass(const Turn& turn);
  double EffortPerUnit() const;
  Work RunWave(const Turn& turn, Effort spent);
  Work FinishPass(const Turn& turn);
  void Wait(int place, Table table);
  Table TakeSmallest();
  void TakeAnswers(const Table& component);

  const Buckets& buckets_;
  const Instance& instance_ = buckets_.instance();
  const std::span<const EliminationOrder::Entry> order_ = buckets_.order();
  const Context& context_;
  Beam* const beam_;
  mutable Holding holding_;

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
