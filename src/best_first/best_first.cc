#include "best_first/best_first.h"

#include <algorithm>
#include <deque>
#include <queue>
#include <string>
#include <tuple>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "search/expander.h"
#include "tree/graph_tree.h"

namespace bix {
namespace {

class OpenLists {
 public:
  OpenLists(const SearchSpace& space, bool bidirectional, Incumbent& incumbent)
      : space_(space),
        bidirectional_(bidirectional),
        incumbent_(incumbent),
        expander_(space) {
    const Branch all = AllRoots(space.roots, incumbent.ceiling());
    for (auto root = all.open.rbegin(); root != all.open.rend(); ++root) {
      const Node node = expander_.Restore({}, *root);
      Push({node, kNone, kForward}, node.bound);
      if (bidirectional) Push({node, kNone, kBackward}, node.bound);
    }
  }

  // No answer that is still to be found is longer.
  Value ceiling() const {
    return open_.empty() ? kNoAnswer : open_.top().priority;
  }
  Effort effort() { return tree().effort() + join_effort_; }

  // With room for the queue and the index to grow.
  std::int64_t bytes() const {
    return std::ssize(entries_) *
           static_cast<std::int64_t>(sizeof(Entry) + 2 * sizeof(Queued) +
                                     sizeof(int));
  }

  // Returns false if the best node turned out to need no expansion.
  bool ExpandBest() {
    const int index = open_.top().index;
    open_.pop();
    Entry& entry = entries_[index];
    Reach(index);
    if (entry.parent == kNone && !Settle(entry.node)) return false;

    children_.clear();
    expander_.set_mover(entry.side == kForward ? Mover::kForwardHead
                                               : Mover::kBackwardHead);
    expander_.Expand(entry.node, incumbent_.value(), children_);
    if (children_.empty() && entry.node.phase != Phase::kMeeting) {
      Offer(entry.node.length);
    }
    for (Node& child : children_) Generate({child, index, entry.side});
    return true;
  }

 private:
  using Node = GraphTree::Node;
  static constexpr int kNone = -1;

  struct Entry {
    Node node;
    int parent;
    Side side;
    // The last entry before it with the same root, side and head.
    int same_head = kNone;
  };

  // Of equal priorities, the oldest comes first.
  struct Queued {
    bool operator<(const Queued& other) const {
      return std::tie(priority, other.index) < std::tie(other.priority, index);
    }

    Value priority;
    int index;
  };

  GraphTree& tree() { return expander_.tree(); }

  void Push(const Entry& entry, Value priority) {
    open_.push({priority, static_cast<int>(entries_.size())});
    entries_.push_back(entry);
  }

  // Makes the entry current, going back no further than it has to.
  void Reach(int index) {
    std::vector<int> descent;
    for (int i = index; i != kNone; i = entries_[i].parent) {
      const int depth = entries_[i].node.depth;
      if (i != index && depth < std::ssize(current_) && current_[depth] == i)
        break;
      descent.push_back(i);
    }
    for (auto i = descent.rbegin(); i != descent.rend(); ++i) {
      Node& node = entries_[*i].node;
      current_.resize(node.depth);
      current_.push_back(*i);
      Enter(node);
    }
    tree().Tighten(entries_[index].node);
  }

  void Enter(Node& node) {
    trail_.resize(node.depth);
    trail_.push_back(node.step);
    tree().Enter(node);
  }

  // Takes any answer at the current node; returns whether it needs expanding.
  bool Settle(const Node& node) {
    if (node.bound <= incumbent_.value()) return false;
    const Meet meet = expander_.Meeting(node);
    Offer(meet.value);
    return !meet.final;
  }

  void Generate(Entry entry) {
    Node& node = entry.node;
    Enter(node);
    // What is cut off now will have to be cut off again when it is expanded.
    const bool tight = node.tight;
    tree().Tighten(node);
    node.tight = tight;
    if (!Settle(node) || Duplicate(entry)) return;
    Value priority = node.bound;
    if (bidirectional_) {
      const auto key = [&](int side) {
        return std::tuple(trail_[0].forward, side, node.heads[entry.side]);
      };
      const auto opposite = last_with_head_.find(key(1 - entry.side));
      if (opposite != last_with_head_.end()) Join(node, opposite->second);
      int& last =
          last_with_head_.try_emplace(key(entry.side), kNone).first->second;
      entry.same_head = std::exchange(last, static_cast<int>(entries_.size()));
      // A cycle's root has a length of its own, which is part of neither half.
      priority =
          std::min(priority, RootLength() + 2 * (node.bound - node.length));
    }
    Push(entry, priority);
  }

  // XMM joins halves within one root and from opposite sides, so a state may
  // stand in only for another of the same root and side.
  bool Duplicate(const Entry& entry) {
    if (space_.table == nullptr) return false;
    key_ = tree().Key(entry.node);
    if (key_.empty()) return false;
    if (bidirectional_)
      key_ += std::to_string(2 * trail_[0].forward + entry.side);
    return space_.table->Dominated(key_, entry.node.length);
  }

  // A path from the other end fits if the current node can use all of it.
  void Join(const Node& node, int first) {
    for (int other = first; other != kNone; other = entries_[other].same_head) {
      join_effort_ += 5;
      const Value value =
          node.length + entries_[other].node.length - RootLength();
      if (value <= incumbent_.value()) continue;
      const Side side = entries_[other].side;
      const std::size_t own_steps = trail_.size();
      int i = other;
      for (; entries_[i].parent != kNone &&
             tree().Usable(entries_[i].node.heads[side]);
           i = entries_[i].parent) {
        trail_.push_back(entries_[i].node.step);
        join_effort_ += 5;
      }
      if (entries_[i].parent == kNone) {
        std::ranges::reverse(std::span(trail_).subspan(own_steps));
        Offer(value);
      }
      trail_.resize(own_steps);
    }
  }

  Value RootLength() const { return entries_[current_[0]].node.length; }

  void Offer(Value value) {
    if (value <= incumbent_.value()) return;
    incumbent_.Offer(space_.roots.Assemble(trail_));
  }

  SearchSpace space_;
  bool bidirectional_;
  Incumbent& incumbent_;
  Expander<GraphTree> expander_;
  std::deque<Entry> entries_;
  std::priority_queue<Queued> open_;
  absl::flat_hash_map<std::tuple<int, int, Vertex>, int> last_with_head_;
  // The entries on the way to the current node, and their steps.
  std::vector<int> current_;
  std::vector<Step> trail_;
  std::vector<Node> children_;
  std::string key_;
  Effort join_effort_ = 0;
};

}  // namespace

Job BestFirst(SearchSpace space, BestFirstSettings settings,
              Incumbent& incumbent, std::int64_t& expansions) {
  // Entries are numbered with an int.
  const std::int64_t memory =
      std::min(settings.memory_bytes, std::int64_t{1} << 37);
  OpenLists lists(space, settings.bidirectional, incumbent);
  while (true) {
    incumbent.LowerCeiling(lists.ceiling());
    if (incumbent.proved() || lists.bytes() >= memory ||
        expansions >= settings.expansion_limit) {
      co_return;
    }
    const Effort before = lists.effort();
    incumbent.SetExpansions(expansions + 1);
    expansions += lists.ExpandBest() ? 1 : 0;
    co_yield lists.effort() - before;
  }
}

}  // namespace bix
