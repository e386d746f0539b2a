#ifndef BIX_LOCAL_SHORTEST_WAYS_H_
#define BIX_LOCAL_SHORTEST_WAYS_H_

#include <algorithm>
#include <cassert>
#include <functional>
#include <utility>
#include <vector>

#include "model/gap.h"
#include "model/region.h"

namespace bix {

// The books of Dijkstra's algorithm (1959), for many short searches in one
// large graph. The caller follows the links. Distances only guide, and so are
// floats.
class ShortestWays {
 public:
  explicit ShortestWays(Vertex vertex_count)
      : reached_(vertex_count),
        distance_(vertex_count),
        came_by_(vertex_count) {}

  void Start(Vertex source) {
    reached_.Clear();
    queue_.clear();
    Reach(source, 0, /*link=*/-1);
  }

  // The nearest vertex that is not yet settled, or kNoVertex.
  Vertex Settle() {
    while (!queue_.empty()) {
      std::ranges::pop_heap(queue_, std::greater());
      const auto [so_far, v] = queue_.back();
      queue_.pop_back();
      if (so_far <= distance_[v]) return v;
    }
    return kNoVertex;
  }

  bool IsWithin(Vertex v, double distance) const {
    return reached_.Contains(v) && distance_[v] <= distance;
  }

  // Returns whether this way to `v` is the shortest yet.
  bool Reach(Vertex v, float distance, int link) {
    if (IsWithin(v, distance)) return false;
    reached_.Add(v);
    distance_[v] = distance;
    came_by_[v] = link;
    queue_.emplace_back(distance, v);
    std::ranges::push_heap(queue_, std::greater());
    return true;
  }

  float distance(Vertex v) const { return distance_[v]; }
  int came_by(Vertex v) const {
    assert(reached_.Contains(v) && came_by_[v] >= 0);
    return came_by_[v];
  }

 private:
  Marks reached_;
  std::vector<float> distance_;
  std::vector<int> came_by_;
  std::vector<std::pair<float, Vertex>> queue_;
};

}  // namespace bix

#endif  // BIX_LOCAL_SHORTEST_WAYS_H_
