#include "methods/detours/splicer.h"

#include <iterator>

#include "methods/detours/tuning.h"

namespace bix::detours {

Effort Splicer::Try(const Draft& draft) {
  const LinkGraph& link_graph = instance_.link_graph();
  if (drafts_.empty() || drafts_.size() > kMostSplicedLinks ||
      ways_.size() > kMostWays) {
    drafts_.clear();
    ways_.clear();
    stride_ = 1 + draft.length() / kSplicesPerDraft;
  }
  const auto start = static_cast<int>(drafts_.size());
  const auto [first, links] = draft.walk();
  drafts_.insert(drafts_.end(), links.begin(), links.end());

  const auto [whole_value, whole_load, faults] = draft.score();
  const Weight spare = link_graph.limits()[kCostCap] - whole_load[kCostCap];
  Effort effort = 10 * draft.length();
  Value value = 0;
  Weight cost = 0;
  Vertex v = first;
  for (int place = 1; place < std::ssize(links); ++place) {
    value += link_graph.link(links[place - 1]).weight;
    cost += link_graph.link(links[place - 1]).cost;
    v = link_graph.OtherEnd(links[place - 1], v);
    if (v % stride_ != 0) continue;
    effort += 300;
    const auto too_dear = ways_.upper_bound({v, cost + spare});
    if (too_dear != ways_.begin()) {
      const auto& [key, way] = *std::prev(too_dear);
      if (key.first == v &&
          way.value + whole_value - value > incumbent_.value())
        effort += Splice(way, std::span(links).subspan(place));
    }
    ways_.insert({{v, cost}, {value, first, start, place}});
  }
  return effort;
}

// The two may cross, or break some other rule.
Effort Splicer::Splice(const Way& way, std::span<const int> onward) {
  const auto start = drafts_.begin() + way.start;
  LinkWalk spliced = {way.first, {start, start + way.links}};
  spliced.links.insert(spliced.links.end(), onward.begin(), onward.end());
  incumbent_.OfferIfValid(instance_.link_graph().RouteOf(spliced));
  return 50 * (1 + std::ssize(spliced.links)) +
         instance_.graph().vertex_count();
}

}  // namespace bix::detours
