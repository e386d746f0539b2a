// Split each edge's weight between its two ends, in any way, even with a
// negative share. An answer then weighs the sum of the shares that its vertices
// hold of its edges. So it weighs no more than if each vertex chose for itself:
// its best two shares, or none; and for the two ends of a path, its best one.
// Subgradient steps move the shares, in integers, to lower that sum.

#include "methods/lagrangian/method.h"

#include <algorithm>
#include <array>
#include <cassert>
#include <cmath>
#include <cstdint>
#include <memory>
#include <string_view>
#include <utility>
#include <vector>

#include "methods/lagrangian/tuning.h"
#include "portfolio/serial_method.h"

namespace bix::lagrangian {
namespace {

// The heaviest edge is scaled to this, and the others are rounded up.
constexpr Value kHeaviest = 1 << 24;
constexpr Effort kEffortPerHalf = 10;

__extension__ using Wide = __int128;

class LagrangianBound final : public SerialMethod {
 public:
  explicit LagrangianBound(const Context& context)
      : SerialMethod(kMethod),
        instance_(context.instance),
        graph_(instance_.graph()) {}

  Footprint footprint() const override {
    return {2 * graph_.edge_count() * std::int64_t{sizeof(Half)} +
            16 * std::int64_t{graph_.vertex_count()}};
  }

 private:
  struct Half {
    Value share;
    // The other half of its edge.
    int twin;
    bool chosen = false;
  };

  // The best two halves that a vertex could use, the better first.
  struct Choice {
    std::array<Half*, 2> halves = {};
    Value Share(int i) const {
      return halves[i] == nullptr ? -kUnbounded / 2 : halves[i]->share;
    }
    Value Inside() const { return std::max<Value>(Share(0) + Share(1), 0); }
    // What it gains by being an end of the path instead.
    Value AsEnd() const { return Share(0) - Inside(); }
  };

  Effort delay() const override { return kDelayPerEdge * graph_.edge_count(); }

  // Each descent has shorter steps than the last, and more of them.
  Job Solve() override {
    for (Job job = Split(); job.Resume();) co_yield job.effort();
    double first_step = kFirstStep * mean_;
    for (int passes = kFirstPasses; passes <= kMostPasses;
         passes *= 2, first_step *= kStepFading) {
      for (int pass = 0; pass < passes; ++pass) {
        const Wide sum = Choose();
        bound_ = static_cast<Value>(
            std::clamp<Wide>(sum * heaviest_ / kHeaviest, 0, bound_));
        Shift(static_cast<Value>(
            first_step *
            std::pow(kLastStep, static_cast<double>(pass) / passes)));
        co_yield kEffortPerHalf*(std::ssize(halves_) + graph_.vertex_count());
      }
    }
  }

  // With arcs, each vertex has its outgoing halves and then its incoming ones.
  Job Split() {
    starts_ = {0};
    for (Vertex v = 0; v < graph_.vertex_count(); ++v) {
      starts_.push_back(starts_.back() +
                        static_cast<int>(graph_.successors(v).size()));
      starts_.push_back(starts_.back() +
                        static_cast<int>(graph_.directed()
                                             ? graph_.predecessors(v).size()
                                             : 0));
      if (!instance_.weighted()) continue;
      for (const Weight weight : graph_.weights(v))
        heaviest_ = std::max(heaviest_, weight);
    }
    halves_.resize(starts_.back());
    std::vector<int> next = starts_;
    for (Vertex u = 0; u < graph_.vertex_count(); ++u) {
      for (const Vertex v : graph_.successors(u)) {
        if (v < u && !graph_.directed()) continue;
        const auto weight = static_cast<Value>(
            (Wide{instance_.Cost(u, v)} * kHeaviest + heaviest_ - 1) /
            heaviest_);
        const int out = next[2 * u]++;
        const int in = next[2 * v + (graph_.directed() ? 1 : 0)]++;
        halves_[out] = {weight / 2, in};
        halves_[in] = {weight - weight / 2, out};
        mean_ += static_cast<double>(weight) /
                 static_cast<double>(graph_.edge_count());
      }
      co_yield 10 + 60 * std::ssize(graph_.successors(u));
    }
  }

  Choice ChoiceOf(Vertex v) {
    Choice choice;
    for (int i = starts_[2 * v]; i < starts_[2 * v + 2]; ++i) {
      halves_[i].chosen = false;
      const int place = graph_.directed() && i < starts_[2 * v + 1] ? 0 : 1;
      if (halves_[i].share > choice.Share(place))
        choice.halves[place] = &halves_[i];
      if (!graph_.directed() && choice.Share(1) > choice.Share(0))
        std::swap(choice.halves[0], choice.halves[1]);
    }
    if (choice.Share(1) > choice.Share(0))
      std::swap(choice.halves[0], choice.halves[1]);
    return choice;
  }

  // Marks each vertex's choice, and returns the sum of them all.
  Wide Choose() {
    Wide sum = 0;
    std::array<Choice, 2> ends;
    for (Vertex v = 0; v < graph_.vertex_count(); ++v) {
      const Choice choice = ChoiceOf(v);
      sum += choice.Inside();
      if (choice.Inside() > 0)
        choice.halves[0]->chosen = choice.halves[1]->chosen = true;
      if (choice.AsEnd() > ends[1].AsEnd()) ends[1] = choice;
      if (ends[1].AsEnd() > ends[0].AsEnd()) std::swap(ends[0], ends[1]);
    }
    for (const Choice& end : ends) {
      if (instance_.cyclic() || end.halves[0] == nullptr) continue;
      sum += end.AsEnd();
      end.halves[0]->chosen = true;
      if (end.halves[1] != nullptr) end.halves[1]->chosen = false;
    }
    return sum;
  }

  // An edge that only one of its ends has chosen moves weight to the other.
  void Shift(Value step) {
    for (Half& half : halves_) {
      // Twins move by opposite amounts, so their shares keep the edge's weight.
      assert(&halves_[halves_[half.twin].twin] == &half);
      half.share += step * (int{halves_[half.twin].chosen} - int{half.chosen});
    }
  }

  const Instance& instance_;
  const Graph& graph_;
  std::vector<int> starts_;
  std::vector<Half> halves_;
  Value heaviest_ = 1;
  double mean_ = 0;
};

bool Pays(const Instance& instance) {
  const Graph& graph = instance.graph();
  return !instance.on_whole_cube() && graph.vertex_count() >= kFewestVertices &&
         graph.edge_count() <= kMostEdgesToSplit;
}

}  // namespace

const MethodKind kMethod = {"degrees",
                            {0, trait::kPlain & ~trait::kInduced},
                            Pays,
                            Make<LagrangianBound>};

}  // namespace bix::lagrangian
