#include "methods/detours/splicer.h"

#include <iterator>

#include "bix/verify.h"
#include "methods/detours/tuning.h"

namespace bix::detours {

Effort Splicer::Try(const Draft& draft) {
  const LinkGraph& link_graph = *instance_.link_graph();
  if (drafts_.empty() || drafts_.size() > kMostSplicedLinks ||
      ways_.size() > kMostWays) {
    drafts_.clear();
    ways_.clear();
    stride_ = 1 + draft.length() / kSplicesPerDraft;
  }
  const auto start = static_cast<int>(drafts_.size());
  const std::vector<Vertex> packed = draft.Packed();
  drafts_.insert(drafts_.end(), packed.begin(), packed.end());

  const auto [whole_value, whole_load, faults] = draft.score();
  const Weight spare = link_graph.limits()[kCostCap] - whole_load[kCostCap];
  Effort effort = 10 * draft.length();
  Value value = 0;
  Weight cost = 0;
  Vertex v = packed[0];
  for (int place = 1; place + 1 < std::ssize(packed); ++place) {
    value += link_graph.link(packed[place]).weight;
    cost += link_graph.link(packed[place]).cost;
    v = link_graph.OtherEnd(packed[place], v);
    if (v % stride_ != 0) continue;
    effort += 300;
    const auto too_dear = ways_.upper_bound({v, cost + spare});
    if (too_dear != ways_.begin()) {
      const auto& [key, way] = *std::prev(too_dear);
      if (key.first == v &&
          way.value + whole_value - value > incumbent_.value())
        effort += Splice(way, std::span(packed).subspan(place + 1));
    }
    ways_.insert({{v, cost}, {value, start, place}});
  }
  return effort;
}

// The two may cross, or break some other rule.
Effort Splicer::Splice(const Way& way, std::span<const Vertex> onward) {
  std::vector<Vertex> spliced(drafts_.begin() + way.start,
                              drafts_.begin() + way.start + 1 + way.links);
  spliced.insert(spliced.end(), onward.begin(), onward.end());
  const Effort effort =
      50 * std::ssize(spliced) + instance_.graph().vertex_count();
  if (verify_route(instance_.graph(), instance_.problem(),
                   instance_.Unpack(spliced))
          .valid)
    incumbent_.Offer(std::move(spliced));
  return effort;
}

}  // namespace bix::detours
