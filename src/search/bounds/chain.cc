#include "search/bounds/chain.h"

#include <algorithm>

namespace bix {

ChainBound::ChainBound(const Instance& instance, const Graph& graph)
    : instance_(instance), graph_(graph), components_(graph) {}

Value ChainBound::Narrow(Region& region, const Heads& heads) {
  if (heads[kForward] == heads[kBackward]) return 0;
  const Side side = heads[kForward] != kNoVertex ? kForward : kBackward;
  components_.Reset(side, heads[side], heads[1 - side]);
  components_.Explore(region, heads[side]);
  SumChains(side, heads[1 - side]);
  if (onward_.back() == kNoAnswer) return kNoAnswer;
  effort_ += region.size();
  region.KeepIf([&](Vertex v) {
    return components_.Reached(v) &&
           onward_[components_.IndexOf(v)] != kNoAnswer;
  });
  return onward_.back();
}

Value ChainBound::OfWholeGraph() {
  const Region all(graph_.vertex_count());
  components_.Reset(kForward, kNoVertex, kNoVertex);
  for (const Vertex v : all.members()) components_.Explore(all, v);
  SumChains(kForward, kNoVertex);
  Value most = kNoAnswer;
  for (int c = 0; c < components_.size(); ++c) {
    if (!instance_.cyclic()) {
      most = std::max(most, onward_[c]);
    } else if (components_[c].size() >= 3) {
      most = std::max(most, inner_[c].sum);
    }
  }
  return most;
}

void ChainBound::SumChains(Side side, Vertex last) {
  inner_.assign(components_.size(), {});
  onward_.assign(components_.size(), kNoAnswer);
  for (int c = 0; c < components_.size(); ++c) {
    Inner& inner = inner_[c];
    Value beyond = kNoAnswer;
    for (const Vertex v : components_[c]) {
      if (last == kNoVertex || v == last) beyond = std::max<Value>(beyond, 0);
      Value heaviest = 0;
      components_.ForEachNext(v, [&](Vertex next) {
        const int other = components_.IndexOf(next);
        const Value cost = instance_.Cost(side, v, next);
        if (other == c) {
          heaviest = std::max(heaviest, cost);
        } else if (onward_[other] != kNoAnswer) {
          beyond = std::max(beyond, cost + onward_[other]);
        }
      });
      inner = {inner.sum + heaviest, std::min(inner.lightest, heaviest)};
      effort_ += 20 + 6 * std::ssize(Onward(graph_, side, v));
    }
    // A component's last vertex may be charged twice, so the sum needs a cap.
    if (beyond != kNoAnswer)
      onward_[c] =
          std::min(inner.sum - inner.lightest + beyond, kMaxTotalWeight);
  }
}

}  // namespace bix
