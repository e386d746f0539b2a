// Copies of a walk under the symmetries of a cube.
#ifndef BIX_MODEL_CUBE_WALKS_H_
#define BIX_MODEL_CUBE_WALKS_H_

#include <vector>

#include "bix/graph.h"

namespace bix {

// The copy that starts at vertex 0 and uses the dimensions in order, as snakes
// are published.
std::vector<Vertex> InOrderOfUse(std::vector<Vertex> walk);

// A copy that starts at vertex 0, and crosses lower dimensions more often.
std::vector<Vertex> BusiestDimensionsFirst(std::vector<Vertex> walk);

// The copy that has these ends, which must be as far apart as its own.
std::vector<Vertex> WithEnds(std::vector<Vertex> walk, Vertex from, Vertex to);

// The longest copy of a part of the walk that begins with the prefix; or
// nothing. Of a cycle, the part is all of it.
std::vector<Vertex> BeginningWith(const std::vector<Vertex>& prefix,
                                  std::vector<Vertex> walk, bool cyclic);

// The longest part, if any is nearly all of it, whose ends differ in so many
// bits.
std::vector<Vertex> Trimmed(const std::vector<Vertex>& walk, int distance);

}  // namespace bix

#endif  // BIX_MODEL_CUBE_WALKS_H_
