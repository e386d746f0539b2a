#include "model/route_moves.h"

namespace bix {

RouteMoves::RouteMoves(const Instance& instance)
    : instance_(instance),
      link_graph_(instance.link_graph()),
      moves_(instance),
      uses_(link_graph_.link_count()),
      visits_(instance.graph().vertex_count()) {}

void RouteMoves::Start(const Root& root, RouteNode& node) {
  BackTo(0);
  moves_.Start(root);
  node.length = 0;
  node.room = link_graph_.limits();
  node.missing = static_cast<int>(link_graph_.required().size());
  const auto [first, last] = node.heads;
  if (first != kNoVertex) Gain(first, node);
  if (last != kNoVertex && last != first) Gain(last, node);
  Count(frames_.emplace_back(
            Frame{{Step::kStay, Step::kStay}, node.heads, region().size()}),
        1);
}

void RouteMoves::Enter(const RouteNode& node) {
  BackTo(node.depth);
  const Frame& parent = frames_.back();
  region().GrowBackTo(parent.region_size);
  const Side side = SideOf(node.step);
  // The first step round a cycle leaves the other head where both were.
  if (link_graph_.is_trail() ||
      parent.heads[kForward] == parent.heads[kBackward]) {
    moves_.Arrive(side, node.heads[side]);
  } else {
    moves_.Apply(node.phase, parent.heads, Step::Of(side, node.heads[side]));
  }
  Count(frames_.emplace_back(Frame{node.step, node.heads, region().size()}), 1);
}

void RouteMoves::Leave() {
  BackTo(static_cast<int>(frames_.size()) - 1);
  region().GrowBackTo(frames_.back().region_size);
}

bool RouteMoves::MayTake(const RouteNode& node, Side side, Exit exit) const {
  const Load load = link_graph_.LoadOf(exit.link);
  if (Used(exit.link) || !moves_.region().Contains(exit.to) ||
      load[kLengthCap] > node.room[kLengthCap] ||
      load[kCostCap] > node.room[kCostCap])
    return false;
  if (link_graph_.is_trail()) return true;
  const Vertex other = node.heads[1 - side];
  if (exit.to == other) return node.depth + 1 >= link_graph_.shortest();
  // An edge between the heads would become a chord.
  return !instance_.induced() || other == kNoVertex || node.joined ||
         !instance_.graph().adjacent(node.heads[side], other);
}

RouteNode RouteMoves::Child(const RouteNode& parent, Step step) const {
  const Side side = SideOf(step);
  RouteNode child = parent;
  AdvanceAlong(link_graph_, step, child);
  child.joined = instance_.cyclic() && child.depth == 1;
  child.length += link_graph_.link(step[side]).weight;
  for (const Cap cap : link_graph_.caps())
    child.room[cap] -= link_graph_.LoadOf(step[side])[cap];
  if (!Visited(child.heads[side])) Gain(child.heads[side], child);
  return child;
}

void RouteMoves::Gain(Vertex v, RouteNode& node) const {
  node.length += instance_.graph().vertex_weight(v);
  node.missing -= link_graph_.IsRequired(v) ? 1 : 0;
}

void RouteMoves::Count(const Frame& frame, int change) {
  for (const Side side : {kForward, kBackward}) {
    if (frame.step[side] != Step::kStay) uses_[frame.step[side]] += change;
    if (frame.heads[side] != kNoVertex) visits_[frame.heads[side]] += change;
  }
}

void RouteMoves::BackTo(int depth) {
  for (; std::ssize(frames_) > depth; frames_.pop_back())
    Count(frames_.back(), -1);
}

}  // namespace bix
