#include "search/trees/bit_tree.h"

#include <algorithm>
#include <cstring>

#include "base/fast_bits.h"
#include "graph/edges.h"

namespace bix {

template <int kWords>
BitTree<kWords>::BitTree(const Instance& instance, const Rules& rules,
                         const Roots& roots)
    : instance_(instance),
      roots_(roots),
      automorphisms_(roots.automorphisms()),
      symmetric_(rules.automorphisms),
      tightest_first_(rules.tightest_first),
      root_moves_(instance),
      bound_(instance, rules),
      max_degree_(HighestDegree(instance.graph())) {}

template <int kWords>
void BitTree<kWords>::Evaluate(const Node& parent, std::span<const Step> steps,
                               Value cutoff, std::vector<Node>& open) {
  // Two hubs have so many pairs that a stop would have long to wait.
  constexpr std::size_t kMostBounded = 1000;
  // A forced move cuts nothing off, so a corridor costs constant time a step.
  const bool forced = steps.size() == 1 && parent.phase != Phase::kOutward &&
                      !instance_.has_conflicts();
  effort_ += 20 + (15 + 2 * kWords) * std::ssize(steps);
  WithFastBits([&] {
    for (const Step step : steps) {
      Node child = Child(parent, step);
      if (steps.size() <= kMostBounded) Bound(child, cutoff, forced);
      if (child.bound <= cutoff) continue;
      for (const Side side : {kForward, kBackward}) {
        if (tightest_first_ && step[side] != Step::kStay)
          child.tie_break += (bound_.Near(step[side]) & child.region).size();
      }
      open.push_back(child);
    }
  });
}

template <int kWords>
auto BitTree<kWords>::Child(const Node& parent, Step step) const -> Node {
  Node child = parent;
  child.Advance(step);
  child.tight = false;
  child.tie_break = 0;
  const auto [forward, backward] = parent.heads;
  if (parent.phase == Phase::kOutward && step.backward != Step::kStay)
    Leave(child.region, forward, kNoVertex, backward);
  for (const Side side : {kForward, kBackward}) {
    const Vertex next = step[side];
    if (next == Step::kStay) continue;
    Leave(child.region, parent.heads[side], next, parent.heads[1 - side]);
    for (const Vertex v : instance_.RuledOut(side, next))
      child.region.Remove(v);
    child.length += instance_.Cost(parent.heads[side], next);
    child.symmetries = automorphisms_.Fixing(child.symmetries, next);
  }
  // A neighbour of both ends would close a snake into a coil.
  if (child.phase == Phase::kOutward && instance_.induced())
    child.region -= bound_.Near(step.forward) & bound_.Near(backward);
  return child;
}

template <int kWords>
std::string_view BitTree<kWords>::Key(const Node& node) {
  const Heads heads = node.HeadsForKey();
  std::memcpy(key_.data(), &node.region, sizeof(Set));
  std::memcpy(key_.data() + sizeof(Set), &heads, sizeof(Heads));
  effort_ += 100;
  return {key_.data(), key_.size()};
}

template <int kWords>
void BitTree<kWords>::OpenRoot(Node& node) {
  const Root root = roots_.Open(node);
  root_moves_.Start(root);
  node.region = {};
  for (const Vertex v : root_moves_.region().members()) node.region.Add(v);
  node.symmetries = symmetric_ ? automorphisms_.Fixing(root) : 0;
  node.tight = false;
  effort_ += 200 + 4 * instance_.graph().vertex_count();
}

template <int kWords>
int BitTree<kWords>::ListMoves(const Node& node, Side side,
                               Automorphisms::Some symmetries,
                               Vertex* out) const {
  int count = 0;
  (bound_.Near(node.heads[side]) & node.region).ForEach([&](Vertex v) {
    out[count] = v;
    count += v != node.heads[1 - side] && !automorphisms_.Lowers(symmetries, v)
                 ? 1
                 : 0;
  });
  return count;
}

// As GraphMoves::Leave().
template <int kWords>
void BitTree<kWords>::Leave(Set& region, Vertex head, Vertex next,
                            Vertex other_head) const {
  region -= bound_.Alone(head);
  if (!instance_.induced()) return;
  Set lost = bound_.Near(head);
  if (next != kNoVertex) lost -= bound_.Alone(next);
  if (other_head != kNoVertex) lost -= bound_.Alone(other_head);
  region -= lost;
}

template <int kWords>
void BitTree<kWords>::BoundAlone(Node& node) {
  Bound(node, kNoAnswer, /*forced=*/false);
}

template <int kWords>
void BitTree<kWords>::Bound(Node& node, Value cutoff, bool forced) {
  node.tight = true;
  const auto legal = [&](Vertex head) {
    return head == kNoVertex || node.region.Contains(head);
  };
  if (!legal(node.heads[0]) || !legal(node.heads[1])) {
    node.bound = kNoAnswer;
  } else if (!forced) {
    const Value gap = bound_.Narrow(node.region, node, cutoff - node.length);
    node.bound =
        gap == kNoAnswer ? kNoAnswer : std::min(node.bound, node.length + gap);
  }
}

template class BitTree<1>;
template class BitTree<2>;
template class BitTree<4>;
template class BitTree<8>;

}  // namespace bix
