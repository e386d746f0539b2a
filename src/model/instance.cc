#include "model/instance.h"

#include <algorithm>
#include <bit>

#include "base/text.h"
#include "bix/error.h"
#include "graph/code_options.h"

namespace bix {
namespace {

void CheckExists(const Graph& graph, Vertex v) {
  if (v < 0 || v >= graph.vertex_count()) {
    throw InputError(Cat("the graph has no vertex ", v));
  }
}

void CheckEnd(const Graph& graph, std::optional<Vertex> end) {
  if (!end) return;
  CheckExists(graph, *end);
  if (graph.blocked(*end))
    throw InputError(Cat("vertex ", *end, " is blocked"));
}

}  // namespace

Instance::Instance(const Graph& graph, const Problem& problem)
    : graph_(graph), problem_(problem) {
  CheckCodeOptions(graph, problem);
  CheckEnd(graph, problem.from);
  CheckEnd(graph, problem.to);
  if (cyclic() && problem.to) {
    throw InputError(
        "a cycle has no last vertex; use --from for one that it passes "
        "through");
  }
  for (Vertex v = 0; graph.weighted() && v < graph.vertex_count(); ++v) {
    weighted_ =
        weighted_ || std::ranges::any_of(graph.successors(v), [&](Vertex w) {
          return graph.weight(v, w) != 1;
        });
  }
  for (const auto& [earlier, later] : problem.conflicts) {
    CheckExists(graph, earlier);
    CheckExists(graph, later);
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

Value Instance::RoundedDown(Value bound) const {
  const bool is_cube = graph_.dimension() > 0;
  if ((!is_cube && graph_.rows() == 0) || free_ends() > 0 || bound < 0)
    return bound;
  const auto colour = [&](Vertex v) {
    return is_cube ? std::popcount<unsigned>(v)
                   : v / graph_.columns() + v % graph_.columns();
  };
  const int parity =
      cyclic() ? 0 : colour(*problem_.from) + colour(*problem_.to);
  return bound - (bound + parity) % 2;
}

Value Instance::ValueOf(std::span<const Vertex> path) const {
  Value value = cyclic() ? Cost(path.back(), path.front()) : 0;
  for (std::size_t i = 1; i < path.size(); ++i) {
    value += Cost(path[i - 1], path[i]);
  }
  return value;
}

}  // namespace bix
