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

bool TakesAnySnake(const Instance& instance) {
  return instance.on_whole_cube() && instance.induced() &&
         !instance.is_code() && !instance.Has(trait::kConstraint) &&
         !(instance.Has(trait::kPrefix) && instance.problem().to);
}

void StartFrom(const Route& start, const Instance& instance,
               Incumbent& incumbent, SeedSnakes& seeds) {
  const Verdict verdict =
      verify_route(instance.graph(), instance.problem(), start);
  if (verdict.valid) {
    Route answer = {start.path, verdict.route.edges};
    if (instance.extension() != nullptr)
      TurnToStart(instance.problem(), answer);
    Require(instance.Accepts(answer),
            "the extension refuses the solution to start from");
    incumbent.Adopt(std::move(answer));
  }
  std::vector<Vertex> snake;
  if (TakesAnySnake(instance)) snake = AsSnake(instance, start.path, incumbent);
  Require(verdict.valid || !snake.empty(),
          "the solution to start from is not valid: " + verdict.fault);
  if (!snake.empty()) seeds.push_back(std::move(snake));
}

}  // namespace

SeedSnakes Begin(const Instance& instance, const Options& options,
                 const Rules& rules, Incumbent& incumbent) {
  SeedSnakes seeds;
  if (!options.start.empty())
    StartFrom({options.start, options.start_edges}, instance, incumbent, seeds);
  for (const std::vector<Vertex>& walk : options.population) {
    if (TakesAnySnake(instance)) StartFrom({walk}, instance, incumbent, seeds);
  }
  if (const Route prefix = {instance.problem().prefix};
      !prefix.path.empty() &&
      verify_route(instance.graph(), instance.problem(), prefix).valid &&
      instance.Accepts(prefix))
    incumbent.Adopt(prefix);
  OfferOneVertex(instance, incumbent);
  if (rules.parity_of_ends) incumbent.RoundByParity();
  // Other bounds could end the solve before a certificate had reached them.
  incumbent.TightenUpperBound(WantsCertificate(options)
                                  ? instance.graph().vertex_count()
                                  : LeastFirstBound(instance, rules));
  return seeds;
}

// solve() checks the walk, and takes a coil for a snake. What only a file can
// get wrong is checked here.
Route route_to_start_from(const Graph& graph, const Problem& problem,
                          std::span<const Solution> solutions) {
  // The lines of a list may differ in weight, whatever their lengths.
  const auto merit = [&](const Solution& solution) {
    return std::pair(graph.weighted() && solution.listed
                         ? verify_solution(graph, problem, solution).weight
                         : 0,
                     solution.path.size());
  };
  const Solution* best = nullptr;
  std::pair<Weight, std::size_t> best_merit;
  for (const Solution& solution : solutions) {
    if (solution.dimension > graph.dimension()) continue;
    const std::pair<Weight, std::size_t> own = merit(solution);
    if (best != nullptr && own <= best_merit) continue;
    best = &solution;
    best_merit = own;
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

std::vector<Vertex> prefix_from(const std::vector<Solution>& solutions) {
  Require(solutions.size() == 1, "the file of --prefix must hold one walk");
  const Solution& walk = solutions[0];
  Require(walk.fault.empty(), "the prefix is not valid: " + walk.fault);
  Require(!walk.path.empty(), "the file of --prefix has no walk");
  Require(!walk.contradictory,
          "the prefix's transitions and vertices are different walks");
  Require(!walk.closed,
          "the prefix comes back to its first vertex; leave out its last step");
  return walk.path;
}

std::vector<std::vector<Vertex>> population_to_start_from(
    const Graph& graph, std::span<const Solution> solutions) {
  std::vector<std::vector<Vertex>> walks;
  if (graph.dimension() == 0 || solutions.size() < 2) return walks;
  for (const Solution& solution : solutions) {
    const bool fits = solution.dimension <= graph.dimension() &&
                      solution.fault.empty() && !solution.contradictory;
    if (fits && (verify(graph, {Kind::kSnake}, solution.path).valid ||
                 verify(graph, {Kind::kCoil}, solution.path).valid))
      walks.push_back(solution.path);
  }
  return walks;
}

}  // namespace bix
