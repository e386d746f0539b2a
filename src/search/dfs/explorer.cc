#include "search/dfs/explorer.h"

#include <utility>

#include "search/dfs/expander.h"
#include "search/dfs/with_tree.h"

namespace bix {
namespace {

template <SearchTree Tree>
class TreeExplorer final : public Explorer {
 public:
  explicit TreeExplorer(const SearchSpace& space)
      : instance_(space.instance), expander_(space) {}

  NodeBase Enter(const OpenPair& pair) override {
    strayed_ |= pair.depth < std::ssize(way_);
    way_.resize(pair.depth);
    way_.push_back(expander_.Restore(way_.empty() ? Node{} : Current(), pair));
    strayed_ = true;
    return Current();
  }

  Meet Answer() override {
    return AnswerAt(instance_, expander_.tree(), Current());
  }

  Route Assemble() override {
    Current();
    std::vector<Step> trail;
    trail.reserve(way_.size());
    for (const Node& node : way_) trail.push_back(node.step);
    return expander_.tree().Assemble(trail);
  }

  bool Usable(Vertex v) override {
    if constexpr (Extendable<Tree>)
      return expander_.tree().Usable(Current(), v);
    return true;
  }

  std::vector<OpenPair> Expand(Mover mover, Value cutoff) override {
    children_.clear();
    expander_.set_mover(mover);
    expander_.Expand(Current(), cutoff, children_);
    std::vector<OpenPair> pairs;
    for (Node& child : children_) {
      MakeCurrent(child);
      strayed_ = true;
      if (child.bound > cutoff)
        pairs.push_back({child.depth, child.step, child.bound});
    }
    return pairs;
  }

 private:
  using Node = typename Tree::Node;

  void MakeCurrent(Node& node) {
    expander_.tree().Enter(node);
    expander_.tree().Tighten(node);
  }

  const Node& Current() {
    if (std::exchange(strayed_, false)) MakeCurrent(current_ = way_.back());
    return current_;
  }

  const Instance& instance_;
  Expander<Tree> expander_;
  // As they were before they were entered, so that each can be again.
  std::vector<Node> way_;
  Node current_ = {};
  // Whether the tree is at some node other than the last of the way.
  bool strayed_ = false;
  std::vector<Node> children_;
};

struct ExplorerMaker {
  template <class Tree>
  std::unique_ptr<Explorer> operator()() const {
    return std::make_unique<TreeExplorer<Tree>>(space);
  }

  const SearchSpace& space;
};

}  // namespace

std::unique_ptr<Explorer> MakeExplorer(const SearchSpace& space) {
  return WithTree(space, ExplorerMaker{space});
}

std::unique_ptr<Explorer> MakePlainExplorer(const SearchSpace& space) {
  return WithPlainTree(space, ExplorerMaker{space});
}

}  // namespace bix
