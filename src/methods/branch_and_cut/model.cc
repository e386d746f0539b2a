#include "methods/branch_and_cut/model.h"

#include <algorithm>
#include <array>
#include <iterator>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

#include "graph/colouring.h"
#include "graph/edges.h"
#include "methods/branch_and_cut/cliques.h"
#include "methods/branch_and_cut/clusters.h"
#include "methods/branch_and_cut/tuning.h"
#include "search/bounds/weights.h"

namespace bix::branch_and_cut {
namespace {

bool RuledOutBothWays(const Instance& instance, Vertex u, Vertex v) {
  const auto others = instance.RuledOut(kBackward, u);
  return std::ranges::binary_search(others, v);
}

}  // namespace

Model::Model(const Instance& instance, const Rules& rules, Value cutoff)
    : instance_(instance),
      graph_(instance.graph()),

      depot_(instance.cyclic() ? kNoVertex : graph_.vertex_count()),
      oriented_(
          (instance.traits() & (trait::kArcs | trait::kOneWayConflicts)) != 0),
      pairs_at_(graph_.vertex_count() + (instance.cyclic() ? 0 : 1)),
      loops_at_(pairs_at_.size()) {
  arcs_.assign(nodes(), {kNoVertex, kNoVertex, 0});
  const bool on_links = instance.on_links();
  on_links ? AddLinks() : AddEdges();
  forced_ = instance.problem().via;
  if (!on_links) ForceEnds();
  first_counter_ = columns();
  AddDegreeRows();
  if (rules.cluster_rows && on_links && anchor() != kNoVertex &&
      link_graph().limits()[kCostCap] < kUnbounded)
    clusters_ = Clusters(instance);
  arcs_.resize(arcs_.size() + clusters_.size(), {kNoVertex, kNoVertex, 0});
  SetWorths(rules);
  if (instance.induced()) AddChordRows();
  if (on_links) AddCapAndEndRows();
  first_rows_ = static_cast<int>(rows_.size());
  is_trail(instance.problem().kind) ? AddTrailRows() : AddEdgeRows();
  const Value heaviest = std::ranges::max(arcs_, {}, &Edge::weight).weight;
  if (rules.clique_rows)
    AddCliqueRows(!instance.cyclic() ||
                  (cutoff >= 0 &&
                   heaviest <= cutoff / (graph_.has_vertex_weights() ? 6 : 3)));
  if (instance.has_conflicts()) AddConflictRows();
  for (int i = 0; i < std::ssize(clusters_); ++i) AddClusterRows(i);

  rows_of_.resize(columns());
  for (int row = 0; row < std::ssize(rows_); ++row) {
    if (rows_[row].terms.size() > kLongestPropagated) continue;
    for (const Term& term : rows_[row].terms)
      rows_of_[term.column].push_back(row);
  }
}

Vertex Model::anchor() const {
  return instance_.cyclic() ? instance_.anchor() : depot_;
}

void Model::ForceEnds() {
  const auto [from, to] = instance_.ends();
  for (int column = nodes(); !instance_.cyclic() && column < columns();
       ++column) {
    const auto [u, v, weight] = arcs_[column];
    if ((v == depot_ && (u == to || (u == from && !oriented_))) ||
        (u == depot_ && v == from))
      forced_.push_back(column);
  }
}

Domain Model::Start() const {
  Domain domain(columns(), kOpen);
  if (anchor() != kNoVertex) domain[anchor()] = kTaken;
  for (const int column : forced_) domain[column] = kTaken;
  return domain;
}

bool Model::Propagate(Domain& domain, std::span<const int> changed) const {
  std::vector<int> pending(changed.begin(), changed.end());
  for (std::size_t i = 0; i < pending.size(); ++i) {
    for (const int row : rows_of_[pending[i]]) {
      if (!Tighten(rows_[row], domain, pending)) return false;
    }
  }
  return true;
}

bool Model::Tighten(const Constraint& row, Domain& domain,
                    std::vector<int>& changed) const {
  const auto [below, above] = row.Slack(domain);
  if (below < 0 || (row.equation && above < 0)) return false;
  for (const auto [column, coefficient] : row.terms) {
    const bool stays_low = std::abs(coefficient) > below;
    if (domain[column] != kOpen ||
        !(stays_low || (row.equation && std::abs(coefficient) > above)))
      continue;
    domain[column] = stays_low == (coefficient < 0) ? kTaken : kDropped;
    changed.push_back(column);
  }
  return true;
}

Value Model::MostWithin(std::span<const Vertex> nodes) const {
  const bool trail = is_trail(instance_.problem().kind);
  Value twice = 0;
  for (const Vertex v : nodes) {
    if (v == depot_) continue;
    twice += 2 * graph_.vertex_weight(v);
    if (trail) {
      for (const int column : loops_at_[v]) twice += 2 * arcs_[column].weight;
      for (const Pair& pair : pairs_at_[v]) {
        for (int column = pair.first; column < pair.end; ++column)
          twice += arcs_[column].weight;
      }
    } else if (instance_.weighted()) {
      TopTwo top;
      for (const Weight weight : graph_.weights(v)) top.Add(weight);
      twice += top.first + top.second;
    } else {
      twice += 2;
    }
    if (twice > kUnbounded) return kUnbounded;
  }
  return twice / 2;
}

std::vector<Edge> Model::EdgesLeft(const Domain& domain) const {
  std::vector<Edge> edges;
  for (int column = nodes(); column < columns(); ++column) {
    const Edge& arc = arcs_[column];
    if (arc.u != depot_ && arc.v != depot_ && domain[arc.u] != kDropped &&
        domain[arc.v] != kDropped &&
        (instance_.induced() || domain[column] != kDropped))
      edges.push_back(arc);
  }
  return edges;
}

void Model::AddEdges() {
  const auto [from, to] = instance_.ends();
  for (Vertex u = 0; u < graph_.vertex_count(); ++u) {
    for (const Vertex v : graph_.neighbors(u)) {
      if (u < v) AddPair(u, v, graph_.leads_to(u, v), graph_.leads_to(v, u));
    }
    if (!instance_.cyclic())
      AddPair(u, depot_, to.value_or(u) == u, from.value_or(u) == u);
  }
}

void Model::AddPair(Vertex u, Vertex v, bool forwards, bool backwards) {
  if (!forwards && !backwards) return;
  const int first = columns();
  const auto add = [&](Vertex from, Vertex to) {
    arcs_.push_back({from, to, v == depot_ ? 0 : instance_.Cost(from, to)});
  };
  if (forwards || !oriented_) add(u, v);
  if (backwards && oriented_) add(v, u);
  ClosePair(u, v, first);
}

void Model::ClosePair(Vertex u, Vertex v, int first) {
  for (const Vertex node : {u, v})
    pairs_at_[node].push_back({u, v, first, columns()});
}

void Model::AddDegreeRows() {
  for (Vertex node = 0; node < nodes(); ++node) {
    std::array<Constraint, 2> ways;
    ways.fill({{{node, oriented_ ? -1 : -2}}, 0, true});
    for (const Pair& pair : pairs_at_[node]) {
      for (int column = pair.first; column < pair.end; ++column)
        ways[oriented_ && arcs_[column].u == node ? 1 : 0].terms.push_back(
            {column, 1});
    }
    const std::span<Constraint> rows = std::span(ways).first(oriented_ ? 2 : 1);
    const auto ends =
        std::min(rows.front().terms.size(), rows.back().terms.size()) - 1;
    for (Constraint& row : rows) {
      for (const int column : loops_at_[node])
        row.terms.push_back({column, oriented_ ? 1 : 2});
    }
    if (is_trail(instance_.problem().kind) && node != depot_)
      AddCounters(
          static_cast<int>(ends / (oriented_ ? 1 : 2) + loops_at_[node].size()),
          rows);
    std::ranges::move(rows, std::back_inserter(rows_));
  }
}

void Model::AddChordRows() {
  for (Vertex u = 0; u < graph_.vertex_count(); ++u) {
    for (const Pair& pair : pairs_at_[u]) {
      if (pair.u == u && pair.v != depot_)
        pair.AddTo(rows_.emplace_back(Constraint{{{u, 1}, {pair.v, 1}}, 1}),
                   -1);
    }
  }
}

void Model::AddEdgeRows() {
  Constraint three_nodes = {.limit = -3};
  for (Vertex node = 0; node < nodes(); ++node) {
    three_nodes.terms.push_back({node, -1});
    if (node == depot_) continue;
    for (const Pair& pair : pairs_at_[node])
      pair.AddTo(rows_.emplace_back(Constraint{{{node, -1}}}), 1);
  }
  rows_.push_back(std::move(three_nodes));
}

void Model::AddCliqueRows(bool triangles_are_too_light) {
  first_clique_row_ = rows_.size();
  for (const std::vector<Vertex>& clique : SomeCliques(graph_)) {
    Constraint whole = {.limit = 1};
    for (const Vertex u : clique) {
      Constraint star = {{{u, -1}}};
      whole.terms.push_back({u, 1});
      for (const Vertex v : clique) {
        if (v == u) continue;
        const Pair& pair = *std::ranges::lower_bound(
            pairs_at_[u], v, {},
            [&](const Pair& each) { return each.Other(u); });
        pair.AddTo(star, 1);
        if (u < v) pair.AddTo(whole, -1);
      }
      if (triangles_are_too_light) rows_.push_back(std::move(star));
    }
    rows_.push_back(std::move(whole));
  }
  clique_row_count_ = rows_.size() - first_clique_row_;
}

// A conflict that holds only one way is left to OrderCuts().
void Model::AddConflictRows() {
  std::vector<Edge> both_ways;
  for (Vertex u = 0; u < graph_.vertex_count(); ++u) {
    for (const Vertex v : instance_.RuledOut(kForward, u)) {
      if (u > v || !RuledOutBothWays(instance_, u, v)) continue;
      both_ways.push_back({u, v});
      rows_.push_back({{{u, 1}, {v, 1}}, 1});
    }
  }
  for (const std::vector<Vertex>& clique :
       SomeCliques(Graph::from_edges(graph_.vertex_count(), both_ways))) {
    rows_.push_back({.limit = 1});
    for (const Vertex v : clique) rows_.back().terms.push_back({v, 1});
  }
}

void Model::SetWorths(const Rules& rules) {
  for (const Edge& arc : arcs_) worths_.push_back(arc.weight);
  if (rules.compression)
    compression_ = Compression(
        worths_, is_trail(instance_.problem().kind)
                     ? columns()
                     : (graph_.has_vertex_weights() ? 2 : 1) * nodes());
  for (Value& worth : worths_)
    grain_ = std::gcd(grain_, worth = compression_.Compressed(worth));
  grain_ = std::max<Value>(grain_, 1);
  const bool has_loops = std::ranges::any_of(
      loops_at_, [](const auto& loops) { return !loops.empty(); });
  const bool counts_edges = std::ranges::all_of(arcs_, [](const Edge& arc) {
    return arc.weight == (arc.u == kNoVertex ? 0 : 1);
  });
  if (rules.even_cycles && counts_edges && !has_loops && TwoColouring(graph_))
    grain_ = 2;
}

}  // namespace bix::branch_and_cut
