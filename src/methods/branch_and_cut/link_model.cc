// The columns and rows that Model has only where answers choose links.
#include <algorithm>
#include <span>
#include <utility>
#include <vector>

#include "methods/branch_and_cut/model.h"
#include "methods/branch_and_cut/tuning.h"

namespace bix::branch_and_cut {

// Neighbours are a pair even with no usable link, since they would be a chord.
void Model::AddLinks() {
  const auto ends = [&](int number) -> std::pair<Vertex, Vertex> {
    return std::minmax(link_graph().link(number).u,
                       link_graph().link(number).v);
  };
  std::vector<int> usable;
  for (int number = 0; number < link_graph().link_count(); ++number) {
    if (link_graph().Usable(number)) usable.push_back(number);
  }
  std::ranges::stable_sort(usable, {}, ends);
  auto next = usable.begin();
  const auto add_between = [&](Vertex u, Vertex v) {
    const int first = columns();
    for (; next != usable.end() && ends(*next) == std::pair(u, v); ++next)
      AddLinkColumns(*next);
    return first;
  };
  const bool alike = EndsAreAlike();
  for (Vertex u = 0; u < graph_.vertex_count(); ++u) {
    arcs_[u].weight = graph_.vertex_weight(u);
    for (int loop = add_between(u, u); loop < columns(); ++loop)
      loops_at_[u].push_back(loop);
    for (const Vertex v : graph_.neighbors(u)) {
      if (u < v) ClosePair(u, v, add_between(u, v));
    }
    const int first = columns();
    if (instance_.cyclic()) continue;
    if (link_graph().IsEnd(kBackward, u)) arcs_.push_back({u, depot_, 0});
    // A trail may end where it began.
    if (link_graph().IsEnd(kForward, u) && (!alike || link_graph().is_trail()))
      arcs_.push_back({depot_, u, 0});
    if (columns() > first) ClosePair(u, depot_, first);
  }
  links_.resize(columns(), -1);
}

void Model::AddLinkColumns(int number) {
  const auto& [u, v, weight, cost, directed] = link_graph().link(number);
  links_.resize(columns(), -1);
  arcs_.push_back({u, v, weight});
  if (oriented_ && !directed && u != v) arcs_.push_back({v, u, weight});
  links_.resize(columns(), number);
}

// Then nothing tells an answer's first vertex from its last.
bool Model::EndsAreAlike() const {
  return !oriented_ && std::ranges::equal(link_graph().ends(kForward),
                                          link_graph().ends(kBackward));
}

// They stand for 1, 2, 4 and so on visits after the first, up to the most.
void Model::AddCounters(int most_visits, std::span<Constraint> ways) {
  for (int counted = 1; counted < most_visits; counted *= 2) {
    const int visits = std::min(counted, most_visits - counted);
    for (Constraint& row : ways)
      row.terms.push_back({columns(), oriented_ ? -visits : -2 * visits});
    arcs_.push_back({kNoVertex, kNoVertex, 0});
  }
}

// A cap with large numbers is scaled down. Rounding each of them down only lets
// more through, and CapCuts() stops that.
void Model::AddCapAndEndRows() {
  for (const Cap cap : link_graph().caps()) {
    const Weight unit = link_graph().limits()[cap] / kLargestLimit + 1;
    Constraint& row = rows_.emplace_back(Constraint{
        .limit = static_cast<int>(link_graph().limits()[cap] / unit)});
    for (int column = nodes(); column < first_counter_; ++column) {
      const Weight load = links_[column] < 0
                              ? 0
                              : link_graph().LoadOf(links_[column])[cap] / unit;
      if (load > 0) row.terms.push_back({column, static_cast<int>(load)});
    }
  }
  if (instance_.cyclic()) {
    Constraint& passes_one = rows_.emplace_back(Constraint{.limit = -1});
    for (const Vertex v : link_graph().ends(kForward))
      passes_one.terms.push_back({v, -1});
  } else if (!oriented_ && !EndsAreAlike()) {
    Constraint& starts_once =
        rows_.emplace_back(Constraint{.limit = 1, .equation = true});
    for (int column = nodes(); column < first_counter_; ++column) {
      if (arcs_[column].u == depot_) starts_once.terms.push_back({column, 1});
    }
  }
}

void Model::AddClusterRows(int number) {
  const int crosses = first_cluster() + number;
  std::vector<bool> inside(nodes());
  for (const Vertex v : clusters_[number]) inside[v] = true;
  Constraint breaks = {{{crosses, 1}}};
  for (Vertex v = 0; v < nodes(); ++v) {
    if (inside[v] != inside[anchor()])
      rows_.push_back({{{v, 1}, {crosses, -1}}});
    if (!inside[v]) continue;
    breaks.terms.push_back({v, -1});
    for (const Pair& pair : pairs_at_[v]) {
      if (pair.u == v && inside[pair.v]) pair.AddTo(breaks, 1);
    }
  }
  rows_.push_back(std::move(breaks));
}

void Model::AddTrailRows() {
  for (int first = nodes(), end = first; first < first_counter_; first = end) {
    end += first + 1 < first_counter_ && links_[first] >= 0 &&
                   links_[first + 1] == links_[first]
               ? 2
               : 1;
    const Pair& link = trail_links_.emplace_back(
        Pair{arcs_[first].u, arcs_[first].v, first, end});
    for (const Vertex node : {link.u, link.v}) {
      if (node != depot_)
        link.AddTo(rows_.emplace_back(Constraint{{{node, -1}}}), 1);
    }
  }
}

}  // namespace bix::branch_and_cut
