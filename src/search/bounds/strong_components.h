#ifndef BIX_SEARCH_BOUNDS_STRONG_COMPONENTS_H_
#define BIX_SEARCH_BOUNDS_STRONG_COMPONENTS_H_

#include <span>
#include <vector>

#include "model/instance.h"
#include "model/region.h"

namespace bix {

// The strongly connected components of a region, by Tarjan's algorithm.
class StrongComponents {
 public:
  explicit StrongComponents(const Graph& graph);

  // Forgets all components. Later ones are found as that side's head would go.
  // No arc counts that leaves `last` or enters `first`; each may be kNoVertex.
  void Reset(Side side, Vertex first, Vertex last);
  // Adds those that can be reached from `start`.
  void Explore(const Region& region, Vertex start);

  // Each component comes after all those that it leads to.
  int size() const { return static_cast<int>(starts_.size()) - 1; }
  std::span<const Vertex> operator[](int index) const {
    return std::span(members_).subspan(starts_[index],
                                       starts_[index + 1] - starts_[index]);
  }
  bool Reached(Vertex v) const { return reached_.Contains(v); }
  int IndexOf(Vertex v) const { return index_[v]; }

  // Calls `visit` with each vertex that an arc that counts leads to.
  template <class Visit>
  void ForEachNext(Vertex v, Visit visit) const {
    for (const Vertex next : Next(v)) {
      if (next != first_ && Reached(next)) visit(next);
    }
  }

 private:
  static constexpr int kOpen = -1;

  struct Frame {
    Vertex vertex;
    std::span<const Vertex> untried;
    int low;
  };

  std::span<const Vertex> Next(Vertex v) const {
    return v == last_ ? std::span<const Vertex>() : Onward(graph_, side_, v);
  }
  void Discover(Vertex v);

  const Graph& graph_;
  Side side_ = kForward;
  Vertex first_ = kNoVertex;
  Vertex last_ = kNoVertex;
  Marks reached_;
  // A vertex's component, and until it has one, its place in `pending_`.
  std::vector<int> index_;
  std::vector<int> place_;
  std::vector<Vertex> pending_;
  std::vector<Frame> frames_;
  std::vector<Vertex> members_;
  std::vector<int> starts_ = {0};
};

}  // namespace bix

#endif  // BIX_SEARCH_BOUNDS_STRONG_COMPONENTS_H_
