#ifndef BIX_METHODS_DETOURS_DRAFT_H_
#define BIX_METHODS_DETOURS_DRAFT_H_

#include <span>
#include <vector>

#include "model/instance.h"

namespace bix::detours {

// A walk along links, one stretch of which can be cut out and made anew. It
// keeps to the rules of movement, but may break a cap, or lack a vertex that is
// asked for.
class Draft {
 public:
  struct Score {
    Value value = 0;
    Load load = {};
    // The required vertices that it lacks, and one more if it is not yet ended.
    int faults = 0;
  };

  // From an answer, or a first vertex.
  Draft(const Instance& instance, LinkWalk walk);

  int length() const { return static_cast<int>(links_.size()); }
  // A closed route has its first vertex at both ends.
  const std::vector<Vertex>& vertices() const { return vertices_; }
  int link(int place) const { return links_[place]; }
  // Makes a closed route start at that place.
  void TurnTo(int place);

  // Takes out the links between two places. New ones then grow from `first`,
  // and must reach the vertex at `last`.
  void Cut(int first, int last) {
    Begin({first, last, kForward, vertices_[last]});
  }
  // Takes out all that lies beyond the place, as that side's head would go.
  void CutEnd(Side side, int place) {
    Begin(side == kForward ? Change{place, length(), side}
                           : Change{0, place, side});
  }

  // These are of the route as it would be with the new links so far.
  Side side() const { return change_.side; }
  Vertex head() const { return steps_.empty() ? origin() : steps_.back().to; }
  // kNoVertex for an end.
  Vertex goal() const { return change_.goal; }
  bool Visits(Vertex v) const { return visits_[v] > 0; }
  Score score() const;
  LinkWalk walk() const;
  Route route() const { return link_graph_.RouteOf(walk()); }
  // It may allow a chord, which IsSound() then finds.
  bool MayTake(Exit exit) const;
  void Take(Exit exit);
  // Takes back the last of the new links.
  void Retreat();
  int new_links() const { return static_cast<int>(steps_.size()); }
  bool IsSound() const;

  void Keep();
  void Undo();

 private:
  struct Change {
    int first;
    int last;
    Side side;
    Vertex goal = kNoVertex;
  };

  Vertex origin() const {
    return vertices_[change_.side == kForward ? change_.first : change_.last];
  }
  Heads NewEnds() const;
  void Begin(Change change);
  void End();
  void CountOld(int change);
  void Count(Exit step, int change);
  void Visit(Vertex v, int change);

  const Instance& instance_;
  const LinkGraph& link_graph_;
  std::vector<Vertex> vertices_;
  std::vector<int> links_;
  Change change_ = {};
  std::vector<Exit> steps_;
  // The first link that was cut. With it, a third of all changes would change
  // nothing.
  int barred_ = -1;

  Score score_;
  std::vector<char> used_;
  std::vector<int> visits_;
  // For each vertex, the visited ones that it is in conflict with, and next to.
  std::vector<int> conflicts_;
  std::vector<int> touching_;
};

}  // namespace bix::detours

#endif  // BIX_METHODS_DETOURS_DRAFT_H_
