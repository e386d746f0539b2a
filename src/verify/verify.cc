// The verifier reads the graph and nothing else of the solver's, so that no
// fault in the search can hide here too.
#include "bix/verify.h"

#include <algorithm>
#include <bit>
#include <vector>

#include "base/text.h"
#include "graph/code_options.h"

namespace bix {
namespace {

// Walks the path once. Step i goes from path[i - 1] to path[i].
class Checker {
 public:
  Checker(const Graph& graph, const Problem& problem,
          std::span<const Vertex> path)
      : graph_(graph),
        problem_(problem),
        path_(path),
        position_(graph.vertex_count(), kAbsent) {}

  std::string FirstStepFault() {
    for (std::int64_t i = 0; i < std::ssize(path_); ++i) {
      if (std::string fault = StepFault(i); !fault.empty()) return fault;
      position_[path_[i]] = i;
    }
    return "";
  }

  std::string FirstFault() {
    if (path_.empty()) return "the solution has no vertices";
    if (std::string fault = FirstStepFault(); !fault.empty()) return fault;
    const std::string fault =
        is_cyclic(problem_.kind) ? CycleFault() : EndFault();
    return fault.empty() ? ConflictFault() : fault;
  }

 private:
  static constexpr std::int64_t kAbsent = -1;

  bool Exists(Vertex v) const { return v >= 0 && v < graph_.vertex_count(); }
  std::string Name(Vertex v) const {
    return Exists(v) ? graph_.name(v) : Cat(v);
  }
  std::int64_t Position(Vertex v) const {
    return Exists(v) ? position_[v] : kAbsent;
  }

  const char* WhyNoStep(Vertex u, Vertex v) const {
    return graph_.adjacent(u, v) ? "the arc goes the other way"
                                 : "they are not adjacent";
  }

  std::string StepFault(std::int64_t i) const {
    const Vertex v = path_[i];
    const auto fault = [&](const auto&... parts) {
      return i == 0 ? Cat("at the start: ", parts...)
                    : Cat("step ", i, " (", Name(path_[i - 1]), " to ", Name(v),
                          "): ", parts...);
    };
    if (!Exists(v)) return fault("the graph has no vertex ", v);
    if (graph_.blocked(v)) return fault(Name(v), " is blocked");
    if (i > 0 && !graph_.leads_to(path_[i - 1], v))
      return fault(WhyNoStep(path_[i - 1], v));
    if (position_[v] != kAbsent) {
      return fault(Name(v), " was already visited at step ", position_[v]);
    }
    if (!is_induced(problem_.kind)) return "";
    const bool closes = is_cyclic(problem_.kind) && i + 1 == std::ssize(path_);
    for (const Vertex other : graph_.neighbors(v)) {
      const std::int64_t j = position_[other];
      if (j == kAbsent || j == i - 1 || (closes && j == 0)) continue;
      return fault(Name(v), " is adjacent to ", Name(other),
                   ", visited at step ", j);
    }
    return "";
  }

  std::string CycleFault() const {
    if (path_.size() < 3) return "a cycle needs at least three vertices";
    if (!graph_.leads_to(path_.back(), path_.front())) {
      return Cat("step ", path_.size(), " (", Name(path_.back()), " to ",
                 Name(path_.front()),
                 "): ", WhyNoStep(path_.back(), path_.front()),
                 ", so the cycle does not close");
    }
    if (problem_.from && Position(*problem_.from) == kAbsent) {
      return Cat("the cycle does not pass through ", Name(*problem_.from));
    }
    return "";
  }

  std::string EndFault() const {
    if (problem_.from && path_.front() != *problem_.from) {
      return Cat("the path starts at ", Name(path_.front()), ", not at ",
                 Name(*problem_.from));
    }
    if (problem_.to && path_.back() != *problem_.to) {
      return Cat("the path ends at ", Name(path_.back()), ", not at ",
                 Name(*problem_.to));
    }
    return "";
  }

  std::string ConflictFault() const {
    std::string fault;
    std::int64_t first = std::ssize(path_);
    for (const auto& [earlier, later] : problem_.conflicts) {
      const std::int64_t i = Position(earlier);
      const std::int64_t j = Position(later);
      if (i == kAbsent || j == kAbsent || i == j) continue;
      if ((i < j || is_cyclic(problem_.kind)) && std::max(i, j) < first) {
        first = std::max(i, j);
        fault = Cat("step ", first, ": ", Name(later), " may not come after ",
                    Name(earlier));
      }
    }
    return fault;
  }

  const Graph& graph_;
  const Problem& problem_;
  std::span<const Vertex> path_;
  std::vector<std::int64_t> position_;
};

// For a snake or coil in a cube. Each vertex is held against all earlier ones,
// or against all that are near it, whichever are fewer.
std::string SpreadFault(const Graph& cube, const Problem& problem,
                        std::span<const Vertex> path) {
  std::vector<Vertex> near;
  for (Vertex offset = 1; offset < cube.vertex_count(); ++offset) {
    if (std::popcount<unsigned>(offset) < problem.spread)
      near.push_back(offset);
  }
  std::vector<int> position(cube.vertex_count(), -1);
  const auto size = static_cast<int>(path.size());
  for (int i = 0; i < size; position[path[i]] = i, ++i) {
    const bool by_place = std::ssize(near) < i;
    for (int k = 0; k < (by_place ? std::ssize(near) : i); ++k) {
      const int j = by_place ? position[path[i] ^ near[k]] : k;
      if (j < 0) continue;
      const int steps =
          is_cyclic(problem.kind) ? std::min(i - j, size - (i - j)) : i - j;
      const int bits = std::popcount<unsigned>(path[i] ^ path[j]);
      if (bits < std::min(steps, problem.spread)) {
        return Cat("step ", i, ": ", path[i], " is ", steps, " steps from ",
                   path[j], ", but differs in only ", bits,
                   " bits, and the spread is ", problem.spread);
      }
    }
  }
  return "";
}

std::string SymmetryFault(std::span<const Vertex> coil) {
  const std::size_t half = coil.size() / 2;
  for (std::size_t i = 1; i < half; ++i) {
    if ((coil[i - 1] ^ coil[i]) != (coil[half + i - 1] ^ coil[half + i]))
      return Cat("steps ", i, " and ", half + i,
                 " flip different bits, so the coil is not symmetric");
  }
  return "";
}

}  // namespace

Verdict verify(const Graph& graph, const Problem& problem,
               std::span<const Vertex> path) {
  CheckCodeOptions(graph, problem);
  Verdict verdict;
  verdict.fault = Checker(graph, problem, path).FirstFault();
  if (verdict.fault.empty() && problem.spread > 2)
    verdict.fault = SpreadFault(graph, problem, path);
  if (verdict.fault.empty() && problem.symmetric)
    verdict.fault = SymmetryFault(path);
  verdict.valid = verdict.fault.empty();
  if (!verdict.valid) return verdict;
  verdict.length = std::ssize(path) - (is_cyclic(problem.kind) ? 0 : 1);
  for (std::int64_t i = 0; i < verdict.length; ++i) {
    verdict.weight += graph.weight(path[i], path[(i + 1) % path.size()]);
  }
  return verdict;
}

Verdict verify_solution(const Graph& graph, const Problem& problem,
                        const Solution& solution) {
  std::vector<Vertex> path = solution.path;
  if (!solution.fault.empty()) {
    const std::string earlier = Checker(graph, problem, path).FirstStepFault();
    return {.fault = earlier.empty() ? solution.fault : earlier};
  }
  if (solution.closed && !is_cyclic(problem.kind)) path.push_back(path.front());
  Verdict verdict = verify(graph, problem, path);
  if (!verdict.valid) return verdict;
  if (solution.contradictory) {
    return {.fault = "the transitions and the vertices are different walks"};
  }
  if (solution.length && *solution.length != verdict.length) {
    return {.fault = Cat("the file says that the length is ", *solution.length,
                         ", but it is ", verdict.length)};
  }
  return verdict;
}

}  // namespace bix
