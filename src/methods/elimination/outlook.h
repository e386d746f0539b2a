// A bound on what the rest of a sweep can add to a row.
//
// It is the same dynamic programming, run backwards on the shapes of frontiers
// alone. Whatever completes a row takes one option at each later vertex, and
// each of those is possible for the row's shape too. So the best completion of
// the shape, which may leave cycles beside the path, is at least as heavy. That
// holds for every question that elimination takes.

#ifndef BIX_METHODS_ELIMINATION_OUTLOOK_H_
#define BIX_METHODS_ELIMINATION_OUTLOOK_H_

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "methods/elimination/back_step.h"
#include "portfolio/method.h"
#include "portfolio/saving.h"

namespace bix::elimination {

class Outlook {
 public:
  struct Plan {
    // It keeps its table at every so many places.
    int spacing;
    double effort;
    // A guess at the effort of the beams that follow.
    double effort_of_rows;
  };

  // Nothing, unless the order is a sweep whose tables fit those bytes.
  static std::optional<Plan> PlanFor(const Buckets& buckets,
                                     std::int64_t bytes);

  // Both must outlive it.
  Outlook(const Buckets& buckets, int spacing, const Context& context);
  // From what Save() returned.
  Outlook(const Buckets& buckets, const State& saved, const Context& context);

  Work Run(const Turn& turn);
  bool finished() const { return place_ < spacing_; }
  double effort_left() const;

  // Once finished: whether it can bound the rows that wait at a place.
  bool Covers(int place) const { return place % spacing_ == 0; }
  // No answer that completes the row is above this; kNoAnswer if there is none.
  Value Promise(int place, const TableRow& row) const;

  State Save() const;

 private:
  // The rest adds at most `ceiling` less so many units as a shape's shortfall.
  struct Layer {
    Value ceiling = 0;
    int least = 0;
    Shortfalls shortfalls = {};
  };

  void StartStep();
  Work RunWave(const Turn& turn);
  void FinishStep();
  void CountMemory();
  Layer EndOfComponent(int place) const;
  const Layer& source() const { return end_ ? *end_ : after_; }
  bool IsWhole(int place, const Frontier& frontier) const;
  State SaveLayer(const Layer& layer, int place) const;
  Layer LoadLayer(const State& saved, int place) const;

  const Buckets& buckets_;
  const Context& context_;
  const int spacing_;
  Holding holding_;
  Value unit_ = 1;
  // Before each place, and after the last.
  std::vector<Shapes> shapes_;
  std::vector<Layer> kept_;

  // The step at hand makes the layer of this place from that of the next.
  int place_;
  std::optional<BackStep> step_;
  std::int64_t chunks_done_ = 0;
  Layer after_;
  // Stands in for that, while the vertex is the last of its component.
  std::optional<Layer> end_;
  Layer before_;
  // The layers that are not kept take turns in these.
  std::array<Shortfalls, 2> spare_;
  std::int64_t most_shapes_ = 0;
};

}  // namespace bix::elimination

#endif  // BIX_METHODS_ELIMINATION_OUTLOOK_H_
