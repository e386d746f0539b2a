// A path that leaves a strong component cannot come back, so it runs down one
// chain of them. Within each, every vertex that it visits but one takes at most
// its heaviest arc. Without cycles, this bound is the longest path itself. A
// cycle stays in one component.
#ifndef BIX_SEARCH_BOUNDS_CHAIN_H_
#define BIX_SEARCH_BOUNDS_CHAIN_H_

#include <vector>

#include "base/effort.h"
#include "search/bounds/strong_components.h"

namespace bix {

class ChainBound {
 public:
  // `graph` is the instance's, or a part of it.
  ChainBound(const Instance& instance, const Graph& graph);

  // The most that the heads can still add, or kNoAnswer if they cannot meet.
  // If they can, the region loses the vertices that lie on no way between them.
  Value Narrow(Region& region, const Heads& heads);

  // A bound on every answer, wherever it lies.
  Value OfWholeGraph();

  Effort effort() const { return effort_; }

 private:
  // The heaviest arcs within a component, one from each vertex.
  struct Inner {
    Value sum = 0;
    Value lightest = kUnbounded;
  };

  // Bounds the paths from each component, to `last` or to anywhere.
  void SumChains(Side side, Vertex last);

  const Instance& instance_;
  const Graph& graph_;
  StrongComponents components_;
  std::vector<Inner> inner_;
  std::vector<Value> onward_;
  Effort effort_ = 0;
};

}  // namespace bix

#endif  // BIX_SEARCH_BOUNDS_CHAIN_H_
