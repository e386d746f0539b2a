// The verifier reads the graph and nothing else of the solver's, so that no
// fault in the search can hide here too.
#include "bix/verify.h"

#include <algorithm>
#include <bit>
#include <utility>
#include <vector>

#include "absl/strings/str_join.h"
#include "base/text.h"
#include "graph/question.h"
#include "verify/claims.h"
#include "verify/links.h"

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
    std::string fault = is_cyclic(problem_.kind) ? CycleFault() : EndFault();
    if (fault.empty()) fault = ViaFault();
    if (fault.empty()) fault = PrefixFault();
    return fault.empty() ? ConflictFault() : fault;
  }

  // Each counts once.
  Weight WeightOfVertices() const {
    Weight sum = 0;
    for (std::int64_t i = 0; i < std::ssize(path_); ++i)
      sum += position_[path_[i]] == i ? graph_.vertex_weight(path_[i]) : 0;
    return sum;
  }

 private:
  static constexpr std::int64_t kAbsent = -1;

  bool Exists(Vertex v) const { return v >= 0 && v < graph_.vertex_count(); }
  std::string Name(Vertex v) const {
    return Exists(v) ? graph_.name(v) : Cat(v);
  }
  std::string AnyOf(const std::vector<Vertex>& choices) const {
    return absl::StrJoin(choices, " or ", [&](std::string* text, Vertex v) {
      *text += Name(v);
    });
  }
  // Of its last visit.
  std::int64_t Position(Vertex v) const {
    return Exists(v) ? position_[v] : kAbsent;
  }

  // The graph has no loops, so those of a trail are checked with its links.
  bool CanStep(Vertex u, Vertex v) const {
    return graph_.leads_to(u, v) || (u == v && is_trail(problem_.kind));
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
    if (i > 0 && !CanStep(path_[i - 1], v))
      return fault(WhyNoStep(path_[i - 1], v));
    if (position_[v] != kAbsent && !is_trail(problem_.kind)) {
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
    const bool two_arcs =
        path_.size() == 2 && graph_.two_cycle(path_[0], path_[1]);
    if (path_.size() < 3 && !is_trail(problem_.kind) &&
        !(two_arcs && problem_.two_cycles))
      return problem_.two_cycles
                 ? "a cycle needs at least three vertices, or two opposite arcs"
                 : "a cycle needs at least three vertices";
    if (!CanStep(path_.back(), path_.front())) {
      return Cat("step ", path_.size(), " (", Name(path_.back()), " to ",
                 Name(path_.front()),
                 "): ", WhyNoStep(path_.back(), path_.front()),
                 ", so the cycle does not close");
    }
    const std::vector<Vertex> choices =
        Choices(problem_.from, problem_.from_any);
    const auto visited = [&](Vertex v) { return Position(v) != kAbsent; };
    if (choices.empty() || std::ranges::any_of(choices, visited)) return "";
    return Cat("the cycle does not pass through ", AnyOf(choices));
  }

  std::string EndFault() const {
    const auto fault = [&](const char* verb, Vertex end,
                           const std::vector<Vertex>& choices) {
      return choices.empty() || std::ranges::binary_search(choices, end)
                 ? ""
                 : Cat("the path ", verb, " at ", Name(end), ", not at ",
                       AnyOf(choices));
    };
    const std::string first = fault("starts", path_.front(),
                                    Choices(problem_.from, problem_.from_any));
    return first.empty() ? fault("ends", path_.back(),
                                 Choices(problem_.to, problem_.to_any))
                         : first;
  }

  std::string ViaFault() const {
    for (const Vertex v : problem_.via) {
      if (Position(v) == kAbsent)
        return Cat("the answer does not visit ", Name(v));
    }
    return "";
  }

  std::string PrefixFault() const {
    const auto [wanted, found] = std::ranges::mismatch(problem_.prefix, path_);
    if (wanted == problem_.prefix.end()) return "";
    if (found == path_.end()) return "the answer is shorter than the prefix";
    return Cat("step ", found - path_.begin(), ": the prefix has ",
               Name(*wanted), ", and not ", Name(*found));
  }

  std::string ConflictFault() const {
    if (problem_.conflicts.empty()) return "";
    std::vector<std::int64_t> first_visit(position_.size());
    for (std::int64_t i = std::ssize(path_) - 1; i >= 0; --i)
      first_visit[path_[i]] = i;
    std::string fault;
    std::int64_t first = std::ssize(path_);
    for (const auto& [earlier, later] : problem_.conflicts) {
      const std::int64_t j = Position(later);
      if (Position(earlier) == kAbsent || j == kAbsent || earlier == later)
        continue;
      const std::int64_t i = first_visit[earlier];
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

// A circuit that is written with its first vertex at the end may mean a loop
// there. Its number of edges tells, if the file gives it.
std::vector<Vertex> PathOf(const Solution& solution, Kind kind) {
  std::vector<Vertex> path = solution.path;
  if (solution.closed && (!is_cyclic(kind) || is_trail(kind)))
    path.push_back(path.front());
  const std::optional<std::int64_t> edges =
      solution.edges.empty() ? solution.length : std::ssize(solution.edges);
  if (kind == Kind::kCircuit && path.size() > 1 &&
      path.front() == path.back() && edges != std::ssize(path))
    path.pop_back();
  return path;
}

}  // namespace

Verdict verify(const Graph& graph, const Problem& problem,
               std::span<const Vertex> path) {
  return verify_route(graph, problem, {{path.begin(), path.end()}});
}

Verdict verify_route(const Graph& graph, const Problem& problem, Route route) {
  CheckQuestion(graph, problem);
  const std::vector<Vertex>& path = route.path;
  const std::int64_t length =
      std::ssize(path) - (is_cyclic(problem.kind) ? 0 : 1);
  Checker checker(graph, problem, path);
  std::string fault = checker.FirstFault();
  if (fault.empty() && problem.spread > 2)
    fault = SpreadFault(graph, problem, path);
  if (fault.empty() && problem.symmetric) fault = SymmetryFault(path);
  if (fault.empty() && length > problem.max_length.value_or(length))
    fault = Cat("it has ", length, " edges, and may have only ",
                *problem.max_length);
  if (!fault.empty()) return {.fault = fault};

  const Weight of_vertices = checker.WeightOfVertices();
  Verdict verdict = {.valid = true, .length = length};
  if (uses_links(problem)) {
    verdict = CheckLinks(graph, problem, std::move(route));
  } else if (is_cyclic(problem.kind) && length == 2) {
    verdict.weight = *graph.two_cycle(path[0], path[1]);
    verdict.route.path = std::move(route.path);
  } else {
    for (std::int64_t i = 0; i < length; ++i)
      verdict.weight += graph.weight(path[i], path[(i + 1) % path.size()]);
    verdict.route.path = std::move(route.path);
  }
  if (verdict.valid) verdict.weight += of_vertices;
  return verdict;
}

Verdict verify_solution(const Graph& graph, const Problem& problem,
                        const Solution& solution) {
  if (!solution.fault.empty()) {
    const std::string earlier =
        Checker(graph, problem, solution.path).FirstStepFault();
    return {.fault = earlier.empty() ? solution.fault : earlier};
  }
  Verdict verdict = verify_route(
      graph, problem, {PathOf(solution, problem.kind), solution.edges});
  if (!verdict.valid) return verdict;
  if (solution.contradictory) {
    return {.fault = "the transitions and the vertices are different walks"};
  }
  return CheckClaims(graph, problem, solution, std::move(verdict));
}

}  // namespace bix
