#ifndef BIX_LOCAL_BALANCE_H_
#define BIX_LOCAL_BALANCE_H_

#include <span>
#include <utility>
#include <vector>

#include "base/job.h"
#include "bix/graph.h"

namespace bix {

// A link that a trail may take or leave.
struct OptionalLink {
  Vertex from;
  Vertex to;
  bool taken;
  // What it costs to change that. Infinity forbids it.
  float reluctance = 0;
};

// Changes the taken links along cheap paths, until they could make closed
// trails: an even number meet at each vertex, or if `oriented`, as many enter
// as leave. Each vertex that is amiss is paired with the nearest other, which
// is greedy, and near-linear. If one finds none, no link is left taken.
Job Balance(std::span<OptionalLink> links, Vertex vertex_count, bool oriented);

// A closed trail through all the taken links that are connected to `start`, by
// Hierholzer's algorithm (1873): each vertex, and the link by which it is left.
// If the links are not balanced, it is no walk.
std::vector<std::pair<Vertex, int>> EulerCircuit(
    std::span<const OptionalLink> links, Vertex vertex_count, bool oriented,
    Vertex start);

}  // namespace bix

#endif  // BIX_LOCAL_BALANCE_H_
