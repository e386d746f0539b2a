#include "methods/detours/draft.h"

#include <algorithm>
#include <cassert>

namespace bix::detours {
namespace {

// Makes the items from `first` to before `last` number `count`, and returns
// them.
template <class Item>
std::span<Item> Resized(std::vector<Item>& items, int first, int last,
                        int count) {
  if (count > last - first) {
    items.insert(items.begin() + last, count - (last - first), Item());
  } else {
    items.erase(items.begin() + first + count, items.begin() + last);
  }
  return std::span(items).subspan(first, count);
}

}  // namespace

Draft::Draft(const Instance& instance, LinkWalk walk)
    : instance_(instance),
      link_graph_(instance.link_graph()),
      vertices_{walk.first},
      links_(std::move(walk.links)),
      score_{.faults = static_cast<int>(link_graph_.required().size())},
      used_(link_graph_.link_count()),
      visits_(instance.graph().vertex_count()),
      conflicts_(instance.has_conflicts() ? visits_.size() : 0),
      touching_(instance.induced() ? visits_.size() : 0) {
  Visit(vertices_[0], 1);
  for (const int link : links_)
    Count({vertices_.emplace_back(link_graph_.OtherEnd(link, vertices_.back())),
           link},
          1);
  End();
}

LinkWalk Draft::walk() const {
  std::vector<int> links;
  links.reserve(score_.load[kLengthCap]);
  links.insert(links.end(), links_.begin(), links_.begin() + change_.first);
  for (const Exit step : steps_) links.push_back(step.link);
  if (side() == kBackward) std::ranges::reverse(links);
  links.insert(links.end(), links_.begin() + change_.last, links_.end());
  return {NewEnds()[kForward], std::move(links)};
}

void Draft::TurnTo(int place) {
  Visit(vertices_[place], 1);
  Visit(vertices_[0], -1);
  std::ranges::rotate(links_, links_.begin() + place);
  std::rotate(vertices_.begin(), vertices_.begin() + place,
              vertices_.end() - 1);
  vertices_.back() = vertices_.front();
}

Draft::Score Draft::score() const {
  Score score = score_;
  const bool ended = instance_.cyclic()
                         ? score.load[kLengthCap] > 0
                         : link_graph_.IsEnd(kBackward, NewEnds()[kBackward]);
  score.faults += ended ? 0 : 1;
  return score;
}

// Conflicts are taken to hold both ways, so that no order can break one.
bool Draft::MayTake(Exit exit) const {
  const Vertex v = exit.to;
  if (used_[exit.link] != 0 || exit.link == barred_ ||
      (instance_.has_conflicts() && conflicts_[v] > 0))
    return false;
  if (link_graph_.is_trail() || v == goal()) return true;
  if (Visits(v)) return false;
  if (!instance_.induced() || touching_[v] == 0) return true;
  const auto touches = [&](Vertex other) {
    return other != kNoVertex && Visits(other) &&
                   instance_.graph().adjacent(v, other)
               ? 1
               : 0;
  };
  return touching_[v] <= touches(head()) + touches(goal());
}

void Draft::Take(Exit exit) { Count(steps_.emplace_back(exit), 1); }

void Draft::Retreat() {
  Count(steps_.back(), -1);
  steps_.pop_back();
}

bool Draft::IsSound() const {
  const Weight length = score_.load[kLengthCap];
  if (length > 0 && length < link_graph_.shortest()) return false;
  if (!instance_.induced()) return true;
  const Heads ends = NewEnds();
  const auto has_chord = [&](Vertex v) {
    return touching_[v] >
           2 - (instance_.cyclic() ? 0 : std::ranges::count(ends, v));
  };
  return !has_chord(origin()) &&
         std::ranges::none_of(steps_, has_chord, &Exit::to);
}

void Draft::Keep() {
  const auto [first, last, side, goal] = change_;
  const auto count = static_cast<int>(steps_.size());
  const int shift = side == kForward ? 1 : 0;
  if (side == kBackward) std::ranges::reverse(steps_);
  std::ranges::transform(steps_, Resized(links_, first, last, count).begin(),
                         &Exit::link);
  std::ranges::transform(
      steps_, Resized(vertices_, first + shift, last + shift, count).begin(),
      &Exit::to);
  End();
}

void Draft::Undo() {
  for (const Exit step : steps_) Count(step, -1);
  CountOld(1);
  End();
}

Heads Draft::NewEnds() const {
  Heads ends = {vertices_.front(), vertices_.back()};
  if (goal() == kNoVertex) ends[1 - side()] = head();
  return ends;
}

void Draft::Begin(Change change) {
  change_ = change;
  if (change.first < change.last)
    barred_ = links_[side() == kForward ? change.first : change.last - 1];
  CountOld(-1);
}

void Draft::End() {
  change_ = {length(), length(), kForward};
  steps_.clear();
  barred_ = -1;
}

// Each link is counted with the vertex that it leads to, as the new ones will
// go.
void Draft::CountOld(int change) {
  for (int place = change_.first; place < change_.last; ++place)
    Count({vertices_[place + (side() == kForward ? 1 : 0)], links_[place]},
          change);
}

void Draft::Count(Exit step, int change) {
  const Link& link = link_graph_.link(step.link);
  assert(used_[step.link] == (change > 0 ? 0 : 1));
  used_[step.link] = change > 0 ? 1 : 0;
  score_.value += change * link.weight;
  score_.load[kLengthCap] += change;
  score_.load[kCostCap] += change * link.cost;
  Visit(step.to, change);
}

void Draft::Visit(Vertex v, int change) {
  visits_[v] += change;
  assert(visits_[v] >= 0);
  if (visits_[v] != (change > 0 ? 1 : 0)) return;
  score_.value += change * instance_.graph().vertex_weight(v);
  score_.faults -= link_graph_.IsRequired(v) ? change : 0;
  for (const Side side : {kForward, kBackward}) {
    for (const Vertex other : instance_.RuledOut(side, v))
      conflicts_[other] += change;
  }
  if (!instance_.induced()) return;
  for (const Vertex other : instance_.graph().neighbors(v))
    touching_[other] += change;
}

}  // namespace bix::detours
