#include "presolve/two_cycles.h"

#include <algorithm>
#include <cstdint>
#include <utility>

#include "absl/container/flat_hash_map.h"
#include "absl/container/flat_hash_set.h"
#include "graph/question.h"

namespace bix {
namespace {

class PairFinder {
 public:
  PairFinder(const Graph& graph, const Problem& problem,
             const UserExtension* extension, bool only_best)
      : only_best_(only_best),
        graph_(graph),
        problem_(problem),
        extension_(extension),
        firsts_(Choices(problem.from, problem.from_any)),
        via_(Choices({}, problem.via)) {
    for (const auto [earlier, later] : problem.conflicts)
      conflicts_.insert(std::minmax(earlier, later));
  }

  TwoCycles AmongVertices() {
    for (Vertex u = 0; u < graph_.vertex_count(); ++u) {
      for (const Vertex v : graph_.successors(u)) {
        if (const auto weight = u < v ? graph_.two_cycle(u, v) : std::nullopt)
          Consider({{u, v}}, *weight);
      }
    }
    return std::move(best_);
  }

  TwoCycles AmongLinks() {
    const auto links = graph_.links();
    absl::flat_hash_map<std::pair<Vertex, Vertex>, std::vector<std::int64_t>>
        earlier;
    for (std::int64_t back = 0; back < std::ssize(*links); ++back) {
      const auto& [v, u, weight, cost, directed] = (*links)[back];
      if (!directed || !graph_.two_cycle(u, v)) continue;
      for (const std::int64_t out : earlier[{u, v}]) {
        if ((*links)[out].cost + cost <= *problem_.budget)
          Consider({{u, v}, {out, back}}, (*links)[out].weight + weight);
      }
      earlier[{v, u}].push_back(back);
    }
    return std::move(best_);
  }

 private:
  bool Fits(const Route& route, Value value) const {
    return std::ranges::mismatch(problem_.prefix, route.path).in1 ==
               problem_.prefix.end() &&
           (firsts_.empty() ||
            std::ranges::binary_search(firsts_, route.path[0])) &&
           (extension_ == nullptr || extension_->Accepts(route.path, value));
  }

  void Consider(Route route, Weight of_arcs) {
    const Vertex u = route.path[0];
    const Vertex v = route.path[1];
    const Value value =
        of_arcs + graph_.vertex_weight(u) + graph_.vertex_weight(v);
    if ((only_best_ && value < best_.value) ||
        conflicts_.contains(std::pair<Vertex, Vertex>(std::minmax(u, v))) ||
        !std::ranges::all_of(
            via_, [&](Vertex each) { return each == u || each == v; }))
      return;
    if (!Fits(route, value)) {
      std::ranges::reverse(route.path);
      std::ranges::reverse(route.edges);
      if (!Fits(route, value)) return;
    }
    if (only_best_ && value > best_.value) best_.routes.clear();
    best_.value = std::max(best_.value, value);
    best_.routes.push_back(std::move(route));
  }

  const bool only_best_;
  const Graph& graph_;
  const Problem& problem_;
  const UserExtension* const extension_;
  const std::vector<Vertex> firsts_;
  const std::vector<Vertex> via_;
  absl::flat_hash_set<std::pair<Vertex, Vertex>> conflicts_;
  TwoCycles best_;
};

}  // namespace

TwoCycles TwoCycles::Of(const Graph& graph, const Problem& problem,
                        const UserExtension* extension, bool only_best) {
  if (!problem.two_cycles || problem.max_length.value_or(2) < 2 ||
      !HasTwoCycles(graph, problem.kind))
    return {};
  PairFinder finder(graph, problem, extension, only_best);
  return problem.budget ? finder.AmongLinks() : finder.AmongVertices();
}

}  // namespace bix
