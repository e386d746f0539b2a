#include "local/core.h"

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "search/bounds/block_tree.h"

namespace bix {

Core::Core(const Instance& instance)
    : inside_(instance.graph().vertex_count()), branches_(inside_.size()) {
  const Graph& graph = instance.graph();
  if (instance.free_ends() > 0 && !instance.reversible()) {
    for (Vertex v = 0; v < graph.vertex_count(); ++v) {
      if (!graph.neighbors(v).empty()) Add(v);
    }
    return;
  }
  AddBlocks(instance);
  if (instance.free_ends() > 0) FindBranches(instance);
}

void Core::AppendBranch(std::vector<Vertex>& path) const {
  while (branches_[path.back()].next != kNoVertex)
    path.push_back(branches_[path.back()].next);
}

void Core::AddBlocks(const Instance& instance) {
  const auto [from, to] = instance.ends();
  const std::optional<Vertex> fixed = from ? from : to;
  Region unseen(instance.graph().vertex_count());
  BlockTree tree(instance.graph());
  std::vector<Vertex> largest;
  do {
    const Vertex root = fixed.value_or(unseen.members()[0]);
    tree.Build(unseen, root, kNoVertex, BlockTree::Link::kAsInGraph);
    unseen.Remove(root);
    for (const Block& block : tree.blocks()) {
      for (const Vertex v : block.members) unseen.Remove(v);
      if (block.members.size() < largest.size() ||
          (instance.cyclic() && from && block.entry != root))
        continue;
      largest.assign(block.members.begin(), block.members.end());
      largest.push_back(block.entry);
    }
  } while (!fixed && unseen.size() > std::ssize(largest));

  if (!fixed || instance.cyclic() || largest.empty()) {
    for (const Vertex v : largest) Add(v);
    return;
  }
  unseen.GrowBackTo(instance.graph().vertex_count());
  tree.Build(unseen, *fixed, from && to ? *to : largest[0],
             BlockTree::Link::kAsInGraph);
  Add(*fixed);
  for (const Block& block : tree.blocks()) {
    if (block.exit == kNoVertex) continue;
    for (const Vertex v : block.members) Add(v);
  }
}

// The deepest paths of a spanning forest, which in a tree are the longest.
void Core::FindBranches(const Instance& instance) {
  std::vector<char> seen = inside_;
  std::vector<Edge> pending;
  std::vector<Edge> forest;
  const auto look_from = [&](Vertex v) {
    for (const Vertex next : instance.graph().neighbors(v)) {
      if (seen[next] == 0) pending.push_back({v, next});
    }
  };
  std::ranges::for_each(members_, look_from);
  while (!pending.empty()) {
    const Edge edge = pending.back();
    pending.pop_back();
    if (std::exchange(seen[edge.v], 1) != 0) continue;
    forest.push_back(edge);
    look_from(edge.v);
  }
  for (auto edge = forest.rbegin(); edge != forest.rend(); ++edge) {
    const Value value =
        instance.Cost(edge->u, edge->v) + branches_[edge->v].value;
    if (value > branches_[edge->u].value) branches_[edge->u] = {value, edge->v};
  }
  for (const auto end : {instance.problem().from, instance.problem().to}) {
    if (end) branches_[*end] = {};
  }
}

void Core::Add(Vertex v) {
  inside_[v] = 1;
  members_.push_back(v);
}

}  // namespace bix
