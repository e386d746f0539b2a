#include "methods/elimination/sweep.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <utility>

#include "absl/container/flat_hash_set.h"
#include "absl/container/inlined_vector.h"
#include "methods/elimination/frontier.h"
#include "methods/elimination/tuning.h"

namespace bix::elimination {
namespace {

constexpr Effort kEffortPerSkeletonVertex = 150;
constexpr Effort kEffortPerExtension = 60;

constexpr int kMostDegree = 8;
using Skeleton = std::vector<std::vector<Vertex>>;

// The graph without dead ends, and with each corridor as one edge. Those never
// widen a frontier for long. Empty if some vertex has too many neighbours.
Skeleton SkeletonOf(const Graph& graph, std::span<const Vertex> vertices) {
  Skeleton skeleton(graph.vertex_count());
  std::vector<bool> wanted(graph.vertex_count());
  for (const Vertex v : vertices) wanted[v] = true;
  for (const Vertex v : vertices) {
    for (const Vertex next : graph.neighbors(v)) {
      if (wanted[next]) skeleton[v].push_back(next);
      if (skeleton[v].size() > kMostDegree) return {};
    }
  }
  for (std::vector pending(vertices.begin(), vertices.end());
       !pending.empty();) {
    const Vertex v = pending.back();
    pending.pop_back();
    if (skeleton[v].size() > 2) continue;
    const auto ends = std::exchange(skeleton[v], {});
    for (const Vertex end : ends) {
      auto& around = skeleton[end];
      around.erase(std::ranges::find(around, v));
      for (const Vertex other : ends) {
        if (other != end && std::ranges::count(around, other) == 0)
          around.push_back(other);
      }
      pending.push_back(end);
    }
  }
  return skeleton;
}

// Orders one component of a skeleton, by beam search. It prefers narrow
// frontiers, and is drawn across the graph by a slope: the difference between
// the distances from two far corners. In a grid, that gives rows or diagonals.
class SweepSearch {
 public:
  SweepSearch(const Skeleton& skeleton, bool induced, int breadth,
              Random random)
      : skeleton_(skeleton),
        breadth_(breadth),
        random_(random),
        pull_(random_.DrawScale(kPullOfSlope)),
        factors_({1, induced ? 3.0 : 2.0, induced ? 4.0 : 3.0}),
        distance_(skeleton.size()),
        height_(skeleton.size()),
        settled_around_(skeleton.size()) {}

  // Appends nothing if the frontier gets too wide.
  Job Run(Vertex start, std::vector<Vertex>& order) {
    const std::vector<Vertex> members = SetHeights(start);
    co_yield kEffortPerSkeletonVertex* std::ssize(members);
    beginnings_ = {{.frontier = {{members[0], 0}}}};
    steps_.clear();
    for (std::size_t i = 0; i < members.size() && !beginnings_.empty(); ++i)
      co_yield Extend();
    if (beginnings_.empty()) co_return;
    const std::size_t first = order.size();
    for (int step = beginnings_[0].step; step >= 0;
         step = steps_[step].previous)
      order.push_back(steps_[step].vertex);
    std::ranges::reverse(std::span(order).subspan(first));
  }

 private:
  struct Waiting {
    Vertex vertex;
    // Which of its neighbours are settled.
    unsigned settled;
  };
  struct Beginning {
    absl::InlinedVector<Waiting, Frontier::kSlots> frontier;
    double shapes = 1;
    double cost = 0;
    double height = 0;
    // Of the set of its vertices.
    std::uint64_t hash = 0;
    int step = -1;
  };
  struct Extension {
    double score;
    double shapes;
    int beginning;
    int member;
  };
  struct Step {
    Vertex vertex;
    int previous;
  };

  // Nearest first.
  std::vector<Vertex> MeasureFrom(Vertex start) {
    for (const Vertex v : reached_) distance_[v] = 0;
    reached_ = {start};
    distance_[start] = 1;
    for (std::size_t i = 0; i < reached_.size(); ++i) {
      for (const Vertex next : skeleton_[reached_[i]]) {
        if (distance_[next] > 0) continue;
        distance_[next] = distance_[reached_[i]] + 1;
        reached_.push_back(next);
      }
    }
    return reached_;
  }

  // Returns the component, lowest first.
  std::vector<Vertex> SetHeights(Vertex start) {
    std::vector<Vertex> members = MeasureFrom(start);
    const auto count = static_cast<double>(members.size());
    for (const Vertex v : members) height_[v] = 0;
    for (const double sign : {1.0, -1.0}) {
      MeasureFrom(
          MeasureFrom(members[random_.Below(std::ssize(members))]).back());
      // Ties go by the sum of the distances.
      for (const Vertex v : members)
        height_[v] += (sign + 0.25 / count) * distance_[v];
    }
    std::ranges::stable_sort(members, {}, [&](Vertex v) { return height_[v]; });
    for (double rank = 0; const Vertex v : members)
      height_[v] = rank++ / std::sqrt(count);
    return members;
  }

  double Factor(unsigned settled) const {
    return factors_[std::min(std::popcount(settled), 2)];
  }

  Effort Extend() {
    std::vector<Extension> extensions;
    for (int i = 0; i < std::ssize(beginnings_); ++i) Score(i, extensions);
    std::ranges::stable_sort(extensions, {}, &Extension::score);
    std::vector<Beginning> longer;
    absl::flat_hash_set<std::uint64_t> seen;
    for (const Extension& extension : extensions) {
      if (std::ssize(longer) == breadth_) break;
      const Beginning& from = beginnings_[extension.beginning];
      const std::uint64_t hash =
          from.hash ^ Random(from.frontier[extension.member].vertex).Bits();
      if (!seen.insert(hash).second) continue;
      Beginning next = Extended(from, extension);
      next.hash = hash;
      if (next.frontier.size() < Frontier::kSlots - 1)
        longer.push_back(std::move(next));
    }
    beginnings_ = std::move(longer);
    return kEffortPerExtension * std::ssize(extensions) +
           kEffortPerSkeletonVertex * std::ssize(seen);
  }

  void Score(int number, std::vector<Extension>& extensions) {
    const Beginning& from = beginnings_[number];
    for (const auto [v, settled] : from.frontier) settled_around_[v] = settled;
    for (int member = 0; member < std::ssize(from.frontier); ++member) {
      const auto [v, settled] = from.frontier[member];
      double shapes = from.shapes / Factor(settled);
      for (std::size_t i = 0; i < skeleton_[v].size(); ++i) {
        const unsigned around = settled_around_[skeleton_[v][i]];
        if ((settled >> i & 1) == 0)
          shapes *= Factor(2 * around + 1) / Factor(around);
      }
      extensions.push_back({std::log(from.cost + kStepsForeseen * shapes) +
                                pull_ * (from.height + height_[v]),
                            shapes, number, member});
    }
    for (const auto [v, settled] : from.frontier) settled_around_[v] = 0;
  }

  Beginning Extended(Beginning next, const Extension& extension) {
    const auto [v, settled] = next.frontier[extension.member];
    next.frontier.erase(next.frontier.begin() + extension.member);
    for (std::size_t i = 0; i < skeleton_[v].size(); ++i) {
      if ((settled >> i & 1) != 0) continue;
      const Vertex later = skeleton_[v][i];
      auto* waiting = std::ranges::find(next.frontier, later, &Waiting::vertex);
      if (waiting == next.frontier.end())
        waiting = &next.frontier.emplace_back(Waiting{later, 0});
      const auto& around = skeleton_[later];
      waiting->settled |= 1U << (std::ranges::find(around, v) - around.begin());
    }
    next.cost += next.shapes = extension.shapes;
    next.height += height_[v];
    steps_.push_back({v, next.step});
    next.step = static_cast<int>(steps_.size()) - 1;
    return next;
  }

  const Skeleton& skeleton_;
  const int breadth_;
  Random random_;
  const double pull_;
  // The shapes of a slot with no settled neighbour, with one, and with more.
  const std::array<double, 3> factors_;
  std::vector<int> distance_;
  std::vector<Vertex> reached_;
  std::vector<double> height_;
  std::vector<unsigned> settled_around_;
  std::vector<Beginning> beginnings_;
  std::vector<Step> steps_;
};

// Gives out slots along an order, and settles each dead end and corridor as
// soon as it is reached.
class SweepBuilder {
 public:
  SweepBuilder(const Graph& graph, std::span<const Vertex> vertices,
               const Skeleton& skeleton, double growth)
      : graph_(graph),
        skeleton_(skeleton),
        growth_(growth),
        slots_(graph.vertex_count(), kSettled) {
    for (const Vertex v : vertices) slots_[v] = kUnreached;
  }

  bool Settled(Vertex v) const { return slots_[v] == kSettled; }
  EliminationOrder& order() { return order_; }

  // Returns false if the slots run out.
  bool Add(Vertex start) {
    for (std::vector pending = {start}; !pending.empty();) {
      const Vertex v = pending.back();
      pending.pop_back();
      if (!Reach(v)) return false;
      for (const Vertex next : graph_.neighbors(v)) {
        if (slots_[next] == kUnreached && skeleton_[next].empty())
          pending.push_back(next);
        if (!Reach(next)) return false;
      }
      Settle(v);
    }
    return true;
  }

 private:
  static constexpr int kSettled = -2;
  static constexpr int kUnreached = -1;

  bool Reach(Vertex v) {
    if (slots_[v] != kUnreached) return true;
    slots_[v] = std::countr_one(taken_);
    taken_ |= 1U << slots_[v];
    return slots_[v] < Frontier::kSlots;
  }

  void Settle(Vertex v) {
    const int slot = std::exchange(slots_[v], kSettled);
    taken_ &= ~(1U << slot);
    const double cost =
        kEffortPerTable +
        kEffortPerState * std::pow(growth_, std::popcount(taken_));
    order_.cost += cost;
    const auto next = static_cast<int>(order_.entries.size()) + 1;
    order_.entries.push_back({v, slot,
                              taken_ == 0 ? EliminationOrder::kLast : next,
                              EliminationOrder::UnitsOf(cost)});
  }

  const Graph& graph_;
  const Skeleton& skeleton_;
  const double growth_;
  std::vector<int> slots_;
  unsigned taken_ = 0;
  EliminationOrder order_ = {.cost = 0};
};

}  // namespace

Job TrySweep(const Instance& instance, std::span<const Vertex> vertices,
             double growth, int breadth, Random random,
             EliminationOrder& found) {
  const Graph& graph = instance.graph();
  const Skeleton skeleton = SkeletonOf(graph, vertices);
  co_yield kEffortPerSkeletonVertex* graph.vertex_count();
  if (skeleton.empty()) co_return;
  SweepSearch search(skeleton, instance.induced(), breadth, random);
  SweepBuilder builder(graph, vertices, skeleton, growth);
  for (const Vertex start : vertices) {
    if (skeleton[start].empty() || builder.Settled(start)) continue;
    std::vector<Vertex> order;
    for (Job job = search.Run(start, order); job.Resume();)
      co_yield job.effort();
    if (order.empty()) co_return;
    for (const Vertex v : order) {
      if (!builder.Add(v)) co_return;
      co_yield kEffortPerSkeletonVertex;
    }
  }
  // Some components have no skeleton.
  for (const Vertex v : vertices) {
    if (!builder.Settled(v) && !builder.Add(v)) co_return;
  }
  found = std::move(builder.order());
}

}  // namespace bix::elimination
