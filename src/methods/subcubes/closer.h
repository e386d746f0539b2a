#ifndef BIX_METHODS_SUBCUBES_CLOSER_H_
#define BIX_METHODS_SUBCUBES_CLOSER_H_

#include <optional>
#include <span>
#include <vector>

#include "methods/subcubes/extender.h"
#include "methods/subcubes/gaps_tree.h"
#include "methods/subcubes/halves_sum.h"
#include "methods/subcubes/level.h"
#include "methods/subcubes/symmetries.h"
#include "methods/subcubes/turning.h"
#include "portfolio/turn.h"
#include "search/dfs/bixdfbnb.h"

namespace bix::subcubes {

// One thread's work on one class of facets: it lists the halves that have that
// best facet, and closes their gaps. It can pause.
class Closer {
 public:
  // `sink` gets a copy of every answer of the level's length, and every longer
  // coil, that has such a half. Its ends are as far apart as the problem's.
  Closer(const Instance& instance, Kernel kernel, Incumbent::Sink sink);

  // On the halves of a base that match a pattern.
  void Start(const Level& level, Bits base, Pattern pattern = {});
  // On some halves that are given.
  void Start(const Level& level, std::span<const Bits> halves);
  // On no halves at all.
  void Skip(const Level& level) {
    SetLevel(level);
    sum_ = {};
  }
  // Drops all the work.
  void Clear();
  bool busy() const {
    return !extender_.done() || !passes_.empty() ||
           (search_ && search_->open_count() > 0);
  }
  // A short slice of the work.
  Work Advance(Round& round);

  // Drops the work, and returns patterns that divide it about so many ways; or
  // returns none, if it cannot be divided.
  std::vector<Pattern> Divide(std::int64_t ways);
  // The same, if it is likely to cost more than that.
  std::vector<Pattern> DivideIfOver(Effort allowance);
  // Of the halves that it has listed since the start, and their copies.
  const HalvesSum& sum() const { return sum_; }

  // Free for other uses while it is not busy.
  Extender& extender() { return extender_; }
  const Extender& extender() const { return extender_; }

 private:
  void StartPass();
  void AddToSum(Bits half);
  void SetLevel(const Level& level);
  Effort Open(std::span<const Bits> halves);
  void AddStarts(Bits half);

  const Instance& instance_;
  Kernel kernel_;
  Incumbent::Sink sink_;
  Extender extender_;
  Turning turning_;
  // Both are turned.
  Bits base_ = 0;
  Pattern pattern_;
  // Those of the level that are not yet begun.
  std::span<const Demand> passes_;
  Stabiliser stabiliser_;
  Effort spent_ = 0;
  HalvesSum sum_;
  std::vector<Bits> halves_;
  std::vector<GapsTree::Start> starts_;
  std::optional<Level> level_;
  std::optional<Incumbent> answers_;
  std::optional<Bixdfbnb<GapsTree>> search_;
};

}  // namespace bix::subcubes

#endif  // BIX_METHODS_SUBCUBES_CLOSER_H_
