#include "methods/strong_components/method.h"

#include <algorithm>
#include <cassert>
#include <optional>
#include <utility>
#include <vector>

#include "methods/strong_components/tuning.h"
#include "portfolio/forecast.h"
#include "portfolio/serial_method.h"
#include "search/bounds/strong_components.h"

namespace bix::strong_components {
namespace {

constexpr Effort kEffortPerArc = 10;

class Components final : public SerialMethod, public Forecasting {
 public:
  explicit Components(const Context& context)
      : SerialMethod(kMethod),
        instance_(context.instance),
        graph_(instance_.graph()),
        incumbent_(context.incumbent) {}

  Footprint footprint() const override {
    return {80 * std::int64_t{graph_.vertex_count()}};
  }

 private:
  // The best path from a vertex that leaves its component at once, or stops.
  struct Exit {
    Value value = kNoAnswer;
    Vertex next = kNoVertex;
  };

  std::optional<Forecast> Predict(Value /*bound*/) const override {
    if (!working()) return std::nullopt;
    return Forecast{0, kVisitsPerArc * kEffortPerArc *
                           static_cast<double>(graph_.edge_count())};
  }

  Job Solve() override {
    const std::optional<Vertex> from = instance_.problem().from;
    const Region all(graph_.vertex_count());
    components_.emplace(graph_);
    components_->Reset(kForward, from.value_or(kNoVertex),
                       instance_.problem().to.value_or(kNoVertex));
    for (const Vertex v : all.members())
      components_->Explore(all, from.value_or(v));
    best_.assign(graph_.vertex_count(), kNoAnswer);
    exits_.resize(graph_.vertex_count());
    visited_.resize(graph_.vertex_count());
    co_yield kEffortPerArc*(graph_.vertex_count() + graph_.edge_count());

    for (int c = 0; c < components_->size(); ++c) {
      const auto members = (*components_)[c];
      if (members.size() > kLargestComponent) co_return;
      for (const Vertex v : members) FindExit(v);
      for (const Vertex v : members) best_[v] = BestFrom(v, 0);
      if (effort_ > kMostEffort && members.size() > 1) co_return;
      co_yield std::exchange(effort_, 0);
    }
    const Vertex first = from.value_or(
        static_cast<Vertex>(std::ranges::max_element(best_) - best_.begin()));
    bound_ = best_[first];
    if (bound_ == kNoAnswer) co_return;
    Route answer = {PathFrom(first)};
    assert(instance_.ValueOf(answer) == bound_);
    incumbent_.Offer(std::move(answer));
  }

  bool Together(Vertex u, Vertex v) const {
    return components_->IndexOf(u) == components_->IndexOf(v);
  }

  void FindExit(Vertex v) {
    Exit& exit = exits_[v];
    if (instance_.problem().to.value_or(v) == v) exit.value = 0;
    components_->ForEachNext(v, [&](Vertex next) {
      effort_ += kEffortPerArc;
      if (Together(v, next) || best_[next] == kNoAnswer) return;
      const Value value = instance_.Cost(v, next) + best_[next];
      if (value > exit.value) exit = {value, next};
    });
  }

  // The best path that has come as far as `v`, with `length`. It gives up when
  // the effort runs out.
  Value BestFrom(Vertex v, Value length) {
    Value best =
        exits_[v].value == kNoAnswer ? kNoAnswer : length + exits_[v].value;
    visited_[v] = true;
    components_->ForEachNext(v, [&](Vertex next) {
      effort_ += kEffortPerArc;
      if (Together(v, next) && !visited_[next] && effort_ <= kMostEffort)
        best = std::max(best, BestFrom(next, length + instance_.Cost(v, next)));
    });
    visited_[v] = false;
    return best;
  }

  std::vector<Vertex> PathFrom(Vertex v) {
    std::vector<Vertex> path;
    for (Value left = best_[v]; v != kNoVertex;) {
      path.push_back(v);
      visited_[v] = true;
      Vertex next = exits_[v].next;
      if (exits_[v].value != left) {
        components_->ForEachNext(v, [&](Vertex other) {
          effort_ = 0;
          if (Together(v, other) && !visited_[other] &&
              BestFrom(other, instance_.Cost(v, other)) == left)
            next = other;
        });
      }
      if (next != kNoVertex) left -= instance_.Cost(v, next);
      v = next;
    }
    return path;
  }

  const Instance& instance_;
  const Graph& graph_;
  Incumbent& incumbent_;

  std::optional<StrongComponents> components_;
  std::vector<Value> best_;
  std::vector<Exit> exits_;
  std::vector<bool> visited_;
  Effort effort_ = 0;
};

}  // namespace

const MethodKind kMethod = {
    "components",
    {trait::kArcs, trait::kAnyEnds | trait::kAnyWeights},
    Always,
    Make<Components>};

}  // namespace bix::strong_components
