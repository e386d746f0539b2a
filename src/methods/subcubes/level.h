#ifndef BIX_METHODS_SUBCUBES_LEVEL_H_
#define BIX_METHODS_SUBCUBES_LEVEL_H_

#include <algorithm>
#include <bit>
#include <optional>
#include <vector>

#include "methods/subcubes/bits.h"
#include "methods/subcubes/demand.h"
#include "model/instance.h"

namespace bix::subcubes {

// What is known of every answer of exactly one length, in a whole cube. Cut the
// cube across the dimension that the answer crosses least, but at least once.
// One of the halves then has many vertices in few pieces. docs/subcubes.md has
// the argument.
class Level {
 public:
  Level(const Instance& instance, int length);

  int length() const { return length_; }
  int dimension() const { return dimension_; }
  bool cyclic() const { return cyclic_; }
  // Between the ends, if both are fixed.
  std::optional<int> distance() const { return distance_; }

  // Which halves must be closed. It is empty if there can be no answer.
  bool empty() const { return crossings_.empty(); }
  const Demand& halves() const { return halves_; }

  // What the best facet of such a half is like.
  int least_facet_size() const { return (halves_.least_size + 1) / 2; }
  bool CanBeBestFacet(Bits facet) const;

  // Visits each set of the half's ends that could be the ones that cross.
  // `touching` is the half's.
  template <class Visit>
  void ForEachCrossings(Bits half, const Touching& touching, Visit visit) const;

 private:
  bool CanBeFewest(int crossings, int dimensions) const;
  int LeastSize(int stops) const;
  bool MustStartElsewhere(Bits half, Vertex start, int crossings) const;

  int length_;
  int dimension_;
  bool cyclic_;
  int vertices_;
  std::optional<int> distance_;
  // The fewest dimensions that so long an answer can use.
  int fewest_dimensions_ = 1;
  // How often the cut may be crossed, in ascending order.
  std::vector<int> crossings_;
  Demand halves_;
};

template <class Visit>
void Level::ForEachCrossings(Bits half, const Touching& touching,
                             Visit visit) const {
  const Bits ends = half & ~touching.two;
  const Bits lone = half & ~touching.one;
  const int slots = Count(ends) + Count(lone);
  const auto allowed = [&](int stops) {
    return Count(half) >= LeastSize(stops) &&
           std::ranges::binary_search(crossings_, slots - stops);
  };
  // A lone vertex both stops and crosses.
  const auto add = [&](Bits stops) {
    if ((lone & ~stops) == 0) visit((ends & ~stops) | lone);
  };
  if (allowed(0)) add(0);
  if (cyclic_) return;
  const bool one = allowed(1);
  const bool two = allowed(2);
  for (Bits rest = ends; rest != 0; rest &= rest - 1) {
    const Vertex start = First(rest);
    if (one && !MustStartElsewhere(half, start, slots - 1)) add(rest & -rest);
    for (Bits later = two ? rest & (rest - 1) : 0; later != 0;
         later &= later - 1) {
      if (!distance_ ||
          std::popcount<unsigned>(start ^ First(later)) == distance_)
        add((rest & -rest) | (later & -later));
    }
  }
}

}  // namespace bix::subcubes

#endif  // BIX_METHODS_SUBCUBES_LEVEL_H_
