#include "search/trees/graph_tree.h"

#include <algorithm>
#include <cstring>

#include "graph/edges.h"

namespace bix {
namespace {

constexpr Effort kEffortPerMove = 30;
// Past this, an expansion leaves its children's bounds until they are visited,
// so that a stop never has long to wait.
constexpr Effort kLongestExpansion = 20 * kMillisecond;
// Past this, building a key would cost more than the rest of a small gap.
constexpr Vertex kMostVerticesInKey = 4096;

}  // namespace

GraphTree::GraphTree(const Instance& instance, const Rules& rules,
                     const Roots& roots)
    : instance_(instance),
      graph_(instance.graph()),
      roots_(roots),
      rules_(rules),
      moves_(instance),
      bound_(instance, rules),
      max_degree_(HighestDegree(graph_)) {
  if (rules.chain && rules.blocks) chain_.emplace(instance, graph_);
}

void GraphTree::Enter(Node& node) {
  frames_.resize(node.depth);
  Automorphisms::Some symmetries = 0;
  if (node.depth == 0) {
    const Root root = roots_.Open(node);
    moves_.Start(root);
    if (rules_.automorphisms) symmetries = roots_.automorphisms().Fixing(root);
    effort_ += 4 * std::ssize(root.excluded) + Scanned(root.heads());
    node.tight = false;
  } else {
    const Frame& parent = frames_.back();
    moves_.region().GrowBackTo(parent.region_size);
    Apply(parent.phase, parent.heads, node.step);
    symmetries = parent.symmetries;
    for (const Vertex v : {node.step.forward, node.step.backward}) {
      if (v != Step::kStay)
        symmetries = roots_.automorphisms().Fixing(symmetries, v);
    }
  }
  frames_.push_back(
      {moves_.region().size(), node.phase, node.heads, symmetries});
}

void GraphTree::Tighten(Node& node) {
  if (node.tight) return;
  const Effort before = effort();
  Bound(node);
  last_child_effort_ = effort() - before;
  frames_.back().region_size = moves_.region().size();
  if (node.tight || node.bound == kNoAnswer) return;
  moves_.region().KeepIf([&](Vertex v) { return bound_.Useful(v); });
  frames_.back().region_size = moves_.region().size();
  node.tight = true;
}

int GraphTree::ListMoves(const Node& node, Side side,
                         Automorphisms::Some symmetries, Vertex* out) {
  effort_ += std::ssize(graph_.neighbors(node.heads[side]));
  int count = 0;
  for (const Vertex v : Onward(graph_, side, node.heads[side])) {
    out[count] = v;
    count += Usable(node, v) && v != node.heads[1 - side] &&
                     !roots_.automorphisms().Lowers(symmetries, v)
                 ? 1
                 : 0;
  }
  return count;
}

GraphTree::Node GraphTree::Child(const Node& parent, Step step) const {
  Node child = parent;
  child.Advance(step);
  child.tight = false;
  for (const Side side : {kForward, kBackward}) {
    if (step[side] == Step::kStay) continue;
    child.length += instance_.Cost(side, parent.heads[side], step[side]);
  }
  return child;
}

GraphTree::Node GraphTree::Bounded(const Node& parent, Step step,
                                   std::int64_t siblings) {
  Node child = Child(parent, step);
  Region& region = moves_.region();
  const int size = region.size();
  effort_ += kEffortPerMove;
  if (siblings > 1 && siblings * last_child_effort_ > kLongestExpansion)
    return child;

  const Effort before = effort();
  Apply(parent.phase, parent.heads, step);
  // A forced move cuts nothing off, so a corridor costs constant time a step.
  const bool forced = siblings == 1 && rules_.blocks &&
                      parent.phase != Phase::kOutward &&
                      !instance_.has_conflicts();
  if (forced && moves_.Legal(child.heads)) {
    child.tight = true;
  } else {
    Bound(child);
  }
  child.tie_break = 0;
  for (const Side side : {kForward, kBackward}) {
    if (!rules_.tightest_first || step[side] == Step::kStay) continue;
    child.tie_break +=
        std::ranges::count_if(graph_.neighbors(step[side]),
                              [&](Vertex v) { return Usable(child, v); });
  }
  region.GrowBackTo(size);
  if (!forced) last_child_effort_ = effort() - before;
  return child;
}

void GraphTree::Apply(Phase phase, const Heads& heads, Step step) {
  moves_.Apply(phase, heads, step);
  const Heads left = {
      step.forward != Step::kStay || phase == Phase::kOutward ? heads[kForward]
                                                              : kNoVertex,
      step.backward != Step::kStay ? heads[kBackward] : kNoVertex};
  effort_ +=
      kEffortPerMove + Scanned(left) + Scanned({step.forward, step.backward});
}

// The lists that a move reads, when it arrives at these vertices or leaves
// them.
Effort GraphTree::Scanned(const Heads& vertices) const {
  Effort effort = 0;
  for (const Side side : {kForward, kBackward}) {
    const Vertex v = vertices[side];
    if (v != kNoVertex)
      effort += std::ssize(graph_.neighbors(v)) +
                std::ssize(instance_.RuledOut(side, v));
  }
  return effort;
}

// The region must be the node's. With arcs, it may shrink.
void GraphTree::Bound(Node& node) {
  Region& region = moves_.region();
  const int size = region.size();
  Value gap = moves_.Legal(node.heads) ? kUnbounded : kNoAnswer;
  if (chain_ && gap != kNoAnswer) gap = chain_->Narrow(region, node.heads);
  if (gap != kNoAnswer)
    gap = std::min(
        gap, bound_.Evaluate(region, node.phase, node.heads, node.joined));
  node.bound =
      gap == kNoAnswer ? kNoAnswer : std::min(node.bound, node.length + gap);
  node.tight = !rules_.blocks || bound_.useful_count() == size;
}

std::string_view GraphTree::Key(const Node& node) {
  if (graph_.vertex_count() > kMostVerticesInKey) return {};
  const Heads heads = node.HeadsForKey();
  key_.assign(sizeof(heads) + (graph_.vertex_count() + 7) / 8, '\0');
  std::memcpy(key_.data(), heads.data(), sizeof(heads));
  auto* const bits =
      reinterpret_cast<unsigned char*>(key_.data()) + sizeof(heads);
  for (const Vertex v : moves_.region().members()) bits[v >> 3] |= 1 << (v & 7);
  effort_ += 100 + moves_.region().size();
  return key_;
}

}  // namespace bix
