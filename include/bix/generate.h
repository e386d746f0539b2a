// The paper's kinds of instance. The same arguments give the same graph on any
// machine, and its first and last cells are always connected. Both functions
// throw InputError for arguments out of range.
#ifndef BIX_GENERATE_H_
#define BIX_GENERATE_H_

#include <cstdint>

#include "bix/graph.h"

#pragma GCC visibility push(default)
namespace bix {

/// A grid with `percent` of its cells, rounded down, blocked at random. Throws
/// if so many are blocked that a thousand draws never join the corners.
Graph random_grid(int rows, int columns, double percent, std::uint64_t seed);

/// A maze of corridors with loops, in which `diamonds` diamond-shaped areas of
/// radius 2 are cleared. The walls under the diamonds depend on the seed alone.
Graph random_maze(int rows, int columns, int diamonds, std::uint64_t seed);

}  // namespace bix
#pragma GCC visibility pop

#endif  // BIX_GENERATE_H_
