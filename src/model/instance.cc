#include "model/instance.h"

#include <algorithm>
#include <bit>

#include "base/text.h"
#include "bix/error.h"
#include "bix/verify.h"
#include "graph/question.h"
#include "model/user_extension.h"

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

// It must be an answer with an open end, or a whole coil.
void CheckPrefix(const Graph& graph, const Problem& problem) {
  if (problem.prefix.empty()) return;
  Problem open = {.kind = is_induced(problem.kind) ? Kind::kSnake : Kind::kPath,
                  .conflicts = problem.conflicts,
                  .spread = problem.spread};
  if (is_cyclic(problem.kind)) {
    if (problem.spread == 2 && verify(graph, problem, problem.prefix).valid)
      return;
    for (const auto [earlier, later] : problem.conflicts)
      open.conflicts.push_back({later, earlier});
  }
  const Verdict verdict = verify(graph, open, problem.prefix);
  if (!verdict.valid)
    throw InputError("the prefix is not valid: " + verdict.fault);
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
  CheckPrefix(graph, problem);
}

Instance::Instance(const Graph& graph, Problem problem, ValueScale scale,
                   const UserExtension* extension)
    : graph_(graph),
      problem_(std::move(problem)),
      scale_(scale),
      extension_(extension) {
  problem_.two_cycles = false;
  CheckProblem(graph, problem_);
  if (!problem_.prefix.empty()) problem_.from = problem_.prefix[0];
  if (problem_.prefix.size() == 1) problem_.prefix.clear();
  traits_ = TraitsOf(graph, problem_);
  if (extension != nullptr) traits_ |= extension->traits();
  weighted_ = Has(trait::kWeights);
  choices_ = {Choices(problem_.from, problem_.from_any),
              Choices(problem_.to, problem_.to_any)};
  if (uses_links(problem_)) named_links_ = graph.links();
  if (on_links()) {
    link_graph_.emplace(graph, problem_, Has(trait::kSeesDirection));
    // The graph's own edges leave out loops, and all but the heaviest repeat.
    for (int number = 0; number < link_count(); ++number)
      traits_ |= TraitsOf(link_graph_->link(number).weight);
  }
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

Vertex Instance::anchor() const {
  const std::vector<Vertex>& firsts = choices_[kForward];
  if (firsts.empty() && !problem_.via.empty())
    return std::ranges::min(problem_.via);
  return firsts.size() == 1 ? firsts[0] : kNoVertex;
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

Value Instance::ValueOf(const Route& answer) const {
  const auto& [path, edges] = answer;
  Value value = 0;
  if (named_links_) {
    for (const std::int64_t edge : edges) value += (*named_links_)[edge].weight;
  } else {
    if (cyclic()) value = Cost(path.back(), path.front());
    for (std::size_t i = 1; i < path.size(); ++i)
      value += Cost(path[i - 1], path[i]);
  }
  if (!graph_.has_vertex_weights()) return value;
  for (const Vertex v : Choices({}, path)) value += graph_.vertex_weight(v);
  return value;
}

bool Instance::Accepts(const Route& answer) const {
  return extension_ == nullptr ||
         extension_->Accepts(answer.path, ValueOf(answer));
}

bool Instance::StandsAlone(Vertex v) const {
  return !cyclic() && problem_.prefix.empty() && !graph_.blocked(v) &&
         MayEnd(kForward, v) && MayEnd(kBackward, v) &&
         std::ranges::all_of(problem_.via,
                             [v](Vertex required) { return required == v; }) &&
         (extension_ == nullptr || Accepts({{v}}));
}

}  // namespace bix
