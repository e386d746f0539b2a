// A bound for graphs without weights. Every edge has an end in a vertex cover.
// A completion has at most two edges at each usable vertex, and one at each
// head. So those of the cover pay for all of its edges.
#ifndef BIX_EXAMPLES_COVER_BOUND_H_
#define BIX_EXAMPLES_COVER_BOUND_H_

#include <bix/bix.h>

#include <algorithm>
#include <numeric>
#include <optional>
#include <vector>

class CoverBound : public bix::Extension {
 public:
  // Vertices of low degree stay out of the cover, if their neighbours are in.
  explicit CoverBound(const bix::Graph& graph) : covers_(graph.vertex_count()) {
    std::vector<bix::Vertex> order(covers_.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(
        order, {}, [&](bix::Vertex v) { return graph.neighbors(v).size(); });
    for (const bix::Vertex v : order) {
      if (covers_[v]) {
        cover_.push_back(v);
      } else {
        for (const bix::Vertex next : graph.neighbors(v)) covers_[next] = true;
      }
    }
  }

  std::optional<bix::Weight> bound(const bix::SearchNode& node) override {
    bix::Weight most = 0;
    for (const bix::Vertex v : cover_) most += node.usable(v) ? 2 : 0;
    if (node.may_move(bix::Head::kForward) && covers_[node.forward().back()])
      ++most;
    if (node.may_move(bix::Head::kBackward) && covers_[node.backward().back()])
      ++most;
    return most;
  }

  bix::Promises promises() const override { return {.accepts_all = true}; }

 private:
  std::vector<bool> covers_;
  std::vector<bix::Vertex> cover_;
};

#endif  // BIX_EXAMPLES_COVER_BOUND_H_
