#ifndef BIX_SEARCH_BOUNDS_BLOCK_SUMS_H_
#define BIX_SEARCH_BOUNDS_BLOCK_SUMS_H_

#include <algorithm>
#include <optional>
#include <vector>

#include "model/instance.h"
#include "model/rules.h"
#include "search/bounds/parity.h"

namespace bix {

// Adds up the bounds on a gap's blocks. How blocks are found and stored is left
// to the `Measure`, which tells of each: Size(), its members; Holds(), whether
// one of them is a given entry of an earlier block; Interior(), the most of
// them on an induced path that are not next to its entry or exit; ColoursOf(),
// if it is bipartite; and Weigh(), the most that some number of its edges
// weigh.
class BlockSums {
 public:
  BlockSums(const Instance& instance, const Rules& rules)
      : instance_(instance), parity_(rules.parity) {}

  // Bounds a path from the block's entry to its exit, or to any of its members.
  // `joined` says that the edge between entry and exit is already used.
  template <class Measure, class Block>
  Value Across(Measure& measure, const Block& block, bool joined) const {
    Value edges = measure.Size(block);
    if (edges == 1) return measure.Weigh(block, 1);
    const bool has_exit = block.exit != kNoVertex;
    if (instance_.induced()) {
      if (has_exit && !joined && measure.Adjacent(block.entry, block.exit))
        return instance_.Heaviest(block.entry, block.exit);
      // The snake-head bound: an induced path uses one neighbour of each of its
      // ends. Each of its other vertices is interior, and adds one edge.
      edges = std::min(edges, measure.Interior(block, 2) + (has_exit ? 3 : 1));
    }
    if (parity_) {
      if (const auto colours = measure.ColoursOf(block))
        edges = ParityBound(*colours, edges);
    }
    return measure.Weigh(block, edges);
  }

  // Bounds a free end, which takes one branch of the tree. Two free ends, once
  // an edge is added between them, share the one block that has an exit, and
  // leave it by different vertices.
  template <class Measure, class Blocks>
  Value Onward(Measure& measure, const Blocks& blocks) {
    std::optional<Value> shared;
    hanging_.clear();
    for (const auto& block : blocks) {
      if (block.exit != kNoVertex) {
        Value edges = measure.Size(block) - 1;
        if (instance_.induced())
          edges = std::min(edges, measure.Interior(block, 4) + 2);
        shared = measure.Weigh(block, edges);
        continue;
      }
      Value beyond = 0;
      for (; !hanging_.empty() && measure.Holds(block, hanging_.back().entry);
           hanging_.pop_back())
        beyond = std::max(beyond, hanging_.back().value);
      hanging_.push_back({block.entry, Across(measure, block, false) + beyond});
    }
    if (hanging_.empty()) return shared.value_or(0);
    const Hanging best = std::ranges::max(hanging_, {}, &Hanging::value);
    Value second = 0;
    for (const Hanging& other : hanging_) {
      if (other.entry != best.entry) second = std::max(second, other.value);
    }
    return best.value + (shared ? *shared + second : 0);
  }

 private:
  // The most that a path can add in a block, and in those that hang from it.
  struct Hanging {
    Vertex entry;
    Value value;
  };

  const Instance& instance_;
  bool parity_;
  std::vector<Hanging> hanging_;
};

}  // namespace bix

#endif  // BIX_SEARCH_BOUNDS_BLOCK_SUMS_H_
