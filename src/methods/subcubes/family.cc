#include "methods/subcubes/family.h"

#include <algorithm>

#include "base/fast_bits.h"
#include "base/random.h"
#include "methods/subcubes/symmetries.h"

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

Job ListMembersOf(std::uint32_t parent, Level level, Extender& extender,
                  std::vector<std::uint32_t>& members) {
  const int dimension = level.dimension() - 3;
  const Stabiliser stabiliser(parent, dimension);
  std::vector<Bits> bases;
  members.clear();
  for (extender.Start(parent, dimension, {level.least_facet_size()});
       !extender.done(); bases.clear()) {
    Effort effort = extender.Next(bases);
    effort += 40 * std::ssize(bases);
    WithFastBits([&] {
      std::erase_if(bases,
                    [&](Bits base) { return !level.CanBeBestFacet(base); });
    });
    stabiliser.KeepLeast(bases);
    for (const Bits base : bases)
      members.push_back(static_cast<std::uint32_t>(base >> (1 << dimension)));
    co_yield effort;
  }
  std::ranges::sort(members);
}

std::vector<std::uint32_t> ListMembers(const Level& level, std::uint32_t parent,
                                       Extender& extender) {
  std::vector<std::uint32_t> members;
  for (Job job = ListMembersOf(parent, level, extender, members);
       job.Resume();) {
  }
  return members;
}

}  // namespace bix::subcubes
