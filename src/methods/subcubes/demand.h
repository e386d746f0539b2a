#ifndef BIX_METHODS_SUBCUBES_DEMAND_H_
#define BIX_METHODS_SUBCUBES_DEMAND_H_

#include <compare>
#include <cstdint>

namespace bix::subcubes {

// Which sets of paths are wanted. A lone vertex counts as two ends.
struct Demand {
  static constexpr int kAnyEnds = 1000;

  bool counts_ends() const { return most_ends_if_larger < kAnyEnds; }
  int MostEnds(int size) const {
    return size > least_size ? most_ends_if_larger : most_ends;
  }

  int least_size = 0;
  int most_ends = kAnyEnds;
  // No fewer than `most_ends`.
  int most_ends_if_larger = kAnyEnds;
  // Pieces of one or two vertices.
  int most_short = kAnyEnds;
  int least_short = 0;
};

// Narrows a demand to the sets that hold, of some places in the facet opposite
// the base, exactly those that are `present`.
struct Pattern {
  auto operator<=>(const Pattern&) const = default;

  std::uint64_t places = 0;
  std::uint64_t present = 0;
};

}  // namespace bix::subcubes

#endif  // BIX_METHODS_SUBCUBES_DEMAND_H_
