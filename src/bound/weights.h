// Charge half of each edge of a path to either end. No vertex then pays more
// than half of its two heaviest edges, and a known end of the path no more than
// half of its heaviest. Nor can a path outweigh its number of edges times the
// heaviest edge of all.
#ifndef BIX_BOUND_WEIGHTS_H_
#define BIX_BOUND_WEIGHTS_H_

#include <algorithm>

#include "bound/block_tree.h"
#include "space/region.h"

namespace bix {

// The two largest of the values added, or 0 for each that is missing.
struct TopTwo {
  void Add(Value value) {
    second = std::max(second, std::min(first, value));
    first = std::max(first, value);
  }

  Value first = 0;
  Value second = 0;
};

// The most that up to `edges` edges weigh, on paths in the block that have its
// entry and exit as ends. `inside` holds the entry and the members, and
// `from_entry` is the heaviest edge between them.
inline Value WeightBound(const Graph& graph, const Block& block,
                         const Marks& inside, Value from_entry, Value edges) {
  Value twice = from_entry;
  Value heaviest = from_entry;
  for (const Vertex v : block.members) {
    TopTwo top;
    const auto around = graph.neighbors(v);
    for (std::size_t i = 0; i < around.size(); ++i) {
      if (inside.Contains(around[i])) top.Add(graph.weights(v)[i]);
    }
    twice += top.first + (v == block.exit ? 0 : top.second);
    heaviest = std::max(heaviest, top.first);
  }
  const Value sum = twice / 2;
  return heaviest > 0 && edges <= sum / heaviest ? edges * heaviest : sum;
}

}  // namespace bix

#endif  // BIX_BOUND_WEIGHTS_H_
