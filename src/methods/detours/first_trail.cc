#include "methods/detours/first_trail.h"

#include <algorithm>
#include <limits>
#include <vector>

#include "local/balance.h"
#include "methods/detours/tuning.h"

namespace bix::detours {

Vertex BusyEnd(const LinkGraph& link_graph, Side side, Random& random) {
  const auto draw = [&] {
    return link_graph.ends(
        side)[random.Below(std::ssize(link_graph.ends(side)))];
  };
  Vertex best = draw();
  for (int i = 0; i < kDrawsForEnd; ++i)
    best = std::ranges::max(best, draw(), {}, [&](Vertex v) {
      return link_graph.exits(side, v).size();
    });
  return best;
}

Job OfferFirstTrail(const Instance& instance, Random random,
                    Incumbent& incumbent) {
  const LinkGraph& link_graph = instance.link_graph();
  const Vertex count = instance.graph().vertex_count();
  const Vertex first = BusyEnd(link_graph, kForward, random);
  const Vertex last = instance.cyclic() || link_graph.IsEnd(kBackward, first)
                          ? first
                          : BusyEnd(link_graph, kBackward, random);
  std::vector<OptionalLink> links;
  for (int number = 0; number < link_graph.link_count(); ++number) {
    const Link& link = link_graph.link(number);
    links.push_back(
        {link.u, link.v, true, static_cast<float>(link.weight + 1)});
  }
  // One more vertex closes the trail, and marks where it begins.
  links.push_back({last, count, true, std::numeric_limits<float>::infinity()});
  links.push_back({count, first, true, std::numeric_limits<float>::infinity()});
  for (Job job = Balance(links, count + 1, instance.directed()); job.Resume();)
    co_yield job.effort();

  LinkWalk walk = {first};
  for (const auto& [v, number] :
       EulerCircuit(links, count + 1, instance.directed(), count)) {
    if (number < link_graph.link_count()) walk.links.push_back(number);
  }
  co_yield 40 * std::ssize(links);
  if (!link_graph.IsWalk(walk)) std::ranges::reverse(walk.links);
  if (link_graph.IsWalk(walk)) incumbent.OfferIfValid(link_graph.RouteOf(walk));
  co_yield 100 * std::ssize(links);
}

}  // namespace bix::detours
