#ifndef BIX_MODEL_ROUTE_MOVES_H_
#define BIX_MODEL_ROUTE_MOVES_H_

#include <vector>

#include "model/graph_moves.h"
#include "model/instance.h"
#include "model/steps.h"

namespace bix {

// A gap whose steps name links. Only one head moves at a time.
struct RouteNode : NodeBase {
  // What is left under each cap.
  Load room;
  // The required vertices that are not yet visited.
  int missing;
};

// The rules of movement along links, and what the way to the current node has
// used. The heads meet only at a vertex. A closed route has both at its first
// vertex to begin with.
class RouteMoves {
 public:
  explicit RouteMoves(const Instance& instance);

  // The heads, and every vertex that they may still visit.
  Region& region() { return moves_.region(); }
  const Region& region() const { return moves_.region(); }
  bool Used(int link) const { return uses_[link] > 0; }
  bool Visited(Vertex v) const { return visits_[v] > 0; }
  // False if a move has ruled out one of the heads.
  bool Legal(const Heads& heads) const { return moves_.Legal(heads); }

  // Makes the root current, and fills in its node.
  void Start(const Root& root, RouteNode& node);
  // Makes a child of a node on the way to the current one current.
  void Enter(const RouteNode& node);
  // Makes the current node's parent current.
  void Leave();
  // The current node's children start from the region as it is now.
  void KeepRegion() { frames_.back().region_size = region().size(); }

  // These are of the current node.
  bool MayTake(const RouteNode& node, Side side, Exit exit) const;
  RouteNode Child(const RouteNode& parent, Step step) const;

 private:
  struct Frame {
    Step step;
    Heads heads;
    int region_size;
  };

  void Gain(Vertex v, RouteNode& node) const;
  void Count(const Frame& frame, int change);
  void BackTo(int depth);

  const Instance& instance_;
  const LinkGraph& link_graph_;
  GraphMoves moves_;
  std::vector<int> uses_;
  std::vector<int> visits_;
  std::vector<Frame> frames_;
};

}  // namespace bix

#endif  // BIX_MODEL_ROUTE_MOVES_H_
