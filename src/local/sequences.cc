#include "local/sequences.h"

#include <utility>

namespace bix {

Sequences::Order Sequences::Compare(Vertex a, Vertex b) {
  Splay(a);
  Splay(b);
  if (nodes_[a].parent == kNoVertex) return Order::kApart;
  while (nodes_[a].parent != b) a = nodes_[a].parent;
  return SideOf(a) == kLeft ? Order::kBefore : Order::kAfter;
}

void Sequences::Join(Vertex last, Vertex rest) {
  Splay(last);
  Splay(rest);
  nodes_[last].children[kRight] = rest;
  nodes_[rest].parent = last;
}

void Sequences::Reverse(Vertex v) {
  Splay(v);
  nodes_[v].reversed = true;
}

void Sequences::Reopen(Vertex first, Vertex last) {
  RotateTo(first);
  if (Last(first) == last) return;
  Reverse(first);
  RotateTo(first);
}

// Moves all that comes before `v` to the end.
void Sequences::RotateTo(Vertex v) {
  if (const Vertex front = CutBefore(v); front != kNoVertex)
    Join(Last(v), front);
}

Vertex Sequences::Last(Vertex v) {
  Splay(v);
  while (nodes_[v].children[kRight] != kNoVertex)
    Settle(v = nodes_[v].children[kRight]);
  Splay(v);
  return v;
}

Vertex Sequences::Cut(Vertex v, int side) {
  Splay(v);
  const Vertex part = std::exchange(nodes_[v].children[side], kNoVertex);
  if (part != kNoVertex) nodes_[part].parent = kNoVertex;
  return part;
}

inline void Sequences::Settle(Vertex v) {
  Node& node = nodes_[v];
  if (!node.reversed) return;
  node.reversed = false;
  std::swap(node.children[kLeft], node.children[kRight]);
  for (const Vertex child : node.children) {
    if (child != kNoVertex) nodes_[child].reversed = !nodes_[child].reversed;
  }
}

// Above its parent.
inline void Sequences::Lift(Vertex v) {
  const Vertex parent = nodes_[v].parent;
  const Vertex above = nodes_[parent].parent;
  const int side = SideOf(v);
  if (above != kNoVertex) nodes_[above].children[SideOf(parent)] = v;
  const Vertex inner = std::exchange(nodes_[v].children[1 - side], parent);
  nodes_[parent].children[side] = inner;
  if (inner != kNoVertex) nodes_[inner].parent = parent;
  nodes_[parent].parent = v;
  nodes_[v].parent = above;
}

void Sequences::Splay(Vertex v) {
  while (nodes_[v].parent != kNoVertex) {
    const Vertex parent = nodes_[v].parent;
    const Vertex above = nodes_[parent].parent;
    if (above != kNoVertex) Settle(above);
    Settle(parent);
    Settle(v);
    if (above != kNoVertex) Lift(SideOf(v) == SideOf(parent) ? parent : v);
    Lift(v);
  }
  Settle(v);
}

}  // namespace bix
