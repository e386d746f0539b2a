#include "methods/branch_and_cut/subtours.h"

#include <algorithm>
#include <cstdint>
#include <functional>
#include <numeric>
#include <queue>
#include <span>
#include <utility>
#include <vector>

#include "base/random.h"
#include "methods/branch_and_cut/tuning.h"
#include "model/region.h"

namespace bix::branch_and_cut {
namespace {

// Finds a smallest cut around each node in turn, the most visited first. A node
// that is done joins the sink: a cut that holds it was weak enough for it too.
// So most flows are short.
class Separator {
 public:
  Separator(const Model& model, const Domain& domain,
            std::span<const double> point)
      : model_(model),
        domain_(domain),
        point_(point),
        first_(1),
        sink_(model.nodes()),
        reached_(model.nodes()),
        came_by_(model.nodes()) {
    std::vector<int> waiting(model.columns());
    for (Vertex node = 0; node < model.nodes(); ++node) {
      for (const Model::Pair& pair : model.pairs_at(node)) {
        const double use = pair.Use(point);
        if (use <= kTolerance) continue;
        const auto index = static_cast<int>(arcs_.size());
        arcs_.push_back({pair.Other(node), waiting[pair.first], use, use});
        (pair.u == node ? waiting[pair.first]
                        : arcs_[waiting[pair.first]].back) = index;
      }
      first_.push_back(static_cast<int>(arcs_.size()));
    }
  }

  Constraints Run(Value cutoff, Effort& effort) {
    std::vector<Vertex> order(model_.nodes());
    std::iota(order.begin(), order.end(), 0);
    Random(order.size() + arcs_.size()).Shuffle(order);
    std::ranges::stable_sort(order, std::greater(), [&](Vertex v) {
      return v == model_.anchor() ? 2 : point_[v];
    });
    Constraints cuts;
    sink_[order[0]] = true;
    for (const Vertex v : order) {
      if (sink_[v] || point_[v] < kLeastVisit) continue;
      if (!CanSend(v, 2 * point_[v] - kLeastShortfall)) {
        Constraint cut = Around(v, order[0], cutoff);
        if (cut.Violation(point_) > kLeastViolationOfSubtour) {
          cuts.push_back(std::move(cut));
          for (const Vertex node : set_) sink_[node] = true;
        }
      }
      sink_[v] = true;
    }
    if (model_.instance().Has(trait::kCaps) && model_.anchor() != kNoVertex &&
        GrowFromAnchor(cutoff)) {
      Constraint cut = Around(model_.anchor(), model_.anchor(), cutoff);
      if (cut.Violation(point_) > kLeastViolationOfSubtour)
        cuts.push_back(std::move(cut));
    }
    effort += 10 * steps_ + 4 * model_.columns() + 100 * model_.nodes();
    return cuts;
  }

 private:
  struct Arc {
    Vertex to;
    int back;
    double capacity;
    double residual;
  };

  // If not, `set_` is the near side of a smallest cut.
  bool CanSend(Vertex source, double amount) {
    std::vector<int> used;
    while (amount > kTolerance) {
      const Vertex end = NearestSink(source);
      if (end == kNoVertex) break;
      const std::size_t first = used.size();
      double sent = amount;
      for (Vertex v = end; v != source; v = arcs_[arcs_[came_by_[v]].back].to) {
        used.push_back(came_by_[v]);
        sent = std::min(sent, arcs_[came_by_[v]].residual);
      }
      for (const int arc : std::span(used).subspan(first)) {
        arcs_[arc].residual -= sent;
        arcs_[arcs_[arc].back].residual += sent;
      }
      amount -= sent;
    }
    for (const int arc : used)
      arcs_[arc].residual = arcs_[arcs_[arc].back].residual =
          arcs_[arc].capacity;
    return amount <= kTolerance;
  }

  Vertex NearestSink(Vertex source) {
    reached_.Clear();
    reached_.Add(source);
    set_ = {source};
    for (std::size_t i = 0; i < set_.size(); ++i) {
      for (int arc = first_[set_[i]]; arc < first_[set_[i] + 1];
           ++arc, ++steps_) {
        const Vertex next = arcs_[arc].to;
        if (arcs_[arc].residual <= kTolerance || reached_.Contains(next))
          continue;
        came_by_[next] = arc;
        if (sink_[next]) return next;
        reached_.Add(next);
        set_.push_back(next);
      }
    }
    return kNoVertex;
  }

  // Under a cap, a point may stay near the anchor, and visit the rest only in
  // part. This grows a set from there, by the node that is most attached to it,
  // while no cycle within it could beat the cutoff. Returns whether the point
  // leaves some such set too little; if so, that is `set_`.
  bool GrowFromAnchor(Value cutoff) {
    std::vector<double> attached(model_.nodes());
    std::priority_queue<std::pair<double, Vertex>> next;
    next.emplace(0, model_.anchor());
    reached_.Clear();
    set_.clear();
    double leaving = 0;
    std::pair<double, std::size_t> least = {2 - kLeastShortfall, 0};
    for (Value most = 0; !next.empty();) {
      const Vertex v = next.top().second;
      next.pop();
      if (reached_.Contains(v)) continue;
      most += model_.MostWithin({&v, 1});
      if (most > cutoff) break;
      reached_.Add(set_.emplace_back(v));
      for (int arc = first_[v]; arc < first_[v + 1]; ++arc, ++steps_) {
        const auto [to, back, use, residual] = arcs_[arc];
        leaving += reached_.Contains(to) ? -use : use;
        next.emplace(attached[to] += use, to);
      }
      if (leaving < least.first + kTolerance) least = {leaving, set_.size()};
    }
    set_.resize(least.second);
    reached_.Clear();
    for (const Vertex node : set_) reached_.Add(node);
    // Each node's own bound was rounded down.
    return !set_.empty() && model_.MostWithin(set_) <= cutoff;
  }

  // But for a trail, the degree rows turn edges out of the set into edges
  // within it. The shorter of the two rows is taken.
  Constraint Around(Vertex v, Vertex outside, Value cutoff) {
    Constraint out = {{{v, 2}}};
    Constraint within;
    for (const Vertex node : set_) {
      if (node != v) within.terms.push_back({node, -1});
      for (const Model::Pair& pair : model_.pairs_at(node)) {
        if (!reached_.Contains(pair.Other(node))) {
          pair.AddTo(out, -1);
        } else if (pair.u == node) {
          pair.AddTo(within, 1);
        }
      }
      steps_ += std::ssize(model_.pairs_at(node));
    }
    if (domain_[outside] != kTaken && model_.MostWithin(set_) > cutoff) {
      out.terms.push_back({outside, out.limit = 2});
      within.terms.push_back({outside, within.limit = 1});
    }
    for (Constraint* row : {&out, &within})
      std::erase_if(row->terms, [&](Term term) {
        return domain_[term.column] == kDropped;
      });
    return is_trail(model_.instance().problem().kind) ||
                   out.terms.size() < within.terms.size()
               ? out
               : within;
  }

  const Model& model_;
  const Domain& domain_;
  std::span<const double> point_;
  std::vector<Arc> arcs_;
  std::vector<int> first_;
  std::vector<bool> sink_;
  std::vector<Vertex> set_;
  Marks reached_;
  std::vector<int> came_by_;
  std::int64_t steps_ = 0;
};

}  // namespace

Constraints SubtourCuts(const Model& model, const Domain& domain,
                        std::span<const double> point, Value cutoff,
                        Effort& effort) {
  return Separator(model, domain, point).Run(cutoff, effort);
}

Constraints OrderCuts(const Model& model, std::span<const double> point) {
  const Instance& instance = model.instance();
  if (!model.oriented()) return {};
  const std::vector<Vertex> walk = model.Walk(point).path;
  std::vector<int> place(model.nodes(), -1);
  std::vector<Term> steps;
  Constraints cuts;
  // Stretches that overlap would take quadratic room.
  int unused = 0;
  for (int i = 0; i < std::ssize(walk); ++i) {
    place[walk[i]] = i;
    for (const Model::Pair& pair : model.pairs_at(walk[i])) {
      for (int column = pair.first; column < pair.end; ++column) {
        if (i > 0 && model.arc(column).v == walk[i] && point[column] > 0.5)
          steps.push_back({column, 1});
      }
    }
    int first = -1;
    for (const Vertex earlier : instance.RuledOut(kBackward, walk[i]))
      first = std::max(first, place[earlier]);
    if (first < unused) continue;
    cuts.push_back({{steps.begin() + first, steps.end()}, i - first - 1});
    unused = i;
  }
  return cuts;
}

Constraints CapCuts(const Model& model, std::span<const double> point) {
  const LinkGraph& link_graph = model.instance().link_graph();
  Constraints cuts;
  for (const Cap cap : link_graph.caps()) {
    Constraint not_all = {.limit = -1};
    Weight room = link_graph.limits()[cap];
    for (int column = model.nodes();
         column < model.first_counter() && room >= 0; ++column) {
      if (point[column] < 0.5 || model.link(column) < 0) continue;
      room -= link_graph.LoadOf(model.link(column))[cap];
      not_all.terms.push_back({column, 1});
      ++not_all.limit;
    }
    if (room < 0) cuts.push_back(std::move(not_all));
  }
  return cuts;
}

}  // namespace bix::branch_and_cut
