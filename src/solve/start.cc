#include "solve/start.h"

#include <algorithm>
#include <utility>

#include "base/require.h"
#include "bix/error.h"
#include "bix/verify.h"
#include "solve/methods.h"

namespace bix {
namespace {

void OfferOneVertex(const Instance& instance, Incumbent& incumbent) {
  const Graph& graph = instance.graph();
  std::optional<Vertex> best;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if ((!best || graph.vertex_weight(v) > graph.vertex_weight(*best)) &&
        instance.StandsAlone(v))
      best = v;
  }
  if (best) incumbent.Adopt({{*best}});
}

// On a whole cube, any snake or coil is of use, wherever it lies: a coil
// less one vertex is a snake, and annealing can close a snake into a coil.
std::vector<Vertex> AsSnake(const Instance& instance, std::vector<Vertex> start,
                            Incumbent& incumbent) {
  if (verify(instance.graph(), {Kind::kCoil}, start).valid) {
    if (instance.cyclic()) incumbent.Offer({start});
    start.pop_back();
  }
  if (!verify(instance.graph(), {Kind::kSnake}, start).valid) return {};
  if (!instance.cyclic()) incumbent.Offer({start});
  return start;
}

}  // namespace

std::vector<Vertex> Begin(const Instance& instance, const Options& options,
                          const Rules& rules, Incumbent& incumbent) {
  const std::vector<Vertex>& start = options.start;
  std::vector<Vertex> seed;
  if (!start.empty()) {
    const Verdict verdict = verify_route(instance.graph(), instance.problem(),
                                         {start, options.start_edges});
    if (verdict.valid) {
      Route answer = {start, verdict.route.edges};
      if (instance.extension() != nullptr)
        TurnToStart(instance.problem(), answer);
      Require(instance.Accepts(answer),
              "the extension refuses the solution to start from");
      incumbent.Adopt(std::move(answer));
    }
    if (instance.on_whole_cube() && instance.induced() && !instance.is_code() &&
        !instance.Has(trait::kConstraint)) {
      seed = AsSnake(instance, start, incumbent);
    }
    if (!verdict.valid && seed.empty()) {
      throw InputError("the solution to start from is not valid: " +
                       verdict.fault);
    }
  }
  OfferOneVertex(instance, incumbent);
  if (rules.parity_of_ends) incumbent.RoundByParity();
  // Other bounds could end the solve before a certificate had reached them.
  incumbent.TightenUpperBound(WantsCertificate(options)
                                  ? instance.graph().vertex_count()
                                  : LeastFirstBound(instance, rules));
  return seed;
}

// solve() checks the walk, and takes a coil for a snake. What only a file can
// get wrong is checked here.
Route route_to_start_from(const Graph& graph, const Problem& problem,
                          std::span<const Solution> solutions) {
  const Solution* best = nullptr;
  for (const Solution& solution : solutions) {
    if (solution.dimension > graph.dimension()) continue;
    if (best == nullptr || solution.path.size() > best->path.size())
      best = &solution;
  }
  if (best == nullptr)
    throw InputError(
        "the file to start from has only solutions of higher dimensions");
  if (best->path.empty() && best->fault.empty())
    throw InputError("the file to start from has no answer");
  if (best->fault.empty() && !best->contradictory && !uses_links(problem))
    return {best->path};
  // It may come from the result of another question.
  Solution walk = *best;
  walk.claims = {};
  const Verdict verdict = verify_solution(graph, problem, walk);
  if (!verdict.valid)
    throw InputError("the solution to start from is not valid: " +
                     verdict.fault);
  return verdict.route;
}

}  // namespace bix
