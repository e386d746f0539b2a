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
// Weights and costs are compared to the nearest multiple of their grains.
std::vector<bool> MirrorImages(const std::vector<Link>& links,
                               Weight weight_grain, Weight cost_grain) {
  absl::flat_hash_map<std::tuple<Vertex, Vertex, Weight, Weight>, std::int64_t>
      unpaired;
  std::vector<bool> mirrors;
  for (const auto& [u, v, exact_weight, exact_cost, directed] : links) {
    const Weight weight = (exact_weight + weight_grain / 2) / weight_grain;
    const Weight cost = (exact_cost + cost_grain / 2) / cost_grain;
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
  // A street's length differs in its last digits if summed from the other end.
  const auto grain = [&](const Amounts& amounts) {
    constexpr int kDecimalsThatCount = 9;
    const int noise =
        options_.undirected ? amounts.decimals - kDecimalsThatCount : 0;
    return *Scaled(Decimal(), std::max(noise, 0));
  };
  const std::vector<bool> mirrors =
      MirrorImages(links, grain(weights), grain(costs));
  const bool symmetric =
      !options_.directed &&
      2 * std::ranges::count(mirrors, true) == std::ssize(edges);
  std::vector<Link> kept;
  std::int64_t twice = 0;
  for (std::size_t i = 0; i < links.size(); ++i) {
    const bool is_entry = entries_[i].written > kRow;
    if (symmetric && is_entry) links[i].directed = false;
    const bool is_mirror = mirrors[i] && !links[i].directed;
    if (is_mirror &&
        (options_.undirected || is_entry || (symmetric && lists_edges_twice_)))
      continue;
    twice += is_mirror ? 1 : 0;
    kept.push_back(links[i]);
  }
  // Equal weights are seldom chance, so then a map may have one-way streets.
  const bool has_numbers = weighted_ || !costs_.empty();
  if (twice > 1 &&
      (symmetric || (has_numbers && 4 * twice > std::ssize(edges))))
    remarks_.Doubt(0, symmetric ? "all" : "most",
                   " edges are listed both ways; use --undirected if each such "
                   "pair is one edge, or --directed for arcs; list parallel "
                   "edges the same way round");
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
