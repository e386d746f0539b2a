#include "methods/bixdfbnb/sampler.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <vector>

#include "search/dfs/expander.h"
#include "search/dfs/with_tree.h"

namespace bix::bixdfbnb {
namespace {

template <SearchTree Tree>
class TreeSampler final : public Sampler {
 public:
  TreeSampler(const SearchSpace& space, Random random)
      : expander_(space), random_(random) {}

  Samples Run(const Branches& branches, Value cutoff, Effort effort,
              Effort patience) override {
    const Effort start = spent();
    const std::int64_t pairs = CountPairs(branches);
    Samples samples;
    while (spent() - start < effort) {
      stack_ = {
          {Reach(branches, random_.Below(pairs)), static_cast<double>(pairs)}};
      const std::optional<double> size = Probe(cutoff, patience);
      if (!size) break;
      samples += {.count = 1, .sum = *size, .sum_of_squares = *size * *size};
    }
    samples.effort = spent() - start;
    return samples;
  }

 private:
  using Node = typename Tree::Node;

  struct Weighted {
    Node node;
    // How many nodes it stands for.
    double weight;
  };

  Effort spent() { return expander_.tree().effort() + probes_; }

  Node Reach(const Branches& branches, std::int64_t index) {
    auto branch = branches.begin();
    for (; index >= std::ssize(branch->open); ++branch)
      index -= std::ssize(branch->open);
    const OpenPair& pair = branch->open[index];
    Node parent = {};
    for (int depth = 0; depth < pair.depth; ++depth) {
      parent =
          expander_.Restore(parent, {depth, branch->trail[depth], kUnbounded});
      expander_.tree().Enter(parent);
    }
    return expander_.Restore(parent, pair);
  }

  std::optional<double> Probe(Value cutoff, Effort patience) {
    const Effort start = spent();
    ++probes_;
    double size = 0;
    while (!stack_.empty()) {
      if (spent() - start > patience) return std::nullopt;
      auto [node, weight] = stack_.back();
      stack_.pop_back();
      expander_.tree().Enter(node);
      expander_.tree().Tighten(node);
      if (node.bound <= cutoff || expander_.Meeting(node).final) continue;
      size += weight;
      children_.clear();
      expander_.Expand(node, cutoff, children_);
      Follow(node.depth, weight, /*may_split=*/spent() - start < patience / 4);
    }
    return size;
  }

  void Follow(int depth, double weight, bool may_split) {
    if (children_.empty()) return;
    if (depth >= std::ssize(depth_weight_)) depth_weight_.resize(depth + 1);
    const auto count = static_cast<double>(children_.size());
    const double total = weight * count;
    depth_weight_[depth] += total;
    const double usual = depth_weight_[depth] / static_cast<double>(probes_);
    // Written so that a weight too large for a double gives 1.
    const double wanted =
        may_split && total > usual ? std::floor(total / usual) : 1;
    const double followed = std::min(wanted, count);
    random_.Shuffle(children_);
    children_.resize(static_cast<std::size_t>(followed));
    for (const Node& child : children_)
      stack_.push_back({child, total / followed});
  }

  Expander<Tree> expander_;
  Random random_;
  std::vector<Weighted> stack_;
  std::vector<Node> children_;
  // The weight that all probes so far have passed below each depth.
  std::vector<double> depth_weight_;
  std::int64_t probes_ = 0;
};

}  // namespace

std::unique_ptr<Sampler> MakeSampler(const SearchSpace& space, Random random) {
  return WithTree(space, [&]<class Tree>() -> std::unique_ptr<Sampler> {
    return std::make_unique<TreeSampler<Tree>>(space, random);
  });
}

}  // namespace bix::bixdfbnb
