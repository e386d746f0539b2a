#include "methods/detours/rerouter.h"

#include <algorithm>
#include <cmath>

#include "methods/detours/tuning.h"

namespace bix::detours {

Rerouter::Rerouter(const Instance& instance, Random& random)
    : instance_(instance),
      link_graph_(instance.link_graph()),
      random_(random),
      ways_(instance.graph().vertex_count()) {}

bool Rerouter::Propose(Draft& draft) {
  const int length = draft.length();
  effort_ += 150 + length / 16;
  if (instance_.cyclic() && length > 0 && random_.Chance(1.0 / length)) {
    const int place = random_.Below(length);
    if (link_graph_.IsEnd(kForward, draft.vertices()[place]))
      draft.TurnTo(place);
  }
  const bool reverses = !instance_.directed() && !instance_.induced() &&
                        !link_graph_.is_trail() && length > 2 &&
                        random_.Chance(kChanceOfReversal * kLinksForReversal /
                                       std::max(length, kLinksForReversal));
  return (reverses ? Reversal(draft) : Detour(draft)) && draft.IsSound();
}

// a b ... c d becomes a c ... b d.
bool Rerouter::Reversal(Draft& draft) {
  const std::vector<Vertex>& vertices = draft.vertices();
  int first = random_.Below(draft.length());
  const auto exits = link_graph_.exits(kForward, vertices[first]);
  int second = static_cast<int>(
      std::ranges::find(vertices,
                        exits[DrawExit(static_cast<int>(exits.size()))].to) -
      vertices.begin());
  if (first > second) std::swap(first, second);
  if (second < first + 2 || second >= draft.length() ||
      !instance_.graph().adjacent(vertices[first + 1], vertices[second + 1]))
    return false;
  effort_ += 30 * (second - first);
  draft.Cut(first, second + 1);
  if (!StepTo(draft, vertices[second])) return false;
  for (int place = second - 1; place > first; --place) {
    if (!draft.MayTake({vertices[place], draft.link(place)})) return false;
    draft.Take({vertices[place], draft.link(place)});
  }
  return StepTo(draft, draft.goal());
}

bool Rerouter::Detour(Draft& draft) {
  const bool faulty = draft.score().faults > 0;
  const int cut = CutStretch(draft);
  const int steps = DrawLength(kWanderScale, link_graph_.link_count());
  Wander(draft, steps);
  const int most_settled =
      faulty ? instance_.graph().vertex_count()
             : kLeastSettled + kSettledPerLink * (cut + steps);
  const auto required = link_graph_.required();
  const int offset = random_.Below(std::ssize(required));
  for (std::size_t i = 0; i < required.size(); ++i) {
    const Vertex v = required[(i + offset) % required.size()];
    if (draft.Visits(v) || v == draft.goal()) continue;
    if (!Travel(draft, v, most_settled) || faulty) break;
  }
  effort_ += 2 * std::ssize(required);
  const Vertex goal = draft.goal();
  if (goal != kNoVertex && goal != draft.head() &&
      random_.Chance(kChanceOfShortcut) && StepTo(draft, goal))
    return true;
  return Travel(draft, goal, most_settled);
}

// Returns the number of links cut.
int Rerouter::CutStretch(Draft& draft) {
  const int length = draft.length();
  const int cut = DrawLength(kStretchScale, length);
  effort_ += 20 * cut;
  if (!instance_.cyclic()) {
    const bool ended = link_graph_.IsEnd(kBackward, draft.vertices().back());
    const Side side = !ended || random_.Chance(0.5) ? kForward : kBackward;
    const bool has_choice =
        link_graph_.ends(side == kForward ? kBackward : kForward).size() > 1;
    if (!ended || (has_choice && random_.Chance(kChanceOfEnd)) ||
        (length == 0 && !link_graph_.is_trail())) {
      draft.CutEnd(side, side == kForward ? length - cut : cut);
      return cut;
    }
  }
  // Only a trail can make a detour from one vertex back to itself.
  const int inner = link_graph_.is_trail() ? cut : std::min(cut + 1, length);
  const int first = random_.Below(length - inner + 1);
  draft.Cut(first, first + inner);
  return inner;
}

// It keeps off the goal, unless a trail could go on from there.
void Rerouter::Wander(Draft& draft, int steps) {
  for (; steps > 0; --steps) {
    const auto exits = link_graph_.exits(draft.side(), draft.head());
    const auto count = static_cast<int>(exits.size());
    const int offset = DrawExit(count);
    const auto exit = [&](int i) { return exits[(i + offset) % count]; };
    int i = 0;
    while (i < count &&
           !(draft.MayTake(exit(i)) &&
             (link_graph_.is_trail() || exit(i).to != draft.goal())))
      ++i;
    effort_ += 60 + 8 * i;
    if (i == count) return;
    draft.Take(exit(i));
  }
}

// Takes a shortest way, under noise, to the target; or with none, to any end.
bool Rerouter::Travel(Draft& draft, Vertex target, int most_settled) {
  const Side side = draft.side();
  const bool by_cost = link_graph_.limits()[kCostCap] < kUnbounded;
  ways_.Start(draft.head());
  for (Vertex v = 0; most_settled >= 0 && (v = ways_.Settle()) != kNoVertex;) {
    const float so_far = ways_.distance(v);
    if (target == kNoVertex
            ? link_graph_.IsEnd(side == kForward ? kBackward : kForward, v)
            : v == target)
      return FollowWayTo(draft, v);
    if (v == draft.goal() && v != draft.head() && !link_graph_.is_trail())
      continue;
    --most_settled;
    effort_ += 40;
    for (const Exit exit : link_graph_.exits(side, v)) {
      effort_ += 8;
      const double toll =
          by_cost ? static_cast<double>(link_graph_.link(exit.link).cost) : 1;
      // The rest cost no less.
      if (target != kNoVertex && ways_.IsWithin(target, so_far + toll)) break;
      if (!draft.MayTake(exit)) continue;
      const auto further =
          static_cast<float>(so_far + toll * random_.Draw(kTollNoise));
      if (ways_.Reach(exit.to, further, exit.link)) effort_ += 25;
    }
  }
  return false;
}

// Its own vertices may be in conflict.
bool Rerouter::FollowWayTo(Draft& draft, Vertex v) {
  way_.clear();
  for (; v != draft.head(); v = link_graph_.OtherEnd(ways_.came_by(v), v))
    way_.push_back({v, ways_.came_by(v)});
  for (; !way_.empty() && draft.MayTake(way_.back()); way_.pop_back())
    draft.Take(way_.back());
  return way_.empty();
}

bool Rerouter::StepTo(Draft& draft, Vertex v) {
  for (const Exit exit : link_graph_.exits(draft.side(), draft.head())) {
    ++effort_;
    if (exit.to != v || !draft.MayTake(exit)) continue;
    draft.Take(exit);
    return true;
  }
  return false;
}

int Rerouter::DrawExit(int count) {
  if (count <= kMostEvenExits) return random_.Below(count);
  return std::min(
      static_cast<int>(std::pow(count, random_.Unit())) - 1 + random_.Below(2),
      count - 1);
}

int Rerouter::DrawLength(double scale, int most) {
  return static_cast<int>(
      std::min<double>(scale / random_.Unit() - scale / 2, most));
}

}  // namespace bix::detours
