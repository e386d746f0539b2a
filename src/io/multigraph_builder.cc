// The part of GraphBuilder that keeps loops, repeats and costs.
#include <algorithm>
#include <tuple>
#include <utility>
#include <vector>

#include "io/amounts.h"
#include "io/directions.h"
#include "io/graph_builder.h"

namespace bix {

Graph GraphBuilder::MakeMultigraph() {
  std::vector<Decimal> numbers;
  numbers.reserve(entries_.size());
  for (const Entry& entry : entries_) numbers.push_back(entry.weight);
  const Amounts weights =
      ScaleForSum(numbers, "weights", document_, remarks_.warnings);
  const Amounts costs = costs_.empty() ? weights
                                       : ScaleForSum(costs_, "costs", document_,
                                                     remarks_.warnings);

  std::vector<Edge> edges;
  for (std::size_t i = 0; i < entries_.size(); ++i) {
    if (entries_[i].u != entries_[i].v)
      edges.push_back({entries_[i].u, entries_[i].v, weights.units[i]});
  }
  SettleDirections(edges);
  const bool symmetric = !options_.directed && ReversesOf(edges).all_alike;
  if (symmetric && edges.size() > 2 && entries_[0].written == kRow &&
      !options_.undirected)
    remarks_.Warn(
        "every edge is listed both ways, and so may be taken twice; list each "
        "once, or confirm it with --undirected");
  std::vector<Link> links;
  for (std::size_t i = 0; i < entries_.size(); ++i) {
    const Entry& entry = entries_[i];
    links.push_back(
        {entry.u, entry.v, weights.units[i], costs.units[i],
         entry.direction == kArc && !(symmetric && entry.written > kRow)});
  }
  try {
    return Graph::from_multigraph(
        {vertex_count(), WithoutMirrorImages(links),
         weighted_ ? std::optional(weights.decimals) : std::nullopt,
         costs.decimals, TakeNames()});
  } catch (const InputError& error) {
    document_.Fail(0, error.what());
  }
}

// Where arcs are taken as edges, an arc and an equal reverse make one edge.
std::vector<Link> GraphBuilder::WithoutMirrorImages(
    const std::vector<Link>& links) const {
  absl::flat_hash_map<std::tuple<Vertex, Vertex, Weight, Weight>, std::int64_t>
      unpaired;
  std::vector<Link> kept;
  for (std::size_t i = 0; i < links.size(); ++i) {
    const auto& [u, v, weight, cost, directed] = links[i];
    const Direction written = entries_[i].written;
    if (!directed && u != v &&
        (lists_edges_twice_ || (written != kEdge && written != kRow))) {
      if (std::int64_t& reverses = unpaired[{v, u, weight, cost}];
          reverses > 0) {
        --reverses;
        continue;
      }
      ++unpaired[{u, v, weight, cost}];
    }
    kept.push_back(links[i]);
  }
  return kept;
}

}  // namespace bix
