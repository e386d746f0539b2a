#include "methods/elimination/bucket.h"

#include <algorithm>
#include <bit>
#include <utility>

namespace bix::elimination {

Bucket::Bucket(const Instance& instance, Slotted vertex, Neighbors later)
    : own_(vertex),
      later_(std::move(later)),
      cyclic_(instance.cyclic()),
      induced_(instance.induced()),
      most_ends_(cyclic_ ? 1 : instance.free_ends()),
      required_(own_.vertex == instance.problem().from ||
                own_.vertex == instance.problem().to) {
  choices_.push_back({0, 0});
  for (const auto& [next, slot] : later_) {
    neighbor_slots_ |= 1U << slot;
    const Value weight = instance.Cost(own_.vertex, next);
    for (auto i = std::ssize(choices_) - 1; i >= 0; --i) {
      const Choice fewer = choices_[i];
      if (std::popcount(fewer.slots) == 2) continue;
      choices_.push_back({fewer.slots | 1U << slot, fewer.weight + weight});
    }
  }
}

std::uint64_t Bucket::Claims(const Frontier& frontier) {
  return std::uint64_t{frontier.closed_slots()} << 32 | frontier.used_slots();
}

bool Bucket::Combine(Frontier& frontier, const Frontier& other) const {
  frontier.AddEnds(other.ends());
  if (frontier.ends() > most_ends_) return false;
  for (unsigned open = other.open_slots(); open != 0; open &= open - 1) {
    const int slot = std::countr_zero(open);
    if (other.Mate(slot) > slot && !Link(frontier, slot, other.Mate(slot)))
      return false;
  }
  for (unsigned shut = other.closed_slots(); shut != 0; shut &= shut - 1)
    frontier.CloseLike(other, std::countr_zero(shut));
  return true;
}

bool Bucket::Settle(Frontier& frontier, std::size_t option) const {
  const Choice& choice = choices_[option];
  if (!Take(choice, frontier) || !Leave(choice, frontier)) return false;
  frontier.Clear(own_.slot);
  return true;
}

void Bucket::Settle(const TableRow& row, int shift,
                    TableBuilder::Writer& out) const {
  const std::size_t count = row.frontier.Closed(own_.slot) ? 1 : options();
  for (std::size_t option = 0; option < count; ++option) {
    if (Frontier frontier = row.frontier; Settle(frontier, option))
      out.Add({frontier, row.value + weight(option),
               row.choices << shift | option});
  }
}

void Bucket::AppendEdges(int option, std::vector<Edge>& edges) const {
  for (const auto& [next, slot] : later_) {
    if ((choices_.at(option).slots >> slot & 1) != 0)
      edges.push_back({own_.vertex, next});
  }
}

// Only a cycle problem may close a cycle, and only one. Any other fragment is
// then stuck, since it can neither close nor end.
bool Bucket::Link(Frontier& frontier, int a, int b) const {
  if (frontier.Link(a, b)) return true;
  frontier.AddEnds(1);
  return cyclic_ && frontier.ends() == 1;
}

bool Bucket::Take(const Choice& choice, Frontier& frontier) const {
  for (unsigned slots = choice.slots; slots != 0; slots &= slots - 1) {
    const int slot = std::countr_zero(slots);
    if (frontier.Closed(own_.slot) || frontier.Closed(slot) ||
        !Link(frontier, own_.slot, slot)) {
      return false;
    }
  }
  return true;
}

// The vertex's degree is now final. A fixed end must have one edge, and any
// other vertex with one is a free end. An induced path that uses the vertex
// uses none of its neighbours but those that it has edges to.
bool Bucket::Leave(const Choice& choice, Frontier& frontier) const {
  if (!frontier.Used(own_.slot)) return !required_;
  if (frontier.Open(own_.slot)) {
    if (!required_) frontier.AddEnds(1);
    if (cyclic_ || frontier.ends() > most_ends_) return false;
    frontier.Link(own_.slot, Frontier::kEnd);
  } else if (required_ && !cyclic_) {
    return false;
  }
  if (!induced_) return true;
  for (unsigned slots = neighbor_slots_ & ~choice.slots; slots != 0;
       slots &= slots - 1) {
    const int slot = std::countr_zero(slots);
    if (frontier.Used(slot)) return false;
    frontier.Bar(slot);
  }
  return true;
}

}  // namespace bix::elimination
