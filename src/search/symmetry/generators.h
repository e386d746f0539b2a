#ifndef BIX_SEARCH_SYMMETRY_GENERATORS_H_
#define BIX_SEARCH_SYMMETRY_GENERATORS_H_

#include <span>
#include <vector>

#include "model/instance.h"

namespace bix {

// The image of each vertex.
using Permutation = std::vector<Vertex>;

// Symmetries of the graph, with its weights, arcs, conflicts and fixed ends,
// that also keep `fixed` in place. They generate all such, unless that would
// take more than some milliseconds to find. This is the library's only use of
// nauty, and each of its answers is checked.
std::vector<Permutation> FindGenerators(const Instance& instance,
                                        std::span<const Vertex> fixed);

}  // namespace bix

#endif  // BIX_SEARCH_SYMMETRY_GENERATORS_H_
