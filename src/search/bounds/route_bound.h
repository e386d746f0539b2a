// The front-to-front bound along links. A link is in reach if, under each cap,
// the shortest way to it from one head, its own load, and the shortest way on
// to the other head or to a last vertex fit what is left. No answer has any
// other. The bound is then the least of these:
//
// - What the links in reach can weigh, plus what the new vertices can. Each sum
//   is a knapsack under each cap, where a vertex costs its cheapest way in.
// - In a simple path, a vertex has only one way in. So it is one item, with the
//   weight of its heaviest. The links also weigh no more than GapBound allows.
// - A trail leaves a vertex as often as it enters it. Where the links in reach
//   cannot be paired so, some stay unused, and each has only two ends.
#ifndef BIX_SEARCH_BOUNDS_ROUTE_BOUND_H_
#define BIX_SEARCH_BOUNDS_ROUTE_BOUND_H_

#include <array>
#include <optional>
#include <utility>
#include <vector>

#include "model/route_moves.h"
#include "search/bounds/gap_bound.h"
#include "search/bounds/knapsack.h"

namespace bix {

class RouteBound {
 public:
  RouteBound(const Instance& instance, const Rules& rules);

  // The most that the current node's heads can still add, or kNoAnswer. It
  // takes the vertices that are out of reach from the region.
  Value Evaluate(RouteMoves& moves, const RouteNode& node);
  // After that: whether the head can go there, and still reach its goal.
  bool InReach(const RouteNode& node, Side side, Vertex from, Exit exit) const;

  // A bound on every answer, wherever it lies.
  Value OfWholeGraph();

  // Of all the evaluations so far.
  Effort effort() const { return effort_ + (blocks_ ? blocks_->effort() : 0); }

 private:
  // What the links in reach have at one vertex.
  struct Tally {
    KnapsackItem way_in = {0, {kUnbounded, kUnbounded}};
    Value lightest = kUnbounded;
    // The arcs that enter less those that leave, and the other links' ends.
    int balance = 0;
    int edges = 0;
  };

  bool Narrow(RouteMoves& moves, const RouteNode& node, Cap cap);
  void Spread(RouteMoves& moves, const RouteNode& node, Side side, Cap cap);
  Value Most(RouteMoves& moves, const RouteNode& node);
  void ListLinks(RouteMoves& moves, const RouteNode& node);
  void Count(Exit exit);
  Value UnpairedWeight(const Region& region, const Heads& heads);
  Value Packed(const Load& room);

  const Instance& instance_;
  const LinkGraph& link_graph_;
  std::optional<GapBound> blocks_;
  // The link graph's; or if it has none, one that only finds what is connected.
  std::vector<Cap> caps_;
  // By cap, side and vertex, for the vertices of the region.
  std::array<std::array<std::vector<Weight>, 2>, 2> distances_;
  std::vector<std::pair<Weight, Vertex>> queue_;
  std::vector<Tally> tallies_;
  Marks listed_;
  std::vector<KnapsackItem> items_;
  Effort effort_ = 0;
};

// What all the links weigh, or as many of the heaviest as the length allows,
// plus all the vertices. It is far quicker than RouteBound::OfWholeGraph().
Value SumOfWeights(const Instance& instance);

}  // namespace bix

#endif  // BIX_SEARCH_BOUNDS_ROUTE_BOUND_H_
