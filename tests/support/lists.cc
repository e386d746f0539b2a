#include "support/lists.h"

#include <algorithm>
#include <array>

#include "graph/question.h"
#include "support/brute_force.h"
#include "support/files.h"

namespace bix {

AnswerSet AnswersFrom(Weight least, const Graph& graph,
                      const Problem& problem) {
  AnswerSet all;
  const auto keep = [&](Route route, Weight value) {
    if (!uses_links(problem)) route.edges.clear();
    if (value < least || !verify_route(graph, problem, route).valid) return;
    route = standard_route(graph, problem, std::move(route));
    all.emplace(route.path, route.edges);
  };
  if (IsExtended(graph, problem)) {
    ForEachRoute(graph, problem, keep);
    return all;
  }
  ForEachAnswer(graph, problem,
                [&](const auto& path, Weight value) { keep({path}, value); });
  for (Vertex u = 0; u < graph.vertex_count() && is_cyclic(problem.kind); ++u) {
    for (const Vertex v : graph.successors(u))
      keep({{u, v}}, graph.two_cycle(u, v).value_or(-1));
  }
  return all;
}

AnswerSet AnswersIn(const std::filesystem::path& list, const Graph& graph,
                    const Problem& problem) {
  AnswerSet all;
  if (Contents(list).empty()) return all;
  for (const Solution& line :
       read_solutions(Source::from_file(list), graph, Notation::kVertices)) {
    const Verdict verdict = verify_solution(graph, problem, line);
    EXPECT_TRUE(verdict.valid) << verdict.fault;
    EXPECT_TRUE(all.emplace(verdict.route.path, verdict.route.edges).second);
  }
  return all;
}

Case AnyCaseToList(int seed) {
  Case c = std::array{RandomCase, RandomSymmetricCase, RandomQuestion,
                      RandomCubeCase}[seed % 4](seed);
  c.problem.two_cycles = true;
  for (const auto& [path, edges] :
       AnswersFrom(c.optimum.value_or(0), c.graph, c.problem)) {
    const Weight value = verify_route(c.graph, c.problem, {path, edges}).weight;
    c.optimum = std::max(c.optimum.value_or(0), value);
  }
  return c;
}

}  // namespace bix
