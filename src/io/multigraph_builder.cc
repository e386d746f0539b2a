// The part of GraphBuilder that keeps loops, repeats and costs.
#include <algorithm>
#include <tuple>
#include <utility>
#include <vector>

#include "io/amounts.h"

#include "io/graph_builder.h"

namespace bix {

namespace {

// Whether each link is the reverse of an equal earlier one, which has no other.
std::vector<bool> MirrorImages(const std::vector<Link>& links) {
  absl::flat_hash_map<std::tuple<Vertex, Vertex, Weight, Weight>, std::int64_t>
      unpaired;
  std::vector<bool> mirrors;
  for (const auto& [u, v, weight, cost, directed] : links) {
    const auto reverse = unpaired.find({v, u, weight, cost});
    mirrors.push_back(u != v && reverse != unpaired.end() &&
                      reverse->second > 0);
    mirrors.back() ? --reverse->second : ++unpaired[{u, v, weight, cost}];
  }
  return mirrors;
}

}  // namespace

Graph GraphBuilder::MakeMultigraph() {
  std::vector<Decimal> numbers;
  numbers.reserve(entries_.size());
  for (const Entry& entry : entries_) numbers.push_back(entry.weight);
  const Amounts weights =
      ScaleForSum(numbers, "weights", document_, remarks_.warnings);
  // Rounded down, so that no answer within a budget is lost.
  std::vector<std::string> said_of_weights;
  const Amounts costs = ScaleForSum(
      costs_.empty() ? numbers : costs_, "costs", document_,
      costs_.empty() ? said_of_weights : remarks_.warnings, Rounding::kDown);

  std::vector<Edge> edges;
  for (std::size_t i = 0; i < entries_.size(); ++i) {
    if (entries_[i].u != entries_[i].v)
      edges.push_back({entries_[i].u, entries_[i].v, weights.units[i]});
  }
  SettleDirections(edges);
  std::vector<Link> links;
  for (std::size_t i = 0; i < entries_.size(); ++i)
    links.push_back({entries_[i].u, entries_[i].v, weights.units[i],
                     costs.units[i], entries_[i].direction == kArc});
  const std::vector<bool> mirrors = MirrorImages(links);
  const bool symmetric =
      !options_.directed &&
      2 * std::ranges::count(mirrors, true) == std::ssize(edges);
  std::vector<Link> kept;
  for (std::size_t i = 0; i < links.size(); ++i) {
    const Direction written = entries_[i].written;
    if (symmetric && written > kRow) links[i].directed = false;
    const bool from_both_ends =
        written == kEdge ? symmetric && lists_edges_twice_ : written != kRow;
    if (links[i].directed || !mirrors[i] || !from_both_ends)
      kept.push_back(links[i]);
  }
  if (symmetric && edges.size() > 2 && kept.size() == links.size() &&
      !kept[0].directed && !options_.undirected)
    remarks_.Warn(
        "every edge is listed both ways, and so may be taken twice; list each "
        "once, or confirm it with --undirected");
  try {
    return Graph::from_multigraph(
        {vertex_count(), std::move(kept),
         weighted_ ? std::optional(weights.decimals) : std::nullopt,
         costs.decimals, TakeNames()});
  } catch (const InputError& error) {
    document_.Fail(0, error.what());
  }
}

}  // namespace bix
