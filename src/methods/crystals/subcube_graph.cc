#include "methods/crystals/subcube_graph.h"

#include <algorithm>
#include <bit>

#include "model/gap.h"

namespace bix::crystals {

SubcubeGraph::SubcubeGraph(std::span<const Twist> twists,
                           std::span<const Snake> snakes, Vertex dimensions,
                           Vertex centre, std::span<const Vertex> frozen)
    : dimensions_(dimensions),
      corner_(centre & ~dimensions),
      size_(1 << std::popcount<unsigned>(dimensions)),
      barred_(size_) {
  for (Vertex v = 0; std::ssize(names_) < size_;
       v = (v - dimensions) & dimensions)
    names_.push_back(v | corner_);
  for (const Snake& snake : snakes) AddSnake(snake, frozen);
  AddEdges(twists);
}

Vertex SubcubeGraph::Local(Vertex v) const {
  Vertex local = 0;
  int place = 0;
  for (Vertex rest = dimensions_; rest != 0; rest &= rest - 1)
    local |= ((v & rest & -rest) != 0 ? 1 : 0) << place++;
  return local;
}

void SubcubeGraph::AddSnake(const Snake& snake,
                            std::span<const Vertex> frozen) {
  const auto away = [&](Vertex v) {
    return static_cast<unsigned>((v ^ corner_) & ~dimensions_);
  };
  const auto ice = std::ranges::search(snake, frozen);
  const auto stays = [&](Snake::const_iterator place) {
    return away(*place) != 0 || (ice.begin() <= place && place < ice.end());
  };
  for (auto first = snake.begin(); first != snake.end();) {
    if (!stays(first)) {
      start_.push_back(Local(*first++));
      continue;
    }
    auto end = first;
    while (end != snake.end() && stays(end)) ++end;
    const Vertex before = first != snake.begin() ? Local(first[-1]) : kNoVertex;
    const Vertex after = end != snake.end() ? Local(*end) : kNoVertex;
    const auto bar = [&](Vertex v) { barred_[v] = v != before && v != after; };
    for (const Vertex v : std::span(first, end)) {
      if ((away(v) & (away(v) - 1)) != 0) continue;
      bar(Local(v));
      for (Vertex bit = 1; bit < size_ && away(v) == 0; bit *= 2)
        bar(Local(v) ^ bit);
    }
    const auto own = static_cast<Vertex>(names_.size());
    const bool single = end - first == 1;
    outside_.push_back({{first, single ? end : end - 1},
                        single ? std::max(before, after) : before,
                        single ? kNoVertex : own + 1});
    names_.push_back(*first);
    if (!single) {
      outside_.push_back({{end - 1, end}, after, own});
      names_.push_back(end[-1]);
    }
    for (Vertex v = own; v < std::ssize(names_); ++v) start_.push_back(v);
    first = end;
  }
}

void SubcubeGraph::AddEdges(std::span<const Twist> twists) {
  // Two edges between the same vertices already forbid choosing both.
  std::vector<Twist> distinct;
  for (const Twist& twist : twists) {
    if (std::ranges::count(distinct, twist) < 2) distinct.push_back(twist);
  }
  std::vector<std::pair<Vertex, Vertex>> links;
  links.reserve(outside_.size());
  for (Vertex i = 0; i < std::ssize(outside_); ++i)
    links.emplace_back(outside_[i].inside, size_ + i);
  std::ranges::sort(links);
  auto link = std::ranges::lower_bound(links, std::pair(0, 0));

  for (Vertex v = 0; v < size_; ++v) {
    const auto add = [&](Vertex next) {
      if (!barred_[v] && !barred_[next]) graph_.targets.push_back(next);
    };
    for (Vertex bit = 1; bit < size_; bit *= 2) add(v ^ bit);
    for (const Twist& twist : distinct) add(Local(twist(names_[v])));
    for (; link != links.end() && link->first == v; ++link)
      graph_.targets.push_back(link->second);
    graph_.EndList();
  }
  for (const Outside& end : outside_) {
    for (const Vertex next : {end.inside, end.other_end}) {
      if (next != kNoVertex) graph_.targets.push_back(next);
    }
    graph_.EndList();
    graph_.stretches.push_back(static_cast<int>(end.vertices.size()));
  }
}

Snake SubcubeGraph::Expand(std::span<const Vertex> walk) const {
  Snake snake;
  for (std::size_t i = 0; i < walk.size(); ++i) {
    if (walk[i] < size_) {
      if (!barred_[walk[i]]) snake.push_back(names_[walk[i]]);
      continue;
    }
    const Outside& end = outside_[walk[i] - size_];
    // Only the first end of a stretch stands for more than itself.
    const bool forwards = i + 1 < walk.size() && walk[i + 1] == end.other_end;
    if (forwards) {
      snake.insert(snake.end(), end.vertices.begin(), end.vertices.end());
    } else {
      snake.insert(snake.end(), end.vertices.rbegin(), end.vertices.rend());
    }
  }
  return snake;
}

}  // namespace bix::crystals
