// BiXDFBnB: Algorithm 1 and section 3.2 of Shubi, Felner, Shimony and
// Shperberg, "Bidirectional Search for Longest Paths" (arXiv:2606.05956).
// XDFBnB is the same search with only the forward head moving.
//
// The recursion's pending calls are kept on a stack of open pairs. So a path
// can be as deep as the graph is large, and the shallowest pairs can be given
// away.
#ifndef BIX_SEARCH_DFS_BIXDFBNB_H_
#define BIX_SEARCH_DFS_BIXDFBNB_H_

#include <algorithm>
#include <cassert>
#include <utility>
#include <vector>

#include "search/dfs/expander.h"
#include "search/dfs/searcher.h"

namespace bix {

template <SearchTree Tree>
class Bixdfbnb final : public Searcher {
 public:
  using Node = typename Tree::Node;

  // `table` may be null.
  Bixdfbnb(Expander<Tree> expander, StateTable* table, Incumbent& incumbent)
      : table_(table), incumbent_(incumbent), expander_(std::move(expander)) {}

  Tree& tree() { return expander_.tree(); }
  // For a tree that makes its own roots.
  std::vector<Node>& open() { return open_; }

  [[gnu::flatten]] Work Run(std::int64_t expansions, Effort effort) override {
    const Effort start = tree().effort();
    work_ = {};
    while (!open_.empty() && work_.expansions < expansions &&
           tree().effort() - start < effort) {
      Node node = open_.back();
      open_.pop_back();
      Visit(node);
    }
    work_.effort = tree().effort() - start;
    earlier_expansions_ += work_.expansions;
    return work_;
  }

  void Load(const Branch& branch) override {
    assert(open_.empty());
    trail_ = branch.trail;
    earlier_expansions_ = 0;
    Node parent = {};
    int depth = 0;
    for (const OpenPair& pair : branch.open) {
      for (; depth < pair.depth; ++depth) {
        parent = expander_.Restore(parent, {depth, trail_[depth], kUnbounded});
        tree().Enter(parent);
      }
      open_.push_back(expander_.Restore(parent, pair));
    }
  }

  std::size_t open_count() const override { return open_.size(); }
  std::span<const Step> trail() const override {
    return std::span(trail_).first(depth_ + 1);
  }

  Branch Split() override {
    assert(open_.size() > 1 && std::ranges::is_sorted(open_, {}, &Node::depth));
    const int depth = open_.front().depth;
    const auto deeper = std::ranges::upper_bound(open_.begin(), open_.end() - 1,
                                                 depth, {}, &Node::depth);
    Branch given = {{trail_.begin(), trail_.begin() + depth}, {}};
    TakeEveryOther(open_, deeper - open_.begin(), [&](const Node& node) {
      given.open.push_back({depth, node.step, node.bound});
    });
    return given;
  }

  Branch Unload() override {
    Branch all = {{trail_.begin(), trail_.begin() + open_.back().depth}, {}};
    for (const Node& node : open_)
      all.open.push_back({node.depth, node.step, node.bound});
    open_.clear();
    return all;
  }

 private:
  // The body of Algorithm 1.
  void Visit(Node& node) {
    // Pruning. Overlap rejection is part of it: such a pair has no answer.
    if (node.bound <= incumbent_.cutoff()) return;
    Enter(node);
    if (node.bound <= incumbent_.cutoff()) return;

    // Exact meet, or adjacent meet.
    const Meet meet = expander_.Meeting(node);
    Offer(node, meet.value);
    if (meet.final || Dominated(node)) return;

    // The successor pairs, to be visited best first.
    const std::size_t open_before = open_.size();
    ++work_.expansions;
    expander_.Expand(node, incumbent_.cutoff(), open_);

    // A free end can stop anywhere, but only gains by going as far as it can.
    // Over edges that weigh nothing it may tie, which matters to a list of all
    // answers.
    if (!JudgesAnswers<Tree> && node.phase != Phase::kMeeting &&
        (open_.size() == open_before || incumbent_.lists())) {
      Offer(node, node.length);
    }
  }

  void Enter(Node& node) {
    assert(node.depth <= std::ssize(trail_));
    if (node.depth == std::ssize(trail_)) trail_.emplace_back();
    trail_[depth_ = node.depth] = node.step;
    tree().Enter(node);
    tree().Tighten(node);
  }

  void Offer([[maybe_unused]] const Node& node, Value value) {
    // A node's bound is no higher than those of its ancestors.
    assert(value <= node.bound || expander_.caps_bounds());
    if (value <= incumbent_.value()) [[likely]]
      return;
    incumbent_.Offer(tree().Assemble(trail()),
                     earlier_expansions_ + work_.expansions);
  }

  // A root is left out, since its heads may be joined, which no key records.
  bool Dominated(const Node& node) {
    if (table_ == nullptr || node.depth == 0) return false;
    const std::string_view key = tree().Key(node);
    if (key.empty()) return false;
    ++work_.parallelism.table_probes;
    const bool dominated = table_->Dominated(key, node.length);
    work_.dominated += dominated ? 1 : 0;
    return dominated;
  }

  StateTable* table_;
  Incumbent& incumbent_;
  Expander<Tree> expander_;
  // The parent of every open pair lies on the trail.
  std::vector<Node> open_;
  std::vector<Step> trail_;
  int depth_ = 0;
  Work work_;
  std::int64_t earlier_expansions_ = 0;
};

}  // namespace bix

#endif  // BIX_SEARCH_DFS_BIXDFBNB_H_
