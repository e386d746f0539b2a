#include "search/trees/route_tree.h"

#include <algorithm>
#include <optional>

namespace bix {

RouteTree::RouteTree(const Instance& instance, const Rules& rules,
                     const Roots& roots)
    : link_graph_(instance.link_graph()),
      roots_(roots),
      twin_links_(rules.twin_links),
      moves_(instance),
      bound_(instance, rules) {
  for (Vertex v = 0; v < instance.graph().vertex_count(); ++v) {
    for (const Side side : {kForward, kBackward})
      most_exits_ = std::max(
          most_exits_, static_cast<int>(link_graph_.exits(side, v).size()));
  }
}

void RouteTree::Enter(Node& node) {
  effort_ += 100;
  if (node.depth > 0) return moves_.Enter(node);
  moves_.Start(roots_.Open(node), node);
  effort_ += 4 * node.step.forward;
}

void RouteTree::Tighten(Node& node) {
  const Value gap = bound_.Evaluate(moves_, node);
  node.bound =
      gap == kNoAnswer ? kNoAnswer : std::min(node.bound, node.length + gap);
  moves_.KeepRegion();
}

Meet RouteTree::Judge(const Node& node) const {
  const auto [first, last] = node.heads;
  const bool ended = first == kNoVertex  ? link_graph_.IsEnd(kForward, last)
                     : last == kNoVertex ? link_graph_.IsEnd(kBackward, first)
                                         : first == last;
  if (!ended || node.depth < link_graph_.shortest()) return {};
  return {node.missing == 0 ? node.length : kNoAnswer,
          first == last && !link_graph_.is_trail()};
}

// Swapping two unused twins turns each answer below the one into an equal
// answer below the other.
int RouteTree::Successors(const Node& node, Side side, Vertex* out) {
  const std::span<const Exit> exits = link_graph_.exits(side, node.heads[side]);
  effort_ += 10 * std::ssize(exits);
  int count = 0;
  std::optional<Exit> last;
  for (const Exit exit : exits) {
    if (!moves_.MayTake(node, side, exit) ||
        !bound_.InReach(node, side, node.heads[side], exit) ||
        (twin_links_ && last && link_graph_.Twins(*last, exit)))
      continue;
    out[count++] = exit.link;
    last = exit;
  }
  return count;
}

void RouteTree::Evaluate(const Node& parent, std::span<const Step> steps,
                         Value cutoff, std::vector<Node>& open) {
  if (parent.bound <= cutoff) return;
  for (const Step step : steps) open.push_back(Child(parent, step));
  effort_ += 30 * std::ssize(steps);
}

Route RouteTree::Assemble(std::span<const Step> trail) const {
  Heads heads = roots_[trail[0].forward].heads();
  LinkWalk walk = {heads[kForward]};
  std::vector<int> backward;
  for (const Step step : trail.subspan(1)) {
    const Side side = SideOf(step);
    (side == kForward ? walk.links : backward).push_back(step[side]);
    heads[side] = link_graph_.OtherEnd(step[side], heads[side]);
  }
  if (walk.first == kNoVertex) walk.first = heads[kBackward];
  walk.links.insert(walk.links.end(), backward.rbegin(), backward.rend());
  return link_graph_.RouteOf(walk);
}

}  // namespace bix
