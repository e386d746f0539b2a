#include "support/recipes.h"

#include <algorithm>
#include <array>
#include <stdexcept>

#include "bix/error.h"
#include "bix/generate.h"
#include "graph/edges.h"
#include "graph/question.h"
#include "model/instance.h"
#include "support/random_extension.h"

namespace bix {
namespace {

using namespace trait;

// Each combination so far, with each of the choices.
void Multiply(std::vector<Traits>& all, const std::vector<Traits>& choices) {
  for (const Traits traits : std::exchange(all, {})) {
    for (const Traits choice : choices) all.push_back(traits | choice);
  }
}

class Cook {
 public:
  Cook(Traits traits, Random& random) : traits_(traits), random_(random) {
    const bool closed = Has(kClosed);
    problem_.kind = Has(kTrail)     ? (closed ? Kind::kCircuit : Kind::kTrail)
                    : Has(kInduced) ? (closed ? Kind::kCoil : Kind::kSnake)
                                    : (closed ? Kind::kCycle : Kind::kPath);
    // The last is near the limit, where weights differ by less than a double
    // can tell.
    most_ = std::array<Weight, 4>{4, 30, 1'000'000,
                                  kMaxTotalWeight / 64}[random.Below(4)];
  }

  std::pair<Graph, Problem> Serve() {
    graph_ = Has(kCube) ? Cube() : Board().value_or(Links());
    if (Has(kVertexWeights)) {
      std::vector<Weight> weights(graph_.vertex_count());
      for (Weight& weight : weights) weight = Amount();
      graph_ = graph_.with_vertex_weights(std::move(weights), 0);
    }
    vertices_ = Unblocked(graph_);
    AddEnds();
    AddConflicts();
    if (Has(kCaps)) AddCaps();
    if (Has(kRequired)) problem_.via = Some(2);
    problem_.spread = Has(kSpread) ? 3 : 2;
    problem_.two_cycles = false;
    problem_.symmetric = Has(kSymmetric);
    if (Has(kPrefix)) AddPrefix();
    return {graph_, problem_};
  }

 private:
  bool Has(Traits traits) const { return (traits_ & traits) != 0; }
  Vertex Any() { return vertices_[random_.Below(std::ssize(vertices_))]; }
  std::vector<Vertex> Some(int most) {
    std::vector<Vertex> some(1 + random_.Below(most));
    for (Vertex& v : some) v = Any();
    return some;
  }
  Weight Amount() {
    return most_ <= 30 ? 1 + random_.Below(most_)
                       : most_ / (1 + random_.Below(3)) - random_.Below(4);
  }
  Weight EdgeWeight() {
    return Has(kZeroWeights) && random_.Chance(0.3) ? 0
           : Has(kWeights)                          ? Amount()
                                                    : 1;
  }

  Graph Cube() {
    const int dimension = Has(kInduced) ? 4 : 3;
    std::vector<Vertex> blocked(
        Has(kBlockedCube) ? 1 + random_.Below(dimension - 1) : 0);
    for (Vertex& v : blocked) v = random_.Below(1 << dimension);
    return Graph::cube(dimension, blocked);
  }

  std::optional<Graph> Board() {
    if (Has(kArcs | kWeights | kTrail | kVertexWeights) || random_.Chance(0.7))
      return std::nullopt;
    return random_grid(Has(kInduced) ? 4 : 3, 4, random_.Below(15),
                       random_.Bits());
  }

  // Some graphs are bipartite, and in some each vertex has a twin.
  Graph Links() {
    const int count = (Has(kTrail)     ? 6
                       : Has(kInduced) ? 12
                                       : 8) +
                      2 * random_.Below(2);
    const int links = Has(kTrail)
                          ? (Has(kArcs) ? 12 : 9)
                          : (Has(kInduced) ? 24 : 16) + (Has(kArcs) ? 8 : 0);
    const bool bipartite = random_.Chance(0.2);
    const int twins = !Has(kTrail) && random_.Chance(0.25) ? 2 : 1;
    Multigraph multigraph = {count, {}, 0};
    while (std::ssize(multigraph.links) < links) {
      const Link link = {random_.Below(count), random_.Below(count),
                         EdgeWeight(), Amount(),
                         Has(kArcs) && random_.Chance(0.9)};
      if (bipartite && link.u / 2 % 2 == link.v / 2 % 2) continue;
      for (int i = 0; i < twins * twins; ++i)
        multigraph.links.push_back({link.u ^ (i & 1), link.v ^ (i >> 1),
                                    link.weight, link.cost, link.directed});
      if (random_.Chance(0.1)) multigraph.links.push_back(link);
    }
    multigraph.links.resize(links);
    return Graph::from_multigraph(std::move(multigraph));
  }

  void AddEnds() {
    if (Has(kFixedVertex | kFixedEnds | kLoneVertex)) problem_.from = Any();
    if (Has(kFixedEnds)) problem_.to = Any();
    if (Has(kLoneVertex)) problem_.to = problem_.from;
    if (Has(kEndSets) && !problem_.from) problem_.from_any = Some(3);
    if (Has(kClosed)) return;
    if (Has(kEndSets) && !Has(kFreeEnd)) problem_.to_any = Some(3);
    if (random_.Chance(0.5)) return;
    std::swap(problem_.from, problem_.to);
    std::swap(problem_.from_any, problem_.to_any);
  }

  // A random walk, which need not be valid.
  void AddPrefix() {
    if (!problem_.from) std::swap(problem_.from, problem_.to);
    std::vector<Vertex>& prefix = problem_.prefix = {*problem_.from};
    for (int steps = 1 + random_.Below(4); steps > 0; --steps) {
      const auto onward = graph_.successors(prefix.back());
      if (!onward.empty())
        prefix.push_back(onward[random_.Below(std::ssize(onward))]);
    }
  }

  void AddConflicts() {
    for (int i = Has(kConflicts) ? 1 + random_.Below(3) : 0; i > 0; --i) {
      const Conflict conflict =
          problem_.conflicts.emplace_back(Conflict{Any(), Any()});
      if (!Has(kOneWayConflicts) || random_.Chance(0.3))
        problem_.conflicts.push_back({conflict.later, conflict.earlier});
    }
  }

  // A budget is just short of what some of the links cost.
  void AddCaps() {
    const int which = random_.Below(3);
    if (which != 0) problem_.max_length = 3 + random_.Below(5);
    if (which == 1) return;
    const auto links = graph_.links();
    problem_.budget = 0;
    for (int i = 3 + random_.Below(5); i > 0; --i)
      *problem_.budget += (*links)[random_.Below(std::ssize(*links))].cost;
    *problem_.budget -= random_.Below(2);
  }

  const Traits traits_;
  Random& random_;
  Weight most_;
  Graph graph_;
  Problem problem_;
  std::vector<Vertex> vertices_;
};

}  // namespace

std::vector<Traits> EveryCombination(Kind kind) {
  const Traits own = (is_cyclic(kind) ? kClosed : 0) |
                     (is_induced(kind) ? kInduced : 0) |
                     (is_trail(kind) ? kTrail : 0);
  std::vector<Traits> ends = {0, kFixedVertex};
  if (!is_cyclic(kind)) ends = {kFreeEnd, kFreeEnd | kFixedVertex, kFixedEnds};
  if (!is_cyclic(kind) && !is_trail(kind)) ends.push_back(kLoneVertex);

  std::vector<Traits> codes;
  if (is_induced(kind)) codes = {kSpread};
  if (kind == Kind::kCoil) codes = {kSpread, kSymmetric, kCodes};
  Multiply(codes, {own | kCube});
  Multiply(codes, ends);

  ends.push_back(kEndSets);
  if (!is_cyclic(kind))
    ends.insert(ends.end(), {kEndSets | kFreeEnd, kEndSets | kFixedVertex});
  std::vector<Traits> all = {0, kArcs};
  Multiply(all, {0, kWeights, kAnyWeights});
  Multiply(all, {0, kVertexWeights});
  // Vertex weights make a cube's edges weigh 0.
  for (const Traits cube : {kCube, kAnyCube})
    all.insert(all.end(), {cube, cube | kVertexWeights | kAnyWeights});
  Multiply(all, ends);
  Multiply(all, is_cyclic(kind)
                    ? std::vector<Traits>{0, kConflicts}
                    : std::vector<Traits>{0, kConflicts, kAnyConflicts});
  Multiply(all, {own, own | kCaps});
  Multiply(all, {0, kRequired});
  for (Traits& traits : all)
    traits |= (traits & kAnyOnLinks) != 0 ? kOnLinks : 0;
  // Those on links are so many that they take turns with the constraints.
  const std::vector<Traits> constraints = EveryConstraint();
  for (std::size_t i = 0, plain = all.size(); i < plain; ++i) {
    for (std::size_t c = 0; c < constraints.size(); ++c) {
      if ((all[i] & kOnLinks) == 0 ||
          (i + i / 7) % (2 * constraints.size()) == c)
        all.push_back(all[i] | constraints[c]);
    }
  }
  all.insert(all.end(), codes.begin(), codes.end());
  for (std::size_t i = 0, without = all.size(); i < without; ++i) {
    const auto has = [&](Traits any) { return (all[i] & any) != 0; };
    if (has(kFixedVertex | kFixedEnds | kLoneVertex) &&
        !has(kOnLinks | kSymmetric) && (!has(kSpread) || has(kFixedVertex)))
      all.push_back(all[i] | kPrefix);
  }
  return all;
}

std::pair<Graph, Problem> RandomQuestionWith(Traits traits, Random& random) {
  for (int tries = 0; tries < 1000; ++tries) {
    auto [graph, problem] = Cook(traits, random).Serve();
    try {
      if (Instance(graph, problem).traits() == (traits & ~kAnyConstraint))
        return {std::move(graph), std::move(problem)};
    } catch (const InputError&) {
      if (problem.prefix.empty()) throw;
    }
  }
  throw std::logic_error("no case has the traits " + std::to_string(traits));
}

}  // namespace bix
