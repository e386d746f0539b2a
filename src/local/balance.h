#ifndef BIX_LOCAL_BALANCE_H_
#define BIX_LOCAL_BALANCE_H_

#include <span>

#include "base/effort.h"
#include "bix/graph.h"

namespace bix {

// A link that a trail may take or leave.
struct Candidate {
  Vertex from;
  Vertex to;
  bool taken;
  // What it costs to change that. Infinity forbids it.
  float reluctance;
};

// Changes the taken links along cheap paths, until they could make closed
// trails: an even number meet at each vertex, or if `oriented`, as many enter
// as leave. Each vertex that is amiss is paired with the nearest other, which
// is greedy, and near-linear. Returns false if one finds none.
bool Balance(std::span<Candidate> links, Vertex vertex_count, bool oriented,
             Effort& effort);

}  // namespace bix

#endif  // BIX_LOCAL_BALANCE_H_
