#include "methods/subcubes/family.h"

#include <algorithm>

#include "base/fast_bits.h"
#include "base/random.h"

namespace bix::subcubes {

std::vector<Family> ListFamilies(const Level& level, Extender& extender) {
  std::vector<Family> families;
  if (level.empty()) return families;
  for (const std::uint32_t parent :
       ListClasses(level.dimension() - 3, (level.least_facet_size() + 1) / 2,
                   extender)) {
    families.push_back({static_cast<std::uint32_t>(level.length()), parent});
  }
  // So that those done are a fair sample of those to come.
  Random(1).Shuffle(families);
  return families;
}

std::vector<std::uint32_t> ListMembers(const Level& level, const Family& family,
                                       Extender& extender, Effort& effort) {
  std::vector<Bits> facets;
  for (StartMembers(level, family, extender); !extender.done();)
    effort += extender.Next(facets);
  return SelectMembers(level, family, facets, effort);
}

void StartMembers(const Level& level, const Family& family,
                  Extender& extender) {
  extender.Start(family.parent, level.dimension() - 3,
                 {level.least_facet_size()});
}

std::vector<std::uint32_t> SelectMembers(const Level& level,
                                         const Family& family,
                                         std::span<const Bits> facets,
                                         Effort& effort) {
  const int dimension = level.dimension() - 3;
  std::vector<std::uint32_t> members;
  WithFastBits([&] {
    for (const Bits facet : facets) {
      const auto member = static_cast<std::uint32_t>(facet >> (1 << dimension));
      if (family.first <= member && member <= family.last &&
          level.CanBeBestFacet(facet))
        members.push_back(member);
    }
  });
  std::ranges::sort(members);
  effort += 200 * std::ssize(facets);
  return members;
}

}  // namespace bix::subcubes
