// An induced path of k vertices touches sum(degree) - (k - 1) different edges
// of its region, since only its own edges are counted twice. With E edges in
// all, sum(degree - 1) <= E - 1 over the path, and so no path has more vertices
// than fit into that budget when the lowest degrees are taken first.
//
// A vertex with fewer than two neighbours costs nothing, but can only be an
// end. Several paths that do not touch each other fit the same budget.
#ifndef BIX_SEARCH_BOUNDS_DEGREE_H_
#define BIX_SEARCH_BOUNDS_DEGREE_H_

#include <algorithm>
#include <array>
#include <span>

#include "bix/graph.h"
#include "model/gap.h"
#include "model/region.h"

namespace bix {

class DegreeBudget {
 public:
  // A vertex with this many neighbours in the region.
  void Add(int degree) {
    degree_sum_ += degree;
    ++with_degree_[std::min(degree, kHighest)];
  }

  // The most vertices on induced paths with `ends` ends in all.
  Value Most(int ends) const {
    Value count = std::min(ends, with_degree_[0] + with_degree_[1]);
    Value budget = degree_sum_ / 2 - 1;
    for (int degree = 2; degree <= kHighest && budget > 0; ++degree) {
      const Value cost = Value{with_degree_[degree]} * (degree - 1);
      count += cost <= budget ? with_degree_[degree] : budget / (degree - 1);
      budget -= cost;
    }
    return count;
  }

 private:
  // Higher degrees are charged as this one, which can only loosen the bound.
  static constexpr int kHighest = 23;

  std::array<int, kHighest + 1> with_degree_ = {};
  Value degree_sum_ = 0;
};

// For the region `inside`. `vertices` lists at least its members.
inline Value DegreeBound(const Graph& graph, std::span<const Vertex> vertices,
                         const Marks& inside, int ends) {
  DegreeBudget budget;
  for (const Vertex v : vertices) {
    if (!inside.Contains(v)) continue;
    int degree = 0;
    for (const Vertex w : graph.neighbors(v))
      degree += inside.Contains(w) ? 1 : 0;
    budget.Add(degree);
  }
  return budget.Most(ends);
}

}  // namespace bix

#endif  // BIX_SEARCH_BOUNDS_DEGREE_H_
