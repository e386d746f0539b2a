#ifndef BIX_VERIFY_STANDARD_FORM_H_
#define BIX_VERIFY_STANDARD_FORM_H_

#include <cstdint>
#include <vector>

#include "bix/graph.h"
#include "bix/problem.h"

namespace bix {

// Of the copies of a walk in a cube whose first `fixed` vertices have the shape
// of its own.
struct LeastCopy {
  LeastCopy(std::vector<Vertex> walk, bool cyclic, std::size_t fixed = 0);

  std::vector<Vertex> path;
  // How many starts and directions of the walk give it.
  std::int64_t readings = 0;
};

// standard_route(), but with no use of a cube's symmetries: the same answer,
// perhaps reversed or from another vertex.
Route StandardReading(const Graph& graph, const Problem& problem, Route route);

}  // namespace bix

#endif  // BIX_VERIFY_STANDARD_FORM_H_
