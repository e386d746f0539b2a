#include "methods/subcubes/classes.h"

#include <algorithm>

#include "absl/container/flat_hash_set.h"
#include "methods/subcubes/symmetries.h"

namespace bix::subcubes {

std::vector<std::uint32_t> ListClasses(int dimension, int least_size,
                                       Extender& extender) {
  absl::flat_hash_set<std::uint32_t> classes;
  if (dimension == 1) {
    for (int size = std::max(least_size, 0); size <= 2; ++size)
      classes.insert((1U << size) - 1);
  } else {
    Effort effort = 0;
    for (const std::uint32_t base :
         ListClasses(dimension - 1, (least_size + 1) / 2, extender)) {
      for (const Bits set : ListExtensions(base, dimension - 1, {least_size},
                                           extender, effort)) {
        classes.insert(Canonical(static_cast<std::uint32_t>(set), dimension));
      }
    }
  }
  std::vector<std::uint32_t> sorted(classes.begin(), classes.end());
  std::ranges::sort(sorted);
  return sorted;
}

std::vector<Bits> ListExtensions(Bits base, int dimension, const Demand& demand,
                                 Extender& extender, Effort& effort) {
  std::vector<Bits> sets;
  for (extender.Start(base, dimension, demand); !extender.done();)
    effort += extender.Next(sets);
  if (dimension <= kMostSymmetryDimension)
    Stabiliser(base, dimension).KeepLeast(sets);
  std::ranges::sort(sets);
  return sets;
}

}  // namespace bix::subcubes
