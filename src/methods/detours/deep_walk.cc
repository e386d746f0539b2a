#include "methods/detours/deep_walk.h"

#include <algorithm>
#include <memory>
#include <utility>
#include <vector>

#include "methods/detours/draft.h"
#include "methods/detours/first_trail.h"
#include "methods/detours/tuning.h"

namespace bix::detours {
namespace {

class DeepWalk {
 public:
  DeepWalk(const Instance& instance, Vertex first, Incumbent& incumbent)
      : instance_(instance),
        link_graph_(instance.link_graph()),
        incumbent_(incumbent),
        draft_(instance, {first}),
        tried_(instance.graph().vertex_count()) {
    instance.cyclic() ? draft_.Cut(0, 0) : draft_.CutEnd(kForward, 0);
  }

  Job Run() {
    while (Step()) {
      if (effort_ > kDeepWalkSlice) co_yield std::exchange(effort_, 0);
    }
  }

 private:
  // Returns false once there is nothing left to try.
  bool Step() {
    effort_ += 60;
    const Vertex head = draft_.head();
    const auto exits = link_graph_.exits(kForward, head);
    const bool closed = head == draft_.goal() && draft_.new_links() > 0;
    const bool stuck = tried_[head] == std::ssize(exits) ||
                       (closed && !link_graph_.is_trail());
    if (closed || !instance_.cyclic()) OfferIfMuchBetter(stuck);
    if (stuck && draft_.new_links() == 0) return false;
    if (stuck) {
      draft_.Retreat();
    } else if (const Exit exit = exits[tried_[head]++];
               draft_.MayTake(exit) && Fits(exit)) {
      draft_.Take(exit);
    }
    return true;
  }

  bool Fits(Exit exit) const {
    return std::ranges::all_of(link_graph_.caps(), [&](Cap cap) {
      return draft_.score().load[cap] + link_graph_.LoadOf(exit.link)[cap] <=
             link_graph_.limits()[cap];
    });
  }

  // Each offer takes linear time, so they are spaced by a factor.
  void OfferIfMuchBetter(bool stuck) {
    const Draft::Score score = draft_.score();
    const auto value = static_cast<double>(score.value);
    if (score.faults > 0 ||
        value <= (stuck ? kGainAtDeadEnd : kGainOnTheWay) * offered_)
      return;
    offered_ = value;
    effort_ += 20 * draft_.new_links();
    if (draft_.IsSound()) incumbent_.Offer(draft_.route());
  }

  const Instance& instance_;
  const LinkGraph& link_graph_;
  Incumbent& incumbent_;
  Draft draft_;
  // How many of each vertex's exits.
  std::vector<int> tried_;
  double offered_ = 0;
  Effort effort_ = 0;
};

}  // namespace

Job OfferDeepWalk(const Instance& instance, Random random,
                  Incumbent& incumbent) {
  return JobOf(std::make_unique<DeepWalk>(
      instance, BusyEnd(instance.link_graph(), kForward, random), incumbent));
}

}  // namespace bix::detours
