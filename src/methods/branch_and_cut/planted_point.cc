#include "methods/branch_and_cut/planted_point.h"

#include <algorithm>
#include <cassert>
#include <ranges>

namespace bix::branch_and_cut {

PlantedPoint::PlantedPoint(const Model& model, const Incumbent& incumbent)
    : incumbent_(incumbent) {
  const PlantedAnswer* const planted = incumbent.planted();
  // The model holds no answer without an edge.
  if (planted == nullptr || planted->route().path.size() == 1) return;
  auto [cycle, links] = planted->route();
  if (!model.instance().cyclic()) cycle.push_back(model.anchor());
  links.resize(cycle.size(), -1);
  point_.resize(model.columns());
  for (std::size_t i = 0; i < cycle.size(); ++i)
    Take(model, cycle[i], cycle[(i + 1) % cycle.size()],
         static_cast<int>(links[i]));
  CountVisits(model);

  const std::span<const Constraint> rows = model.rows();
  CheckRows("clique_rows", {}, model.clique_rows());
  if (!model.clusters().empty()) CheckRows("cluster_rows", {}, rows);
  CheckRows("the model's rows", {}, rows);
  CheckState("the model's ends", {}, model.Start());
  const Value worth = model.compression().Compressed(planted->value());
  if (worth != planted->value())
    planted->Check("compression",
                   model.compression().Expanded(worth) == planted->value());
  if (model.grain() > 1)
    planted->Check(model.instance().weighted() ? "the grain" : "even_cycles",
                   worth % model.grain() == 0);
}

// A column that leads the other way serves only if none leads this way.
void PlantedPoint::Take(const Model& model, Vertex from, Vertex to, int link) {
  int taken = -1;
  for (int column = model.nodes(); column < model.first_counter(); ++column) {
    const auto [u, v, weight] = model.arc(column);
    if (uses_links(model.instance().problem()) && model.link(column) != link)
      continue;
    if ((u == from && v == to) || (u == to && v == from && taken < 0))
      taken = column;
  }
  assert(taken >= 0);
  point_[from] = point_[taken] = 1;
}

// The last counter of a node is what is left after the powers of two. A
// cluster's column is set in the same way, by the rows that need it.
void PlantedPoint::CountVisits(const Model& model) {
  for (const Constraint& row : model.rows()) {
    for (const auto [column, coefficient] : std::views::reverse(row.terms)) {
      if (column >= model.first_counter() && coefficient < 0 &&
          row.Violation(point_) >= -coefficient)
        point_[column] = 1;
    }
  }
}

bool PlantedPoint::WantedIn(const Subproblem& subproblem) const {
  return !point_.empty() && incumbent_.planted() != nullptr &&
         std::ranges::all_of(subproblem.decisions, [&](Decision decision) {
           return (point_[decision.column()] == 1) ==
                  (decision.setting() == kTaken);
         });
}

void PlantedPoint::CheckRows(std::string_view rule,
                             const Subproblem& subproblem,
                             std::span<const Constraint> rows) const {
  if (rows.empty() || !WantedIn(subproblem)) return;
  incumbent_.CheckPlanted(rule, std::ranges::all_of(rows, [&](const auto& row) {
                            return row.equation ? row.Violation(point_) == 0
                                                : row.Violation(point_) <= 0;
                          }));
}

void PlantedPoint::CheckState(std::string_view rule,
                              const Subproblem& subproblem,
                              const Domain& domain) const {
  if (!WantedIn(subproblem)) return;
  const auto agrees = [](Setting setting, double value) {
    return setting == kOpen || (setting == kTaken) == (value == 1);
  };
  incumbent_.CheckPlanted(rule, incumbent_.KeepsPlanted(subproblem.bound) &&
                                    std::ranges::equal(domain, point_, agrees));
}

}  // namespace bix::branch_and_cut
