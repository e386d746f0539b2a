#ifndef BIX_METHODS_SUBCUBES_FAMILY_H_
#define BIX_METHODS_SUBCUBES_FAMILY_H_

#include <cstdint>
#include <span>
#include <vector>

#include "methods/subcubes/classes.h"
#include "methods/subcubes/level.h"

namespace bix::subcubes {

// Open work, as plain data: the best facets of a level that have one best facet
// of their own. There are too many facets to hold, so a family is listed only
// when its turn comes.
struct Family {
  auto operator<=>(const Family&) const = default;
  std::uint32_t length;
  std::uint32_t parent;
  // Only those whose other half, as a number, is in this range.
  std::uint32_t first = 0;
  std::uint32_t last = ~std::uint32_t{0};
};

// All the work of a level.
std::vector<Family> ListFamilies(const Level& level, Extender& extender);

// The other halves of its facets, in ascending order.
std::vector<std::uint32_t> ListMembers(const Level& level, const Family& family,
                                       Extender& extender, Effort& effort);

// The same in two steps, between which the extender is run to its end.
void StartMembers(const Level& level, const Family& family, Extender& extender);
std::vector<std::uint32_t> SelectMembers(const Level& level,
                                         const Family& family,
                                         std::span<const Bits> facets,
                                         Effort& effort);

inline Bits FacetOf(const Level& level, const Family& family,
                    std::uint32_t member) {
  return family.parent | Bits{member} << (1 << (level.dimension() - 3));
}

}  // namespace bix::subcubes

#endif  // BIX_METHODS_SUBCUBES_FAMILY_H_
