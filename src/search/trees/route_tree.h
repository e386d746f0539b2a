#ifndef BIX_SEARCH_TREES_ROUTE_TREE_H_
#define BIX_SEARCH_TREES_ROUTE_TREE_H_

#include <span>
#include <string_view>
#include <vector>

#include "model/route_moves.h"
#include "search/bounds/route_bound.h"
#include "search/trees/roots.h"
#include "search/trees/tree.h"

namespace bix {

// The SearchTree along links. A head's successors are links. A child has its
// parent's bound until it is visited.
class RouteTree {
 public:
  using Node = RouteNode;

  RouteTree(const Instance& instance, const Rules& rules, const Roots& roots);

  void Enter(Node& node);
  void Tighten(Node& node);

  // Not every end will do, and a trail's heads may meet and part again.
  Meet Judge(const Node& node) const;
  static bool Adjacent(const Node& /*node*/) { return false; }

  int Successors(const Node& node, Side side, Vertex* out);
  // Its heads never move together.
  static int Partners(const Node& /*node*/, Vertex /*forward*/,
                      Vertex* /*out*/) {
    return 0;
  }
  int max_successors() const { return most_exits_; }

  void Evaluate(const Node& parent, std::span<const Step> steps, Value cutoff,
                std::vector<Node>& open);
  Node Child(const Node& parent, Step step) const {
    return moves_.Child(parent, step);
  }

  Route Assemble(std::span<const Step> trail) const;

  // Under a cap, the longer of two ways to a state need not be the better.
  static std::string_view Key(const Node& /*node*/) { return {}; }
  Effort effort() const { return effort_ + bound_.effort(); }

  bool Usable(const Node& /*node*/, Vertex v) const {
    return moves_.region().Contains(v);
  }
  // Calls `look` while a child stands in for the current node.
  void Peek(const Node& /*parent*/, const Node& child, auto look) {
    moves_.Enter(child);
    look();
    moves_.Leave();
  }

 private:
  const LinkGraph& link_graph_;
  const Roots& roots_;
  bool twin_links_;
  RouteMoves moves_;
  RouteBound bound_;
  int most_exits_ = 0;
  Effort effort_ = 0;
};

}  // namespace bix

#endif  // BIX_SEARCH_TREES_ROUTE_TREE_H_
