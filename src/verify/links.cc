#include "verify/links.h"

#include <algorithm>
#include <tuple>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "base/text.h"

namespace bix {
namespace {

class LinkChecker {
 public:
  LinkChecker(const Graph& graph, const Problem& problem,
              std::vector<Vertex> path)
      : graph_(graph),
        problem_(problem),
        links_(graph.links()),
        path_(std::move(path)),
        length_(std::ssize(path_) - (is_cyclic(problem.kind) ? 0 : 1)),
        needs_arcs_(length_ == 2 && is_cyclic(problem.kind) &&
                    !is_trail(problem.kind)) {}

  Verdict Check(std::vector<std::int64_t> edges) const {
    if (std::ssize(edges) != length_)
      return {.fault = Cat("it has ", length_, " steps, but lists ",
                           edges.size(), " edges")};
    Verdict verdict = {.valid = true, .length = length_};
    std::vector<bool> used(links_->size());
    for (std::int64_t i = 0; i < length_; ++i) {
      if (edges[i] < 0 || edges[i] >= std::ssize(*links_))
        return Fault(i, "the graph has no edge ", edges[i]);
      const Link& link = (*links_)[edges[i]];
      if (Ends(i) != std::pair(link.u, link.v) &&
          (link.directed || Ends(i) != std::pair(link.v, link.u)))
        return Fault(i, "edge ", edges[i], " does not lead there");
      if (needs_arcs_ && !link.directed)
        return Fault(i, "a cycle of two takes only arcs, and ", edges[i],
                     " is an edge");
      if (used[edges[i]])
        return Fault(i, "edge ", edges[i], " was already used");
      used[edges[i]] = true;
      verdict.weight += link.weight;
      verdict.cost += link.cost;
    }
    if (verdict.cost > problem_.budget.value_or(verdict.cost)) {
      return {.fault =
                  Cat("it costs ",
                      FormatDecimal(verdict.cost, graph_.cost_decimals()),
                      ", and the budget is ",
                      FormatDecimal(*problem_.budget, graph_.cost_decimals()))};
    }
    verdict.route = {path_, std::move(edges)};
    return verdict;
  }

  // Each step takes the unused link with the highest `merit`. A trail takes an
  // arc before an edge, which a step the other way may need.
  template <class Merit>
  Verdict Choose(Merit merit) const {
    const auto of = [&](std::int64_t edge) {
      return std::pair(merit((*links_)[edge]), -edge);
    };
    absl::flat_hash_map<Key, std::vector<std::int64_t>> unused;
    for (std::int64_t i = 0; i < length_; ++i) {
      for (const bool directed : {false, true})
        unused[KeyOf(Ends(i), directed)];
    }
    for (std::int64_t edge = 0; edge < std::ssize(*links_); ++edge) {
      const Link& link = (*links_)[edge];
      const auto found = unused.find(KeyOf({link.u, link.v}, link.directed));
      if (found != unused.end()) found->second.push_back(edge);
    }
    for (auto& [key, edges] : unused) std::ranges::sort(edges, {}, of);

    std::vector<std::int64_t> chosen;
    for (std::int64_t i = 0; i < length_; ++i) {
      auto& arcs = unused.at(KeyOf(Ends(i), true));
      auto& edges = unused.at(KeyOf(Ends(i), false));
      const bool by_arc =
          !arcs.empty() && (edges.empty() || is_trail(problem_.kind) ||
                            needs_arcs_ || of(arcs.back()) > of(edges.back()));
      auto& choices = by_arc ? arcs : edges;
      if (choices.empty()) return Fault(i, "no unused edge leads there");
      chosen.push_back(choices.back());
      choices.pop_back();
    }
    return Check(std::move(chosen));
  }

 private:
  using Key = std::tuple<Vertex, Vertex, bool>;

  static Key KeyOf(std::pair<Vertex, Vertex> ends, bool directed) {
    if (!directed && ends.first > ends.second)
      std::swap(ends.first, ends.second);
    return {ends.first, ends.second, directed};
  }

  std::pair<Vertex, Vertex> Ends(std::int64_t i) const {
    return {path_[i], path_[(i + 1) % path_.size()]};
  }

  template <class... Parts>
  Verdict Fault(std::int64_t i, const Parts&... parts) const {
    return {.fault = Cat("step ", i + 1, " (", graph_.name(Ends(i).first),
                         " to ", graph_.name(Ends(i).second), "): ", parts...)};
  }

  const Graph& graph_;
  const Problem& problem_;
  const std::shared_ptr<const std::vector<Link>> links_;
  const std::vector<Vertex> path_;
  const std::int64_t length_;
  const bool needs_arcs_;
};

}  // namespace

Verdict CheckLinks(const Graph& graph, const Problem& problem, Route route) {
  const LinkChecker checker(graph, problem, std::move(route.path));
  if (!route.edges.empty()) return checker.Check(std::move(route.edges));
  const Verdict heaviest = checker.Choose(
      [](const Link& link) { return std::pair(link.weight, -link.cost); });
  return heaviest.valid ? heaviest : checker.Choose([](const Link& link) {
    return std::pair(-link.cost, link.weight);
  });
}

}  // namespace bix
