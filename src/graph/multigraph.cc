// The parts of Graph that keep loops, repeats, costs and vertex weights.
#include <algorithm>
#include <utility>

#include "bix/graph.h"
#include "graph/checks.h"
#include "graph/edges.h"

namespace bix {
namespace {

// A sum of weights or costs that is kept within the limit.
class CheckedSum {
 public:
  explicit CheckedSum(const char* what) : what_(what) {}

  // `owner` is the words that name the edge or vertex.
  template <class... Words>
  void Add(Weight amount, const Words&... owner) {
    if (amount < 0) throw InputError(Cat(owner..., " has a negative ", what_));
    if (amount > room_)
      throw InputError(Cat("the ", what_, "s", kTooManyDigits));
    room_ -= amount;
  }

 private:
  const char* what_;
  Weight room_ = kMaxTotalWeight;
};

void CheckSums(const std::vector<Link>& links,
               const std::vector<Weight>& vertex_weights) {
  CheckedSum weights("weight");
  CheckedSum costs("cost");
  for (const Link& link : links) {
    weights.Add(link.weight, "the edge ", link.u, " ", link.v);
    costs.Add(link.cost, "the edge ", link.u, " ", link.v);
  }
  for (std::size_t v = 0; v < vertex_weights.size(); ++v)
    weights.Add(vertex_weights[v], "vertex ", v);
}

// Times 10 to the `power`, to the nearest; or past the limit.
Weight Shifted(Weight weight, int power) {
  for (; power > 0; --power)
    weight = weight > kMaxTotalWeight / 10 ? kMaxTotalWeight + 1 : 10 * weight;
  for (; power < 0; ++power) weight = (weight + (power == -1 ? 5 : 0)) / 10;
  return weight;
}

}  // namespace

Graph Graph::from_multigraph(Multigraph multigraph) {
  auto [vertex_count, links, decimals, cost_decimals, names] =
      std::move(multigraph);
  CheckDecimals(decimals.value_or(0), "weights");
  CheckDecimals(cost_decimals, "costs");
  CheckSize(std::ssize(links), kMaxEdges, "edges");
  for (Link& link : links) link.weight = decimals ? link.weight : 1;
  Graph graph;
  graph.directed_ = std::ranges::any_of(links, &Link::directed);
  graph.weighted_ = decimals.has_value();
  graph.decimals_ = decimals.value_or(0);
  graph.cost_decimals_ = cost_decimals;
  std::vector<Edge> arcs;
  const bool mixed =
      graph.directed_ && !std::ranges::all_of(links, &Link::directed);
  for (const Link& link : links) {
    if (mixed && link.directed) arcs.push_back({link.u, link.v, link.weight});
  }
  graph.set_links(vertex_count, std::move(links));
  graph.names_ = graph.indexed(std::move(names));
  if (!mixed) return graph;
  return std::move(graph).with_arcs(std::move(arcs));
}

Graph Graph::with_vertex_weights(std::vector<Weight> weights,
                                 int decimals) const {
  CheckDecimals(decimals, "weights");
  if (std::ssize(weights) != vertex_count()) {
    throw InputError(Cat("there are ", weights.size(), " weights for ",
                         vertex_count(), " vertices"));
  }
  std::vector<Link> rescaled = *links();
  const auto rescale = [&](Weight& weight) {
    weight = weighted_ ? Shifted(weight, decimals - decimals_) : 0;
  };
  for (Link& link : rescaled) rescale(link.weight);
  Graph graph = *this;
  graph.weighted_ = true;
  graph.decimals_ = decimals;
  graph.cost_decimals_ = cost_decimals();
  graph.vertex_weights_ = std::move(weights);
  graph.set_links(vertex_count(), std::move(rescaled));
  if (!arcs_) return graph;
  std::vector<Edge> arcs = *arcs_;
  for (Edge& arc : arcs) rescale(arc.weight);
  return std::move(graph).with_arcs(std::move(arcs));
}

std::shared_ptr<const std::vector<Link>> Graph::links() const {
  if (links_) return links_;
  std::vector<Link> links;
  links.reserve(edge_count());
  for (const auto& [u, v, weight] : EdgesOf(*this))
    links.push_back({u, v, weight, weight, directed_});
  CheckSums(links, {});
  return std::make_shared<const std::vector<Link>>(std::move(links));
}

void Graph::set_links(std::int64_t vertex_count, std::vector<Link> links) {
  CheckSums(links, vertex_weights_);
  std::vector<Edge> edges;
  edges.reserve(links.size());
  for (const Link& link : links) {
    edges.push_back({link.u, link.v, link.weight});
    if (directed_ && !link.directed)
      edges.push_back({link.v, link.u, link.weight});
  }
  set_edges(vertex_count, std::move(edges));
  links_ = std::make_shared<const std::vector<Link>>(std::move(links));
}

}  // namespace bix
