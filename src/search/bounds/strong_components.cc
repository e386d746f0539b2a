#include "search/bounds/strong_components.h"

#include <algorithm>

namespace bix {

StrongComponents::StrongComponents(const Graph& graph)
    : graph_(graph),
      reached_(graph.vertex_count()),
      index_(graph.vertex_count()),
      place_(graph.vertex_count()) {}

void StrongComponents::Reset(Side side, Vertex first, Vertex last) {
  side_ = side;
  first_ = first;
  last_ = last;
  reached_.Clear();
  members_.clear();
  starts_.resize(1);
}

void StrongComponents::Explore(const Region& region, Vertex start) {
  if (!Reached(start)) Discover(start);
  while (!frames_.empty()) {
    Frame& frame = frames_.back();
    if (!frame.untried.empty()) {
      const Vertex next = frame.untried.front();
      frame.untried = frame.untried.subspan(1);
      if (next == first_ || !region.Contains(next)) continue;
      if (!Reached(next)) {
        Discover(next);
      } else if (index_[next] == kOpen) {
        frame.low = std::min(frame.low, place_[next]);
      }
      continue;
    }
    const Frame done = frame;
    frames_.pop_back();
    if (done.low < place_[done.vertex]) {
      frames_.back().low = std::min(frames_.back().low, done.low);
      continue;
    }
    for (; std::ssize(pending_) > done.low; pending_.pop_back()) {
      index_[pending_.back()] = size();
      members_.push_back(pending_.back());
    }
    starts_.push_back(static_cast<int>(members_.size()));
  }
}

void StrongComponents::Discover(Vertex v) {
  reached_.Add(v);
  index_[v] = kOpen;
  place_[v] = static_cast<int>(pending_.size());
  pending_.push_back(v);
  frames_.push_back({v, Next(v), place_[v]});
}

}  // namespace bix
