#include "methods/elimination/method.h"

#include <algorithm>
#include <cassert>
#include <mutex>
#include <optional>
#include <utility>
#include <vector>

#include "base/contention.h"
#include "graph/edges.h"
#include "graph/reach.h"
#include "methods/elimination/eliminator.h"
#include "methods/elimination/tuning.h"
#include "portfolio/state.h"
#include "presolve/thinning.h"
#include "search/bounds/gap_bound.h"

namespace bix::elimination {
namespace {

// The vertices that an answer can use. If any is fixed, they are connected.
std::vector<Vertex> Candidates(const Instance& instance) {
  const Graph& graph = instance.graph();
  const auto [from, to] = instance.ends();
  Region region(graph.vertex_count());
  if (from && to) {
    GapBound bound(instance, SoundFor(instance.traits()));
    const bool connected = bound.Evaluate(region, Phase::kMeeting, {*from, *to},
                                          false) != kNoAnswer;
    region.KeepIf([&](Vertex v) { return connected && bound.Useful(v); });
  } else if (from || to) {
    return Reachable(graph, from ? *from : *to);
  } else {
    region.KeepIf([&](Vertex v) { return !graph.neighbors(v).empty(); });
  }
  return {region.members().begin(), region.members().end()};
}

class Elimination final : public Method, public Saving, public Forecasting {
 public:
  explicit Elimination(const Context& context)
      : Method(kMethod), context_(context) {}

  Value pruned_up_to() const override {
    return thinning_ ? thinning_->cutoff() : kNoAnswer;
  }

  Footprint footprint() const override {
    const std::int64_t wave =
        2 * (kRowsInWave + kRowsInWave / 2) * std::int64_t{sizeof(TableRow)};
    const std::int64_t vertices = context_.instance.graph().vertex_count();
    // So few vertices cannot fill a wave.
    return {std::max(kBytesPerVertexInTry * vertices,
                     std::min(wave, vertices * vertices * vertices))};
  }

  void Begin() override {
    stage_ = Stage::kOrdering;
    bound_ = kUnbounded;
  }

  Work Run(const Turn& turn) override {
    return stage_ == Stage::kOrdering ? LookForOrder(turn) : Eliminate(turn);
  }

  MethodStatus Synchronize() override {
    // By now the state table has given way, if it could.
    if (eliminator_ && eliminator_->out_of_memory()) Stop();
    FollowThinning();
    if (stage_ == Stage::kIdle) return {bound_};
    if (stage_ == Stage::kEliminating)
      return {bound_, eliminator_->wide() ? context_.threads : 1};
    const int width =
        std::clamp(kMostVerticesInTries / instance().graph().vertex_count(), 1,
                   context_.threads);
    return {bound_, width,
            HasOrder() ? 0 : kDelayPerElement * instance().size_past_large()};
  }

  std::optional<Forecast> Predict(Value /*bound*/) const override {
    if (stage_ == Stage::kEliminating) return eliminator_->Predict();
    if (stage_ == Stage::kIdle || !HasOrder()) return std::nullopt;
    // The next try may be far better.
    return Forecast{0, order_.cost, /*doubtful=*/true};
  }

  State Save() const override {
    if (stage_ == Stage::kIdle) return {};
    State saved = stage_ == Stage::kEliminating
                      ? eliminator_->Save()
                      : State{{"tries", tries_}, {"looked", looked_}};
    if (stage_ == Stage::kOrdering && !order_.entries.empty()) {
      saved["order"] = Pack(order_.entries);
      saved["cost"] = order_.cost;
    }
    if (thinning_)
      saved["thinned"] = {{"edges", Pack(EdgesOf(thinning_->graph()))},
                          {"floor", thinning_->cutoff()}};
    return saved;
  }

  void Load(const State& part) override {
    Begin();
    if (part.contains("thinned")) LoadThinning(part["thinned"]);
    if (!part.contains("tries")) {
      eliminator_.emplace(instance(), part, context_);
      stage_ = Stage::kEliminating;
      return;
    }
    tries_ = part["tries"];
    looked_ = part.at("looked");
    if (part.contains("order"))
      order_ = {LoadOrder(part["order"], instance().graph().vertex_count()),
                part.at("cost")};
  }

 private:
  enum class Stage { kIdle, kOrdering, kEliminating };

  const Instance& instance() const {
    return thinning_ ? thinning_->instance() : context_.instance;
  }

  bool HasOrder() const { return looked_ >= kFirstLook && OrderFits(); }
  bool OrderFits() const {
    return order_.cost <=
           kHighestCostPerByte * static_cast<double>(context_.memory.limit());
  }

  void LoadThinning(const State& saved) {
    const Graph& whole = context_.instance.graph();
    std::vector<Edge> edges = Unpack<Edge>(saved.at("edges"));
    for (const auto [u, v, weight] : edges)
      CheckFits(Within(u, 0, v) && v < whole.vertex_count() &&
                whole.adjacent(u, v) && whole.weight(u, v) == weight);
    thinning_ = std::make_shared<const Thinning>(
        context_.instance, std::move(edges), saved.at("floor"));
  }

  // Starts again on a graph that is much reduced, unless it is half done.
  void FollowThinning() {
    auto thinning = context_.incumbent.thinning();
    if (!thinning || bound_ != kUnbounded ||
        static_cast<double>(thinning->graph().edge_count()) >=
            kEdgesLeftToRestart *
                static_cast<double>(instance().graph().edge_count()))
      return;
    if (eliminator_ &&
        eliminator_->Predict().effort_left < eliminator_->Predict().effort_done)
      return;
    eliminator_.reset();
    looks_.clear();
    order_ = {};
    tries_ = 0;
    looked_ = 0;
    thinning_ = std::move(thinning);
    Begin();
  }

  Work LookForOrder(const Turn& turn) {
    Work work;
    if (looks_.empty()) {
      candidates_ = Candidates(instance());
      work.effort = 10 * (instance().graph().vertex_count() +
                          instance().graph().edge_count());
      for (int lane = 0; lane < context_.threads; ++lane)
        looks_.push_back(Look(context_.RandomFor(name(), lane)));
    }
    work += turn.OnEachThread([&](int lane) {
      Work own;
      turn.round.Finish(looks_[lane], own.effort);
      return own;
    });
    if (!looks_[0].done()) return work;

    looks_.clear();
    stage_ = Stage::kIdle;
    if (OrderFits()) {
      eliminator_.emplace(instance(), std::move(order_.entries), context_);
      stage_ = Stage::kEliminating;
    }
    return work;
  }

  // Spends on tries a fraction of what the best order will cost.
  Job Look(Random random) {
    const double growth =
        instance().cyclic()
            ? kCycleGrowth
            : kPathGrowth + kGrowthPerFreeEnd * instance().free_ends();
    while (const std::optional<double> cost_to_beat = NextTry()) {
      EliminationOrder order;
      Effort effort = 0;
      for (Job job = TryOrder(instance().graph(), candidates_, growth,
                              *cost_to_beat, Random(random.Bits()), order);
           job.Resume(); effort += job.effort()) {
        co_yield job.effort();
      }
      const std::lock_guard lock(mutex_);
      ++tries_;
      looked_ += effort;
      if (order.cost < order_.cost) order_ = std::move(order);
    }
  }

  std::optional<double> NextTry() {
    const std::lock_guard lock(mutex_);
    const bool enough =
        static_cast<double>(looked_) >=
            std::min(order_.cost / kCostPerLook, kLongestLook) ||
        (order_.entries.empty() &&
         tries_ >= (looked_ < kLongLookWithoutOrder ? kTriesWithoutOrder
                                                    : kLongTriesWithoutOrder));
    return enough ? std::nullopt : std::optional(order_.cost);
  }

  Work Eliminate(const Turn& turn) {
    Work work =
        eliminator_->finished()
            ? Work{}
            : eliminator_->Run(turn,
                               /*until_width_changes=*/context_.threads > 1);
    if (eliminator_->finished()) {
      Route answer = {eliminator_->BestPath()};
      bound_ = eliminator_->best_value();
      assert(answer.path.empty() || instance().ValueOf(answer) == bound_);
      context_.incumbent.Offer(std::move(answer));
      Stop();
    }
    return work;
  }

  void Stop() {
    eliminator_.reset();
    stage_ = Stage::kIdle;
  }

  const Context& context_;
  // Null for the whole graph.
  std::shared_ptr<const Thinning> thinning_;
  Stage stage_ = Stage::kIdle;
  // Of the answers of one edge or more. The incumbent starts with any other.
  Value bound_ = kNoAnswer;

  std::vector<Vertex> candidates_;
  std::vector<Job> looks_;
  CountedMutex mutex_;
  EliminationOrder order_;
  int tries_ = 0;
  Effort looked_ = 0;

  std::optional<Eliminator> eliminator_;
};

// A cube is small enough to search, or too wide to eliminate.
bool Pays(const Instance& instance) {
  const Graph& graph = instance.graph();
  return graph.dimension() == 0 && graph.edge_count() > 0 &&
         graph.edge_count() <=
             std::int64_t{Frontier::kSlots} * graph.vertex_count();
}

}  // namespace

// A frontier does not record which way a fragment runs, or what it has visited.
const MethodKind kMethod = {
    "elimination",
    {0, trait::kPlain &
            ~(trait::kArcs | trait::kAnyConflicts | trait::kLoneVertex)},
    Pays,
    Make<Elimination>};

}  // namespace bix::elimination
