#include "bound/gap_bound.h"

#include <algorithm>

#include "bound/degree.h"
#include "bound/parity.h"
#include "bound/weights.h"
#include "bound/y_patterns.h"

namespace bix {

using Link = BlockTree::Link;

constexpr Effort kEffortPerVertex = 15;
constexpr Effort kEffortPerArc = 3;

GapBound::GapBound(const Instance& instance, const Rules& rules)
    : instance_(instance),
      graph_(instance.graph()),
      rules_(rules),
      tree_(graph_),
      inside_(graph_.vertex_count()),
      on_chain_(graph_.vertex_count()),
      below_(graph_.vertex_count()) {}

Value GapBound::Evaluate(const Region& region, Phase phase, const Heads& heads,
                         bool joined) {
  meeting_ = phase == Phase::kMeeting;
  const Value bound =
      meeting_ ? Meeting(region, heads, joined)
      : phase == Phase::kOutward
          ? Outward(region, heads)
          : FreeEnd(region,
                    heads[phase == Phase::kForwardOnly ? kForward : kBackward]);
  // Each bound reads a member's list at most once more.
  effort_ += kEffortPerVertex * tree_.reached_count() +
             kEffortPerArc * tree_.scanned();
  return bound;
}

bool GapBound::Useful(Vertex v) const {
  return meeting_ ? on_chain_.Contains(v) : tree_.Reached(v);
}

int GapBound::useful_count() const {
  return meeting_ ? static_cast<int>(chain_.size()) + 1 : tree_.reached_count();
}

Value GapBound::OfWholeGraph() {
  std::vector<Vertex> vertices;
  for (Vertex v = 0; v < graph_.vertex_count(); ++v) {
    if (!graph_.neighbors(v).empty()) vertices.push_back(v);
  }
  Value most = std::ssize(vertices);
  if (instance_.induced() && rules_.degree) {
    Mark(vertices);
    // A coil less one vertex is an induced path.
    most = std::min(most, DegreeBound(graph_, vertices, inside_, 2) +
                              (instance_.cyclic() ? 1 : 0));
  }
  const Value edges = instance_.cyclic() ? most : std::max<Value>(most - 1, 0);
  return Weigh({kNoVertex, vertices, kNoVertex}, edges);
}

Value GapBound::Meeting(const Region& region, const Heads& heads, bool joined) {
  const auto [from, to] = heads;
  chain_.clear();
  on_chain_.Clear();
  on_chain_.Add(from);
  if (from == to) return 0;
  tree_.Build(region, from, to, joined ? Link::kIgnored : Link::kAsInGraph);
  if (!tree_.Reached(to)) return kNoAnswer;

  Value sum = 0;
  for (const Block& block : tree_.blocks()) {
    if (block.exit == kNoVertex) continue;
    chain_.insert(chain_.end(), block.members.begin(), block.members.end());
    if (rules_.blocks) {
      sum += Across(block, joined && block.entry == from && block.exit == to);
    }
  }
  for (const Vertex v : chain_) on_chain_.Add(v);
  return rules_.blocks ? sum : Across({from, chain_, to}, joined);
}

Value GapBound::FreeEnd(const Region& region, Vertex head) {
  tree_.Build(region, head, kNoVertex, Link::kAsInGraph);
  below_[head] = 0;
  SumBranches(nullptr);
  return below_[head];
}

// With an edge added between the heads, one block holds both. The two ends of
// the path share that block, and leave it by different vertices.
Value GapBound::Outward(const Region& region, const Heads& heads) {
  tree_.Build(region, heads[kForward], heads[kBackward], Link::kAdded);
  const Block& shared =
      *std::ranges::find(tree_.blocks(), heads[kBackward], &Block::exit);
  SumBranches(&shared);
  TopTwo branches;
  branches.Add(below_[shared.entry]);
  for (const Vertex v : shared.members) branches.Add(below_[v]);
  Value edges = std::ssize(shared.members) - 1;
  if (instance_.induced())
    edges = std::min(edges, InteriorVertices(shared, 4) + 2);
  return Weigh(shared, edges) + branches.first + branches.second;
}

void GapBound::SumBranches(const Block* except) {
  for (const Block& block : tree_.blocks()) {
    below_[block.entry] = 0;
    for (const Vertex v : block.members) below_[v] = 0;
  }
  for (const Block& block : tree_.blocks()) {
    if (&block == except) continue;
    Value beyond = 0;
    for (const Vertex v : block.members) beyond = std::max(beyond, below_[v]);
    const Value across = Across({block.entry, block.members, kNoVertex}, false);
    below_[block.entry] = std::max(below_[block.entry], across + beyond);
  }
}

// Bounds a path from the block's entry to its exit, or to any of its members.
Value GapBound::Across(const Block& block, bool joined) {
  if (block.members.size() == 1) {
    return Heaviest(block.entry, block.members[0]);
  }
  const bool has_exit = block.exit != kNoVertex;
  Value edges = std::ssize(block.members);
  if (instance_.induced()) {
    if (has_exit && !joined && graph_.adjacent(block.entry, block.exit)) {
      return Heaviest(block.entry, block.exit);
    }
    edges = std::min(edges, InteriorVertices(block, 2) + (has_exit ? 3 : 1));
  }
  if (rules_.parity) edges = ParityBound(tree_, block, edges);
  return Weigh(block, edges);
}

// The snake-head bound: an induced path uses one neighbour of each of its
// ends. All its other vertices lie in the block's interior, away from the entry
// and exit, and each of them adds one edge.
Value GapBound::InteriorVertices(const Block& block, int ends) {
  Mark(block.members);
  const auto remove = [&](Vertex v) { inside_.Remove(v); };
  effort_ += ForEachNextToEntry(graph_, block, remove);
  if (block.exit != kNoVertex) {
    remove(block.exit);
    std::ranges::for_each(graph_.neighbors(block.exit), remove);
  }
  Value most = rules_.degree
                   ? DegreeBound(graph_, block.members, inside_, ends)
                   : std::ranges::count_if(block.members, [&](Vertex v) {
                       return inside_.Contains(v);
                     });
  if (rules_.y_patterns) {
    most = std::min(most, YBound(graph_, block.members, inside_));
  }
  return most;
}

Value GapBound::Weigh(const Block& block, Value edges) {
  if (!instance_.weighted()) return edges;
  Mark(block.members);
  if (block.entry != kNoVertex) inside_.Add(block.entry);
  Value from_entry = 0;
  if (block.entry != kNoVertex) {
    effort_ += ForEachNextToEntry(graph_, block, [&](Vertex v) {
      if (inside_.Contains(v))
        from_entry = std::max(from_entry, Heaviest(v, block.entry));
    });
  }
  return WeightBound(graph_, block, inside_, from_entry, edges);
}

// Of the edge between them, or of the arcs.
Value GapBound::Heaviest(Vertex u, Vertex v) const {
  if (!instance_.weighted()) return 1;
  const auto around = graph_.neighbors(u);
  return graph_.weights(
      u)[std::ranges::lower_bound(around, v) - around.begin()];
}

void GapBound::Mark(std::span<const Vertex> vertices) {
  inside_.Clear();
  for (const Vertex v : vertices) inside_.Add(v);
}

}  // namespace bix
