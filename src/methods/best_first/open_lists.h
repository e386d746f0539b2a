#ifndef BIX_METHODS_BEST_FIRST_OPEN_LISTS_H_
#define BIX_METHODS_BEST_FIRST_OPEN_LISTS_H_

#include <deque>
#include <queue>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "portfolio/method.h"
#include "portfolio/saving.h"
#include "search/dfs/expander.h"
#include "search/trees/graph_tree.h"

namespace bix::best_first {

// The nodes that A* or XMM has generated, and a queue of those still open.
class OpenLists {
 public:
  OpenLists(const SearchSpace& space, bool bidirectional, Incumbent& incumbent)
      : space_(space),
        bidirectional_(bidirectional),
        incumbent_(incumbent),
        expander_(space) {}

  void OpenRoots(Value bound);

  // Expands the best node, or else generates one child of the last one
  // expanded, since a hub has too many for one step.
  void Advance();
  bool between_expansions() const { return children_.empty(); }

  // No answer that is still to be found is longer.
  Value upper_bound() const;
  // The expansions since the last call.
  std::int64_t TakeExpansions() { return std::exchange(expansions_, 0); }
  std::int64_t expansions() const { return expansions_; }
  Effort effort() { return tree().effort() + join_effort_; }
  // With room for the queue and the index to grow.
  std::int64_t bytes() const;

  State Save() const;
  void Load(const State& saved);

 private:
  using Node = GraphTree::Node;
  static constexpr int kNone = -1;

  struct Entry {
    Node node;
    int parent;
    Side side;
    // The last entry before it with the same root, side and head.
    int same_head = kNone;
    // Until all its children are generated; then kNoAnswer.
    Value priority = kNoAnswer;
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
  Value RootLength() const { return entries_[current_[0]].node.length; }

  void ExpandBest();
  void Push(Entry entry, int root);
  void Reach(int index);
  void Enter(Node& node);
  bool Settle(const Node& node);
  void Generate(Entry entry);
  bool Duplicate(const Entry& entry);
  void Join(const Node& node, int first);
  void Offer(Value value);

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
  // The entry last expanded, and its children that are not yet generated.
  int expanded_ = kNone;
  std::vector<Node> children_;
  std::string key_;
  Effort join_effort_ = 0;
  std::int64_t expansions_ = 0;
};

}  // namespace bix::best_first

#endif  // BIX_METHODS_BEST_FIRST_OPEN_LISTS_H_
