#include "presolve/twins.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <utility>

#include "absl/container/btree_map.h"
#include "absl/container/flat_hash_map.h"
#include "base/random.h"
#include "bix/verify.h"
#include "presolve/unpinning.h"

namespace bix {
namespace {

class Twins final : public Reduction {
 public:
  Twins(const Instance& instance, int edges_per_link)
      : Reduction(instance.graph(), {}),
        instance_(instance),
        edges_per_link_(edges_per_link) {}

  bool built() const { return new_graph_.has_value(); }

  Job Build() {
    for (Job job = Classify(); job.Resume();) co_yield job.effort();
    if (3 * std::ssize(classes_) >= 2 * old_graph_.vertex_count()) co_return;
    // The first links stand for the vertices of the same numbers.
    Multigraph trail = {std::ssize(classes_),
                        std::vector<Link>(old_graph_.vertex_count()), 0};
    absl::flat_hash_map<Followers, Vertex> junctions;
    for (Vertex c = 0; c < std::ssize(classes_); ++c) {
      Followers onward;
      for (Job job = ListOnward(c, onward); job.Resume();)
        co_yield job.effort();
      // Only a fixed last vertex may lead to the junction at which the trail
      // ends.
      if (const auto to = instance_.problem().to;
          to && classes_[c] == std::vector{*to})
        onward = {{kNoVertex, 0}};
      const auto [junction, is_new] =
          junctions.emplace(onward, trail.vertex_count);
      for (const Vertex v : classes_[c])
        trail.links[v] = {c, junction->second, 0, 0, true};
      AddEnds(c, junction->second);
      if (!is_new) continue;
      ++trail.vertex_count;
      for (const auto& [next, weight] : onward) {
        if (next != kNoVertex)
          trail.links.insert(trail.links.end(), classes_[next].size(),
                             {junction->second, next, weight, 0, true});
      }
      if (edges_per_link_ * std::ssize(trail.links) > old_graph_.edge_count())
        co_return;
    }
    Weight room = kMaxTotalWeight;
    if (std::ranges::all_of(trail.links, [&](const Link& link) {
          return (room -= link.weight) >= 0;
        }))
      new_graph_ = Graph::from_multigraph(std::move(trail));
  }

  Route Lift(Route trail) const override {
    Route answer;
    for (const std::int64_t link : trail.edges) {
      if (link < old_graph_.vertex_count())
        answer.path.push_back(static_cast<Vertex>(link));
    }
    TurnToStart(instance_.problem(), answer);
    return verify(old_graph_, instance_.problem(), answer.path).valid ? answer
                                                                      : Route();
  }

 private:
  // The classes that can follow one, in order, each with its heaviest edge.
  using Followers = std::vector<std::pair<Vertex, Weight>>;

  static std::uint64_t Hash(Vertex v, Side side) {
    return Random(v, side).Bits();
  }

  // Twins that are adjacent have the same neighbours once each counts itself. A
  // fixed end has no twin.
  Job Classify() {
    std::vector<std::array<std::uint64_t, 2>> hashes;
    absl::flat_hash_map<std::uint64_t, int> shared;
    for (Vertex v = 0; v < old_graph_.vertex_count(); ++v) {
      const bool fixed =
          v == instance_.problem().from || v == instance_.problem().to;
      std::uint64_t apart = fixed ? Random(v).Bits() : 0;
      std::uint64_t adjacent = apart + 1;
      for (const Side side : {kForward, kBackward}) {
        adjacent += Hash(v, side);
        for (const Vertex next : Onward(old_graph_, side, v)) {
          apart += Hash(next, side) * (2 * instance_.Cost(side, v, next) + 1);
          adjacent += Hash(next, side) + instance_.Cost(side, v, next);
        }
      }
      hashes.push_back({apart, adjacent});
      ++shared[adjacent];
      co_yield 50 + 20 * std::ssize(old_graph_.neighbors(v));
    }
    absl::flat_hash_map<std::uint64_t, Vertex> numbers;
    for (Vertex v = 0; v < old_graph_.vertex_count(); ++v) {
      const auto [found, is_new] = numbers.emplace(
          hashes[v][shared[hashes[v][1]] > 1 ? 1 : 0], std::ssize(classes_));
      if (is_new) classes_.emplace_back();
      classes_[class_of_.emplace_back(found->second)].push_back(v);
    }
  }

  Job ListOnward(Vertex c, Followers& onward) const {
    absl::btree_map<Vertex, Weight> heaviest;
    for (const Vertex v : classes_[c]) {
      for (const Vertex next : old_graph_.successors(v)) {
        Weight& weight = heaviest[class_of_[next]];
        weight = std::max(weight, instance_.Cost(v, next));
      }
      co_yield 20 * std::ssize(old_graph_.successors(v));
    }
    onward.assign(heaviest.begin(), heaviest.end());
  }

  void AddEnds(Vertex c, Vertex junction) {
    const auto [from, to] = instance_.ends();
    problem_.kind = instance_.cyclic() ? Kind::kCircuit : Kind::kTrail;
    if (from ? class_of_[*from] == c : !instance_.cyclic())
      problem_.from_any.push_back(c);
    if (to ? class_of_[*to] == c : !instance_.cyclic())
      problem_.to_any.push_back(junction);
  }

  const Instance& instance_;

  const int edges_per_link_;
  std::vector<std::vector<Vertex>> classes_;
  std::vector<Vertex> class_of_;
};

}  // namespace

bool MayHaveTwins(const Instance& instance, int edges_per_link) {
  const Graph& graph = instance.graph();
  return kScopeOfTwins.Admits(instance.traits()) &&
         graph.edge_count() >= 2 * edges_per_link * graph.vertex_count();
}

Job FindTrailOfTwins(const Instance& instance,
                     std::unique_ptr<Reduction>& trail, int edges_per_link) {
  auto twins = std::make_unique<Twins>(instance, edges_per_link);
  for (Job job = twins->Build(); job.Resume();) co_yield job.effort();
  if (twins->built()) trail = std::move(twins);
}

}  // namespace bix
