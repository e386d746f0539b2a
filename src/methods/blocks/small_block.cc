#include "methods/blocks/small_block.h"

#include <algorithm>
#include <bit>

#include "methods/blocks/tuning.h"

namespace bix::blocks {

void SmallBlock::Load(const Block& block) {
  const Graph& graph = instance_.graph();
  vertices_.assign(1, block.entry);
  vertices_.insert(vertices_.end(), block.members.begin(), block.members.end());
  const auto size = static_cast<int>(vertices_.size());
  std::fill_n(neighbors_.begin(), size, 0);
  std::fill_n(successors_.begin(), size, 0);
  std::fill_n(heaviest_.begin(), size, 0);
  const auto add_step = [&](int from, int to, Value weight) {
    successors_[from] |= Set{1} << to;
    weights_[from][to] = weight;
    heaviest_[to] = std::max(heaviest_[to], weight);
  };
  // The entry may be a hub, so each edge is looked up from its later end.
  for (int i = 1; i < size; ++i) {
    for (int j = 0; j < i; ++j) {
      const Vertex u = vertices_[i];
      const Vertex v = vertices_[j];
      if (size > 2 && !graph.adjacent(u, v)) continue;
      neighbors_[i] |= Set{1} << j;
      neighbors_[j] |= Set{1} << i;
      if (!graph.directed() || graph.leads_to(u, v))
        add_step(i, j, instance_.Cost(u, v));
      if (!graph.directed() || graph.leads_to(v, u))
        add_step(j, i,
                 graph.directed() ? instance_.Cost(v, u) : weights_[i][j]);
    }
  }
  all_heaviest_ = 0;
  for (int i = 0; i < size; ++i) all_heaviest_ += heaviest_[i];
  effort_ = 10 * size * (size + 4);
  most_effort_ = kMostEffortPerVertex * size;
}

Value SmallBlock::BestPath(Gains before, Gains after, Value cutoff) {
  Begin(after, cutoff);
  const Set all = ~Set{0} >> (kMostVertices - vertices_.size());
  for (int first = 0; first < std::ssize(vertices_); ++first) {
    if (before[first] != kNoAnswer)
      Extend(first, all, before[first], all_heaviest_);
  }
  return End();
}

// A cycle is a path from its lowest vertex to one that leads back there. In a
// coil, only the second and the last are next to the first.
Value SmallBlock::BestCycle(bool through_entry, Value cutoff) {
  const auto size = static_cast<int>(vertices_.size());
  std::array<Value, kMostVertices> closing = {};
  Begin(std::span(closing).first(size), cutoff);
  for (int first = 0; first < (through_entry ? 1 : size); ++first) {
    for (int last = 0; last < size; ++last)
      closing[last] = (successors_[last] >> first & 1) != 0
                          ? weights_[last][first]
                          : kNoAnswer;
    most_after_ = heaviest_[first];
    stops_ = instance_.induced() ? neighbors_[first] : 0;
    const Set later = ~Set{0} >> (kMostVertices - size) & ~Set{1} << first;
    path_ = {vertices_[first]};
    for (Set seconds = successors_[first] & later; seconds != 0;
         seconds &= seconds - 1) {
      const int second = std::countr_zero(seconds);
      Extend(second, later, weights_[first][second],
             all_heaviest_ - heaviest_[first]);
    }
  }
  return End();
}

void SmallBlock::Begin(Gains after, Value cutoff) {
  after_ = after;
  most_after_ = std::ranges::max(after);
  stops_ = 0;
  path_.clear();
  best_path_.clear();
  best_ = cutoff;
}

// `room` is at least what the ways into the usable vertices, the head among
// them, can weigh.
void SmallBlock::Extend(int head, Set usable, Value value, Value room) {
  effort_ += 8;
  path_.push_back(vertices_[head]);
  const bool may_end = std::ssize(path_) >= (instance_.cyclic() ? 3 : 2);
  if (may_end && after_[head] != kNoAnswer && value + after_[head] > best_) {
    best_ = value + after_[head];
    best_path_ = path_;
  }
  usable &= ~(Set{1} << head);
  room -= heaviest_[head];
  Set onward =
      may_end && (stops_ >> head & 1) != 0 ? 0 : successors_[head] & usable;
  if (instance_.induced()) usable &= ~neighbors_[head];
  for (; onward != 0 && value + room + most_after_ > best_ && !gave_up();
       onward &= onward - 1) {
    const int next = std::countr_zero(onward);
    Extend(next, usable, value + weights_[head][next], room);
  }
  path_.pop_back();
}

}  // namespace bix::blocks
