#include "bix/graph.h"

#include <algorithm>
#include <bit>
#include <numeric>
#include <utility>

#include "base/text.h"
#include "bix/error.h"
#include "graph/checks.h"
#include "graph/sort_by_ends.h"

namespace bix {
namespace {

// Leaves each arc once, at its heaviest, in the order of SortByEnds.
void Simplify(std::vector<Edge>& arcs) {
  std::erase_if(arcs, [](const Edge& arc) { return arc.u == arc.v; });
  SortByEnds(arcs);
  std::size_t kept = 0;
  for (const Edge& arc : arcs) {
    // Only its reverse can lie between an arc and a repeat.
    const auto last_two =
        std::span(arcs).first(kept).last(std::min<std::size_t>(kept, 2));
    const auto same = std::ranges::find_if(last_two, [&](const Edge& other) {
      return other.u == arc.u && other.v == arc.v;
    });
    if (same == last_two.end()) {
      arcs[kept++] = arc;
    } else {
      same->weight = std::max(same->weight, arc.weight);
    }
  }
  arcs.resize(kept);
}

void CheckWeights(const std::vector<Edge>& edges, int decimals) {
  CheckDecimals(decimals, "weights");
  for (const Edge& edge : edges) {
    if (edge.weight < 0) {
      throw InputError(
          Cat("the edge ", edge.u, " ", edge.v, " has a negative weight"));
    }
  }
}

void CheckTotalWeight(const Graph& graph) {
  Weight room = kMaxTotalWeight;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (graph.weights(v).empty()) continue;
    room -= std::ranges::max(graph.weights(v));
    if (room < 0) throw InputError(Cat("the weights", kTooManyDigits));
  }
}

}  // namespace

Graph Graph::cube(int dimension, const std::vector<Vertex>& blocked) {
  if (dimension < 1 || dimension > kMaxDimension) {
    throw InputError(Cat("a cube's dimension must be from 1 to ", kMaxDimension,
                         ", not ", dimension));
  }
  const Vertex count = 1 << dimension;
  Graph graph;
  graph.dimension_ = dimension;
  graph.set_blocked(count, blocked);
  // A list of the edges would take twice the memory of the graph.
  std::vector<Vertex>& targets = graph.edges_.targets;
  targets.reserve(static_cast<std::size_t>(count) * dimension);
  for (Vertex v = 0; v < count; ++v) {
    const auto add = [&](Vertex bit) {
      if (!graph.blocked(v) && !graph.blocked(v ^ bit))
        targets.push_back(v ^ bit);
    };
    for (unsigned ones = v; ones != 0; ones ^= std::bit_floor(ones))
      add(static_cast<Vertex>(std::bit_floor(ones)));
    for (Vertex zeros = count - 1 - v; zeros != 0; zeros &= zeros - 1)
      add(zeros & -zeros);
    graph.edges_.offsets.push_back(static_cast<std::uint32_t>(targets.size()));
  }
  return graph;
}

Graph Graph::grid(int rows, int columns, const std::vector<Vertex>& blocked) {
  if (rows < 1 || columns < 1) {
    throw InputError("a grid needs at least one row and one column");
  }
  const std::int64_t count = std::int64_t{rows} * columns;
  CheckSize(count, kMaxVertices, "vertices");
  std::vector<Edge> edges;
  for (Vertex v = 0; v < count; ++v) {
    if ((v + 1) % columns != 0) edges.push_back({v, v + 1});
    if (v + columns < count) edges.push_back({v, v + columns});
  }
  Graph graph;
  graph.rows_ = rows;
  graph.columns_ = graph.board_columns_ = columns;
  graph.set_blocked(count, blocked);
  graph.set_edges(count, std::move(edges));
  return graph;
}

Graph Graph::one_way_grid(int rows, int columns,
                          const std::vector<Vertex>& blocked,
                          std::vector<Edge> barred) {
  Graph graph = grid(rows, columns, blocked);
  const auto ends = [](const Edge& arc) { return std::pair(arc.u, arc.v); };
  std::ranges::sort(barred, {}, ends);
  std::vector<Edge> arcs;
  for (Vertex u = 0; u < graph.vertex_count(); ++u) {
    for (const Vertex v : graph.neighbors(u)) {
      if (!std::ranges::binary_search(barred, std::pair(u, v), {}, ends))
        arcs.push_back({u, v});
    }
  }
  graph.directed_ = true;
  graph.set_edges(graph.vertex_count(), std::move(arcs));
  // A step that may be taken both ways is an edge.
  return std::move(graph).with_arcs({});
}

Graph Graph::from_edges(std::int64_t vertex_count, std::vector<Edge> edges,
                        std::vector<std::string> names) {
  return make(vertex_count, std::move(edges), std::nullopt, false,
              std::move(names));
}

Graph Graph::from_weighted_edges(std::int64_t vertex_count,
                                 std::vector<Edge> edges, int decimals,
                                 std::vector<std::string> names) {
  return make(vertex_count, std::move(edges), decimals, false,
              std::move(names));
}

Graph Graph::from_arcs(std::int64_t vertex_count, std::vector<Edge> arcs,
                       std::vector<std::string> names) {
  return make(vertex_count, std::move(arcs), std::nullopt, true,
              std::move(names));
}

Graph Graph::from_weighted_arcs(std::int64_t vertex_count,
                                std::vector<Edge> arcs, int decimals,
                                std::vector<std::string> names) {
  return make(vertex_count, std::move(arcs), decimals, true, std::move(names));
}

Graph Graph::make(std::int64_t vertex_count, std::vector<Edge> edges,
                  std::optional<int> decimals, bool directed,
                  std::vector<std::string> names) {
  if (decimals) CheckWeights(edges, *decimals);
  Graph graph;
  graph.directed_ = directed;
  graph.weighted_ = decimals.has_value();
  graph.decimals_ = decimals.value_or(0);
  graph.set_edges(vertex_count, std::move(edges));
  graph.names_ = graph.indexed(std::move(names));
  if (decimals) CheckTotalWeight(graph);
  return graph;
}

Graph::Lists Graph::list(std::int64_t vertex_count,
                         const std::vector<Edge>& edges, bool forwards,
                         bool backwards) const {
  CheckSize(std::ssize(edges), kMaxEdges, "edges");
  Lists lists;
  auto& [offsets, targets, weights] = lists;
  offsets.assign(vertex_count + 1, 0);
  for (const Edge& edge : edges) {
    if (forwards) ++offsets[edge.u + 1];
    if (backwards) ++offsets[edge.v + 1];
  }
  std::partial_sum(offsets.begin(), offsets.end(), offsets.begin());
  targets.resize(offsets.back());
  if (weighted_) weights.resize(offsets.back());
  std::vector<std::uint32_t> next = offsets;
  const auto add = [&](Vertex u, Vertex v, Weight weight) {
    if (weighted_) lists.weights[next[u]] = weight;
    lists.targets[next[u]++] = v;
  };
  for (std::size_t i = 0; i < edges.size(); ++i) {
    // Their lower ends come in order.
    const Edge& later = edges[std::min(i + kEdgesAhead, edges.size() - 1)];
    const std::uint32_t place = next[std::max(later.u, later.v)];
    __builtin_prefetch(targets.data() + place);
    if (weighted_) __builtin_prefetch(weights.data() + place);
    const auto& [u, v, weight] = edges[i];
    if (forwards) add(u, v, weight);
    if (backwards) add(v, u, weight);
  }
  return lists;
}

void Graph::set_blocked(std::int64_t vertex_count,
                        const std::vector<Vertex>& list) {
  if (!list.empty()) blocked_.resize(vertex_count);
  for (const Vertex v : list) {
    CheckVertex(v, vertex_count);
    blocked_[v] = true;
  }
}

void Graph::set_edges(std::int64_t vertex_count, std::vector<Edge> edges) {
  CheckSize(vertex_count, kMaxVertices, "vertices");
  std::erase_if(edges, [&](const Edge& edge) {
    CheckVertex(edge.u, vertex_count);
    CheckVertex(edge.v, vertex_count);
    return blocked(edge.u) || blocked(edge.v);
  });
  if (directed_) {
    Simplify(edges);
    out_ = list(vertex_count, edges, true, false);
    in_ = list(vertex_count, edges, false, true);
  }
  for (Edge& edge : edges) {
    if (edge.u > edge.v) std::swap(edge.u, edge.v);
  }
  Simplify(edges);
  edges_ = list(vertex_count, edges, true, true);
}

bool Graph::adjacent(Vertex u, Vertex v) const {
  return std::ranges::binary_search(neighbors(u), v);
}

bool Graph::leads_to(Vertex u, Vertex v) const {
  return std::ranges::binary_search(successors(u), v);
}

Weight Graph::weight(Vertex u, Vertex v) const {
  if (!weighted_) return 1;
  const Lists& lists = directed_ ? out_ : edges_;
  const auto around = successors(u);
  return lists.part(lists.weights,
                    u)[std::ranges::lower_bound(around, v) - around.begin()];
}

}  // namespace bix
