#ifndef BIX_DRAW_NAMES_H_
#define BIX_DRAW_NAMES_H_

#include <vector>

#include "bix/graph.h"
#include "bix/result.h"
#include "draw/svg.h"

namespace bix {

// Writes each name beside its vertex, where it covers no vertex and no other
// name, and leaves out any that has no such place. The answer's ends go first,
// and then its other vertices. In a large graph only the ends are named.
void DrawNames(const Graph& graph, const Result& result,
               const std::vector<Point>& places, Svg& svg);

}  // namespace bix

#endif  // BIX_DRAW_NAMES_H_
