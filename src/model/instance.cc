#include "model/instance.h"

#include <algorithm>
#include <bit>

#include "base/text.h"
#include "bix/error.h"
#include "graph/question.h"

namespace bix {
namespace {

void CheckExists(const Graph& graph, Vertex v) {
  if (v < 0 || v >= graph.vertex_count()) {
    throw InputError(Cat("the graph has no vertex ", v));
  }
}

void CheckUsable(const Graph& graph, const std::vector<Vertex>& vertices) {
  for (const Vertex v : vertices) {
    CheckExists(graph, v);
    if (graph.blocked(v)) throw InputError(Cat("vertex ", v, " is blocked"));
  }
}

}  // namespace

void CheckProblem(const Graph& graph, const Problem& problem) {
  CheckQuestion(graph, problem);
  CheckUsable(graph, Choices(problem.from, problem.from_any));
  CheckUsable(graph, Choices(problem.to, problem.to_any));
  CheckUsable(graph, problem.via);
  if (is_cyclic(problem.kind) && (problem.to || !problem.to_any.empty())) {
    throw InputError(
        "a cycle has no last vertex; use --from for one that it passes "
        "through");
  }
  for (const auto& [earlier, later] : problem.conflicts) {
    CheckExists(graph, earlier);
    CheckExists(graph, later);
  }
}

Instance::Instance(const Graph& graph, Problem problem, ValueScale scale)
    : graph_(graph), problem_(std::move(problem)), scale_(scale) {
  problem_.two_cycles = false;
  CheckProblem(graph, problem_);
  if (IsExtended(graph, problem_)) link_graph_.emplace(graph, problem_);
  traits_ = TraitsOf(graph, problem_);
  weighted_ = (traits_ & trait::kWeights) != 0;
  // The graph's own edges leave out loops, and all but the heaviest repeat.
  for (int number = 0; link_graph_ && number < link_graph_->link_count();
       ++number)
    traits_ |= TraitsOf(link_graph_->link(number).weight);
  for (const auto& [earlier, later] : problem_.conflicts) {
    if (earlier == later) continue;
    for (auto& lists : ruled_out_) lists.resize(graph.vertex_count());
    ruled_out_[kForward][earlier].push_back(later);
    ruled_out_[kBackward][later].push_back(earlier);
    if (cyclic()) {
      ruled_out_[kForward][later].push_back(earlier);
      ruled_out_[kBackward][earlier].push_back(later);
    }
  }
  for (auto& lists : ruled_out_) {
    for (std::vector<Vertex>& list : lists) {
      std::ranges::sort(list);
      list.erase(std::unique(list.begin(), list.end()), list.end());
    }
  }
}

int Instance::free_ends() const {
  if (cyclic()) return 0;
  return (problem_.from ? 0 : 1) + (problem_.to ? 0 : 1);
}

bool Instance::on_symmetric_cube() const {
  return on_whole_cube() && !(problem_.from && problem_.to);
}

std::optional<int> Instance::distance() const {
  if (graph_.dimension() == 0 || !problem_.from || !problem_.to)
    return std::nullopt;
  return std::popcount<unsigned>(*problem_.from ^ *problem_.to);
}

// Cubes and grids are bipartite, so a cycle is even, and two fixed ends settle
// a path's parity.
Value Instance::RoundedDown(Value bound, bool by_parity) const {
  if (bound < scale_.least()) return kNoAnswer;
  bound -= (bound - scale_.offset) % scale_.factor;
  if (bound < 0) return kNoAnswer;
  const bool is_cube = graph_.dimension() > 0;
  if (!by_parity || (!is_cube && graph_.rows() == 0)) return bound;
  const auto colour = [&](Vertex v) {
    return is_cube ? std::popcount<unsigned>(v)
                   : v / graph_.columns() + v % graph_.columns();
  };
  const int parity =
      cyclic() ? 0 : colour(*problem_.from) + colour(*problem_.to);
  return bound - (bound + parity) % 2;
}

Value Instance::ValueOf(std::span<const Vertex> path) const {
  if (link_graph_) return link_graph_->ValueOf(path);
  Value value = cyclic() ? Cost(path.back(), path.front()) : 0;
  for (std::size_t i = 1; i < path.size(); ++i) {
    value += Cost(path[i - 1], path[i]);
  }
  return value;
}

bool Instance::StandsAlone(Vertex v) const {
  if (cyclic() || graph_.blocked(v)) return false;
  if (!link_graph_)
    return problem_.from.value_or(v) == v && problem_.to.value_or(v) == v;
  return link_graph_->IsEnd(kForward, v) && link_graph_->IsEnd(kBackward, v) &&
         link_graph_->required().size() == (link_graph_->IsRequired(v) ? 1 : 0);
}

std::vector<Vertex> Instance::Pack(const Route& route) const {
  return link_graph_ ? link_graph_->Pack(route) : route.path;
}

Route Instance::Unpack(std::vector<Vertex> answer) const {
  if (!link_graph_) return {std::move(answer)};
  if (answer.empty() || !link_graph_->IsWalk(answer)) return {};
  Route route = link_graph_->Unpack(answer);
  if (!uses_links(problem_)) route.edges.clear();
  return route;
}

}  // namespace bix
