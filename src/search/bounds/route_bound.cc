#include "search/bounds/route_bound.h"

#include <algorithm>
#include <cstdlib>
#include <functional>

namespace bix {
namespace {

// The side whose moves are followed: one that has a head, if either has.
Side LeadOf(const Heads& heads) {
  return heads[kForward] == kNoVertex ? kBackward : kForward;
}
Side Opposite(Side side) { return side == kForward ? kBackward : kForward; }

// Above any room. Two of these and a load still fit 64 bits.
constexpr Weight kOutOfReach = kMaxTotalWeight + 1;

}  // namespace

RouteBound::RouteBound(const Instance& instance, const Rules& rules)
    : instance_(instance),
      link_graph_(instance.link_graph()),
      caps_(link_graph_.caps().begin(), link_graph_.caps().end()),
      tallies_(instance.graph().vertex_count()),
      listed_(link_graph_.link_count()) {
  if (!link_graph_.is_trail()) blocks_.emplace(instance, rules);
  if (caps_.empty()) caps_ = {kLengthCap};
  for (const Cap cap : caps_)
    distances_[cap].fill(std::vector<Weight>(tallies_.size()));
}

Value RouteBound::Evaluate(RouteMoves& moves, const RouteNode& node) {
  if (!moves.Legal(node.heads)) return kNoAnswer;
  const bool met = node.heads[kForward] == node.heads[kBackward] &&
                   node.heads[kForward] != kNoVertex;
  if (met && blocks_ && node.depth >= link_graph_.shortest())
    return node.missing == 0 ? 0 : kNoAnswer;
  for (const Cap cap : caps_) {
    if (!Narrow(moves, node, cap)) return kNoAnswer;
  }
  const auto lost = [&](Vertex v) {
    return !moves.Visited(v) && !moves.region().Contains(v);
  };
  return std::ranges::any_of(link_graph_.required(), lost) ? kNoAnswer
                                                           : Most(moves, node);
}

bool RouteBound::InReach(const RouteNode& node, Side side, Vertex from,
                         Exit exit) const {
  return std::ranges::all_of(caps_, [&](Cap cap) {
    return distances_[cap][side][from] + link_graph_.LoadOf(exit.link)[cap] +
               distances_[cap][Opposite(side)][exit.to] <=
           node.room[cap];
  });
}

Value RouteBound::OfWholeGraph() {
  RouteMoves moves(instance_);
  RouteNode node = {};
  node.heads = {kNoVertex, kNoVertex};
  moves.Start({}, node);
  return Evaluate(moves, node);
}

// Returns false if that leaves no way between the heads.
bool RouteBound::Narrow(RouteMoves& moves, const RouteNode& node, Cap cap) {
  Region& region = moves.region();
  const Side lead = LeadOf(node.heads);
  const auto& distances = distances_[cap];
  const Weight room = std::min(node.room[cap], kMaxTotalWeight);
  Spread(moves, node, lead, cap);
  region.KeepIf([&](Vertex v) { return distances[lead][v] <= room; });
  Spread(moves, node, Opposite(lead), cap);
  region.KeepIf([&](Vertex v) {
    return distances[kForward][v] + distances[kBackward][v] <= room;
  });
  return region.size() > 0 && moves.Legal(node.heads);
}

// Dijkstra's algorithm, from that side's head, or from wherever it may begin.
void RouteBound::Spread(RouteMoves& moves, const RouteNode& node, Side side,
                        Cap cap) {
  const Region& region = moves.region();
  std::vector<Weight>& distance = distances_[cap][side];
  const Vertex head = node.heads[side];
  const Vertex other = node.heads[Opposite(side)];
  queue_.clear();
  for (const Vertex v : region.members()) {
    const bool source =
        head == kNoVertex
            ? link_graph_.IsEnd(instance_.cyclic() ? kForward : side, v)
            : v == head;
    distance[v] = source ? 0 : kOutOfReach;
    if (source) queue_.emplace_back(0, v);
  }
  effort_ += 8 * region.size();
  if (std::ssize(queue_) == region.size()) return;
  std::ranges::make_heap(queue_, std::greater());
  while (!queue_.empty()) {
    std::ranges::pop_heap(queue_, std::greater());
    const auto [so_far, v] = queue_.back();
    queue_.pop_back();
    // A simple path ends where it meets the other head.
    if (so_far > distance[v] || (blocks_ && v == other && v != head)) continue;
    for (const Exit exit : link_graph_.exits(side, v)) {
      const Weight further = so_far + link_graph_.LoadOf(exit.link)[cap];
      if (!region.Contains(exit.to) || moves.Used(exit.link) ||
          further >= distance[exit.to] || further > node.room[cap])
        continue;
      distance[exit.to] = further;
      queue_.emplace_back(further, exit.to);
      std::ranges::push_heap(queue_, std::greater());
    }
    effort_ += 50 + 6 * std::ssize(link_graph_.exits(side, v));
  }
}

Value RouteBound::Most(RouteMoves& moves, const RouteNode& node) {
  const Region& region = moves.region();
  const Graph& graph = instance_.graph();
  const auto [first, last] = node.heads;
  const bool whole_graph = first == kNoVertex && last == kNoVertex;
  ListLinks(moves, node);
  Value of_links = GainOf(items_);
  if (!blocks_) {
    of_links =
        std::max<Value>(of_links - UnpairedWeight(region, node.heads), 0);
  } else if (first != last || whole_graph) {
    of_links = std::min(
        of_links, whole_graph ? blocks_->OfWholeGraph()
                              : blocks_->Evaluate(region, node.phase,
                                                  node.heads, node.joined));
    if (of_links == kNoAnswer) return kNoAnswer;
  }
  of_links = std::min(of_links, Packed(node.room));

  // With no head, the first vertex needs no way in.
  Value of_first = 0;
  const auto of_vertices = [&](bool with_ways_in) {
    items_.clear();
    for (const Vertex v : region.members()) {
      const auto& [gain, load] = tallies_[v].way_in;
      const Value own = moves.Visited(v) ? 0 : graph.vertex_weight(v);
      if (whole_graph) of_first = std::max(of_first, own);
      if (load[kLengthCap] < kUnbounded)
        items_.push_back({own + (with_ways_in ? gain : 0), load});
    }
    return Packed(node.room) + of_first;
  };
  const Value apart =
      of_links + (graph.has_vertex_weights() ? of_vertices(false) : 0);
  return blocks_ ? std::min(apart, of_vertices(true)) : apart;
}

// Makes the links in reach the items, and fills in the tallies.
void RouteBound::ListLinks(RouteMoves& moves, const RouteNode& node) {
  const Region& region = moves.region();
  const Side lead = LeadOf(node.heads);
  const Vertex head = node.heads[lead];
  const Vertex other = node.heads[Opposite(lead)];
  const bool one_way = blocks_ && head != other;
  for (const Vertex v : region.members()) tallies_[v] = {};
  items_.clear();
  items_.reserve(link_graph_.link_count());
  listed_.Clear();
  for (const Vertex v : region.members()) {
    effort_ += 20 + 15 * std::ssize(link_graph_.exits(lead, v));
    for (const Exit exit : link_graph_.exits(lead, v)) {
      if (region.Contains(exit.to) && !moves.Used(exit.link) &&
          !(one_way && (v == other || exit.to == head)) &&
          InReach(node, lead, v, exit))
        Count(exit);
    }
  }
}

void RouteBound::Count(Exit exit) {
  const Link& link = link_graph_.link(exit.link);
  KnapsackItem& way_in = tallies_[exit.to].way_in;
  way_in = {std::max(way_in.gain, link.weight),
            {1, std::min(way_in.load[kCostCap], link.cost)}};
  if (listed_.Contains(exit.link)) return;
  listed_.Add(exit.link);
  items_.push_back({link.weight, link_graph_.LoadOf(exit.link)});
  for (const auto& [end, change] : {std::pair(link.u, -1), {link.v, 1}}) {
    Tally& tally = tallies_[end];
    tally.lightest = std::min(tally.lightest, link.weight);
    tally.balance += link.directed ? change : 0;
    tally.edges += link.directed ? 0 : 1;
  }
}

// A head counts as one more link. An end that is still to be chosen can stand
// in for one unused link, so the heaviest such is let off.
Value RouteBound::UnpairedWeight(const Region& region, const Heads& heads) {
  if (heads[kForward] != kNoVertex) ++tallies_[heads[kForward]].balance;
  if (heads[kBackward] != kNoVertex) --tallies_[heads[kBackward]].balance;
  Value twice = 0;
  Value heaviest = 0;
  for (const Vertex v : region.members()) {
    const auto& [way_in, lightest, balance, edges] = tallies_[v];
    const int unpaired =
        std::max(std::abs(balance) - edges, (std::abs(balance) + edges) % 2);
    if (unpaired == 0 || lightest == kUnbounded) continue;
    twice += lightest * unpaired;
    heaviest = std::max(heaviest, lightest);
  }
  if (!instance_.cyclic())
    twice -= heaviest * std::ranges::count(heads, kNoVertex);
  return (std::max<Value>(twice, 0) + 1) / 2;
}

// The most that the items gain.
Value RouteBound::Packed(const Load& room) {
  Value most = GainOf(items_);
  for (const Cap cap : link_graph_.caps())
    most = std::min(most, KnapsackBound(items_, cap, room[cap]));
  effort_ += (2 + 40 * std::ssize(link_graph_.caps())) * std::ssize(items_);
  return most;
}

Value SumOfWeights(const Instance& instance) {
  const LinkGraph& link_graph = instance.link_graph();
  Value sum = 0;
  Weight heaviest = 0;
  for (int number = 0; number < link_graph.link_count(); ++number) {
    sum = std::min(sum + link_graph.link(number).weight, kMaxTotalWeight);
    heaviest = std::max(heaviest, link_graph.link(number).weight);
  }
  if (const Weight most = link_graph.limits()[kLengthCap];
      heaviest > 0 && most < sum / heaviest)
    sum = most * heaviest;
  for (Vertex v = 0; v < instance.graph().vertex_count(); ++v)
    sum += instance.graph().vertex_weight(v);
  return sum;
}

}  // namespace bix
