#ifndef BIX_METHODS_SUBCUBES_FAMILY_H_
#define BIX_METHODS_SUBCUBES_FAMILY_H_

#include <cstdint>
#include <vector>

#include "methods/subcubes/classes.h"
#include "methods/subcubes/level.h"

namespace bix::subcubes {

// Open work, as plain data: the classes of a level that have one parent. There
// are too many classes to hold, so a family is listed only when its turn comes.
struct Family {
  auto operator<=>(const Family&) const = default;
  std::uint32_t length;
  std::uint32_t parent;
  // Only those whose member is in this range.
  std::uint32_t first = 0;
  std::uint32_t last = ~std::uint32_t{0};
};

// The halves of one class that match a pattern.
struct Part {
  std::uint32_t length;
  std::uint32_t parent;
  std::uint32_t member;
  // Of the class in its whole family, by ascending member.
  std::uint32_t index;
  Pattern pattern = {};
};

// All the work of a level.
std::vector<Family> ListFamilies(const Level& level, Extender& extender);

// Lists all the members of a parent, in ascending order. The extender and the
// list are borrowed until the job ends.
Job ListMembersOf(std::uint32_t parent, Level level, Extender& extender,
                  std::vector<std::uint32_t>& members);
std::vector<std::uint32_t> ListMembers(const Level& level, std::uint32_t parent,
                                       Extender& extender);

inline Bits BaseOf(const Level& level, std::uint32_t parent,
                   std::uint32_t member) {
  return parent | Bits{member} << (1 << (level.dimension() - 3));
}

}  // namespace bix::subcubes

#endif  // BIX_METHODS_SUBCUBES_FAMILY_H_
