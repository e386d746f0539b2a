#include "model/link_graph.h"

#include <algorithm>
#include <cassert>
#include <numeric>
#include <tuple>

#include "graph/colouring.h"
#include "graph/edges.h"
#include "graph/question.h"

namespace bix {
namespace {

constexpr std::size_t kLinksPrefetched = 16;

// Without a budget, only a trail has any use for a loop or a lighter repeat.
std::shared_ptr<const std::vector<Link>> LinksFor(const Graph& graph,
                                                  const Problem& problem) {
  if (uses_links(problem)) return graph.links();
  std::vector<Link> links;
  for (const auto& [u, v, weight] : EdgesOf(graph))
    links.push_back({u, v, weight, 0, graph.directed()});
  return std::make_shared<const std::vector<Link>>(std::move(links));
}

}  // namespace

LinkGraph::LinkGraph(const Graph& graph, const Problem& problem,
                     bool start_matters)
    : graph_(graph),
      kind_(problem.kind),
      named_(uses_links(problem)),
      links_(LinksFor(graph, problem)),
      has_arcs_(std::ranges::any_of(*links_, &Link::directed)) {
  SetRoles(problem, start_matters);
  SetLimits(problem);
  exits_[kForward] = ListExits(kForward);
  if (has_arcs_) exits_[kBackward] = ListExits(kBackward);
}

bool LinkGraph::Usable(int number) const {
  return (is_trail() || link(number).u != link(number).v) &&
         limits_[kLengthCap] > 0 && link(number).cost <= limits_[kCostCap];
}

bool LinkGraph::Twins(Exit a, Exit b) const {
  const auto traits = [&](Exit exit) {
    return std::tuple(exit.to, link(exit.link).weight, link(exit.link).cost,
                      link(exit.link).directed);
  };
  return traits(a) == traits(b);
}

bool LinkGraph::IsWalk(const LinkWalk& walk) const {
  Vertex here = walk.first;
  if (here < 0 || here >= graph_.vertex_count()) return false;
  for (const int number : walk.links) {
    if (number < 0 || number >= link_count() ||
        (link(number).u != here && link(number).v != here))
      return false;
    here = OtherEnd(number, here);
  }
  return true;
}

Route LinkGraph::RouteOf(const LinkWalk& walk) const {
  assert(IsWalk(walk));
  Route route = {{walk.first}};
  route.path.reserve(walk.links.size() + 1);
  for (const int number : walk.links)
    route.path.push_back(OtherEnd(number, route.path.back()));
  if (is_cyclic(kind_)) route.path.pop_back();
  if (named_) route.edges.assign(walk.links.begin(), walk.links.end());
  return route;
}

LinkWalk LinkGraph::WalkOf(const Route& answer) const {
  const auto& [path, edges] = answer;
  if (named_) return {path.front(), {edges.begin(), edges.end()}};
  LinkWalk walk = {path.front()};
  for (std::size_t i = 1; i < path.size() + (is_cyclic(kind_) ? 1 : 0); ++i) {
    const auto ways = exits(kForward, path[i - 1]);
    const auto way = std::ranges::find(ways, path[i % path.size()], &Exit::to);
    assert(way != ways.end());
    walk.links.push_back(way->link);
  }
  return walk;
}

void LinkGraph::SetRoles(const Problem& problem, bool start_matters) {
  required_ = Choices({}, problem.via);
  ends_ = {Choices(problem.from, problem.from_any),
           Choices(problem.to, problem.to_any)};
  if (is_cyclic(kind_) && ends_[kForward].empty() && !required_.empty() &&
      !start_matters)
    ends_[kForward] = {required_[0]};
  roles_.resize(graph_.vertex_count());
  for (const Side side : {kForward, kBackward}) {
    if (ends_[side].empty()) ends_[side] = Unblocked(graph_);
    for (const Vertex v : ends_[side]) roles_[v] |= 1 << side;
  }
  for (const Vertex v : required_) roles_[v] |= kRequired;
}

// Each limit is lowered to what an answer could reach, or no bound would ever
// come down to the optimum.
void LinkGraph::SetLimits(const Problem& problem) {
  limits_ = {std::min(problem.max_length.value_or(kUnbounded), kUnbounded),
             kUnbounded};
  Weight grain = 0;
  for (const Link& link : *links_) {
    if (problem.budget && grain != 1) grain = std::gcd(grain, link.cost);
  }
  if (problem.budget && grain > 0) {
    const Weight grains = std::min(*problem.budget, kMaxTotalWeight) / grain;
    if (std::ranges::count(*links_, grain, &Link::cost) == link_count()) {
      limits_[kLengthCap] = std::min(limits_[kLengthCap], grains);
    } else {
      limits_[kCostCap] = grains * grain;
    }
  }
  if (limits_[kLengthCap] >= link_count()) limits_[kLengthCap] = kUnbounded;
  for (const Cap cap : {kLengthCap, kCostCap}) {
    if (limits_[cap] < kUnbounded) caps_.push_back(cap);
  }
  if (limits_[kLengthCap] > 0 && limits_[kLengthCap] < kUnbounded)
    RoundLengthToParity();
}

// In a bipartite graph, the colours of a walk's ends settle its parity.
void LinkGraph::RoundLengthToParity() {
  const auto is_loop = [](const Link& link) { return link.u == link.v; };
  const auto colours = TwoColouring(graph_);
  if (!colours || std::ranges::any_of(*links_, is_loop)) return;
  int parity = 0;
  for (const std::vector<Vertex>& ends : ends_) {
    if (is_cyclic(kind_)) break;
    const auto differs = [&](Vertex v) {
      return (*colours)[v] != (*colours)[ends[0]];
    };
    if (std::ranges::any_of(ends, differs)) return;
    parity ^= (*colours)[ends[0]] < 0 ? 1 : 0;
  }
  limits_[kLengthCap] -= (limits_[kLengthCap] + parity) % 2;
}

LinkGraph::Exits LinkGraph::ListExits(Side side) const {
  const auto for_each_exit = [&](auto visit) {
    for (int number = 0; number < link_count(); ++number) {
      if (!Usable(number)) continue;
      const auto& [u, v, weight, cost, directed] = link(number);
      if (!directed || side == kForward) visit(u, Exit{v, number});
      if (directed ? side == kBackward : u != v) visit(v, Exit{u, number});
    }
  };
  Exits exits = {std::vector<std::uint32_t>(graph_.vertex_count() + 2), {}};
  auto& first = exits.first;
  for_each_exit([&](Vertex from, Exit /*exit*/) { ++first[from + 2]; });
  std::partial_sum(first.begin(), first.end(), first.begin());
  exits.all.resize(first.back());
  for_each_exit(
      [&](Vertex from, Exit exit) { exits.all[first[from + 1]++] = exit; });
  // Each link is fetched once, since in a large graph that misses the cache.
  using Order = std::tuple<Weight, Weight, Vertex, Weight, bool, int>;
  std::vector<Order> sorted;
  for (Vertex v = 0; v < graph_.vertex_count(); ++v) {
    const auto own =
        std::span(exits.all).subspan(first[v], first[v + 1] - first[v]);
    sorted.clear();
    for (const Exit& exit : own) {
      if (const std::size_t ahead = &exit - exits.all.data() + kLinksPrefetched;
          ahead < exits.all.size())
        __builtin_prefetch(&link(exits.all[ahead].link));
      const auto& [from, to, weight, cost, directed] = link(exit.link);
      sorted.emplace_back(limits_[kCostCap] < kUnbounded ? cost : 0, -weight,
                          exit.to, cost, directed, exit.link);
    }
    std::ranges::sort(sorted);
    std::ranges::transform(sorted, own.begin(), [](const Order& order) {
      return Exit{std::get<2>(order), std::get<5>(order)};
    });
  }
  return exits;
}

}  // namespace bix
