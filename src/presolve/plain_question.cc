#include "presolve/plain_question.h"

#include <algorithm>
#include <utility>

#include "bix/error.h"
#include "graph/edges.h"
#include "graph/question.h"

namespace bix {
namespace {

Value MoreThanAnyAnswer(const Graph& graph) {
  Value sum = 1;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    sum += graph.vertex_weight(v);
    if (!graph.neighbors(v).empty())
      sum += graph.weighted() ? std::ranges::max(graph.weights(v)) : 1;
  }
  return sum;
}

}  // namespace

std::unique_ptr<PlainQuestion> PlainQuestion::Of(const Graph& graph,
                                                 const Problem& problem) {
  if (!IsExtended(graph, problem) || !kScope.Admits(TraitsOf(graph, problem)))
    return nullptr;
  const Value bonus = MoreThanAnyAnswer(graph);
  if (bonus > kMaxTotalWeight / 2 / (std::ssize(problem.via) + 1))
    return nullptr;
  try {
    return std::make_unique<PlainQuestion>(graph, problem, bonus);
  } catch (const InputError&) {
    return nullptr;
  }
}

PlainQuestion::PlainQuestion(const Graph& graph, const Problem& problem,
                             Value bonus)
    : ExactReduction(
          graph, {problem.kind, problem.from, problem.to, problem.conflicts}),
      old_count_(graph.vertex_count()),
      new_count_(old_count_) {
  const bool has_gains = graph.has_vertex_weights() || !problem.via.empty();
  std::vector<Value> gains(old_count_);
  for (Vertex v = 0; v < old_count_; ++v) gains[v] = graph.vertex_weight(v);
  for (const Vertex v : problem.via) gains[v] += bonus;
  scale_ = {has_gains ? 2 : 1, 2 * bonus * std::ssize(problem.via)};

  std::vector<Edge> edges = EdgesOf(graph);
  for (auto& [u, v, weight] : edges)
    weight = scale_.factor * weight + gains[u] + gains[v];
  for (const Side side : {kForward, kBackward}) {
    if (is_cyclic(problem.kind)) break;
    const std::optional<Vertex> fixed =
        side == kForward ? problem.from : problem.to;
    const std::vector<Vertex>& choices =
        side == kForward ? problem.from_any : problem.to_any;
    if (fixed) {
      scale_.offset -= gains[*fixed];
    } else if (!choices.empty() || has_gains) {
      AddHub(side, choices.empty() ? Unblocked(graph) : choices, gains, edges);
    }
  }
  new_graph_ = has_gains ? (graph.directed() ? Graph::from_weighted_arcs
                                             : Graph::from_weighted_edges)(
                               new_count_, std::move(edges), 0, {})
                         : GraphLike(graph, new_count_, std::move(edges));
}

// Each new edge counts as one of weight 1. So an unweighted graph stays so, and
// a path that ends before it reaches an old vertex falls below the offset.
void PlainQuestion::AddHub(Side side, std::vector<Vertex> choices,
                           const std::vector<Value>& gains,
                           std::vector<Edge>& edges) {
  const Vertex hub = new_count_++;
  (side == kForward ? problem_.from : problem_.to) = hub;
  const auto add = [&](Vertex outer, Vertex inner, Value gain) {
    if (side == kBackward) std::swap(outer, inner);
    edges.push_back({outer, inner, scale_.factor + gain});
  };
  const bool subdivided = is_induced(problem_.kind);
  for (const Vertex v : choices) {
    const Vertex outer = subdivided ? new_count_++ : hub;
    if (subdivided) add(hub, outer, 0);
    add(outer, v, gains[v]);
  }
  scale_.offset += scale_.factor * (subdivided ? 2 : 1);
  choices_[side] = std::move(choices);
}

Route PlainQuestion::Lower(Route answer) const {
  std::vector<Vertex>& path = answer.path;
  for (const Side side : {kBackward, kForward}) {
    const std::vector<Vertex>& choices = choices_[side];
    if (!choices.empty()) {
      const Vertex hub = *(side == kForward ? problem_.from : problem_.to);
      const auto place =
          std::ranges::lower_bound(choices, path.back()) - choices.begin();
      if (is_induced(problem_.kind))
        path.push_back(hub + 1 + static_cast<Vertex>(place));
      path.push_back(hub);
    }
    std::ranges::reverse(path);
  }
  return answer;
}

Route PlainQuestion::Lift(Route answer) const {
  std::erase_if(answer.path, [&](Vertex v) { return v >= old_count_; });
  return answer;
}

}  // namespace bix
