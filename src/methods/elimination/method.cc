#include "methods/elimination/method.h"

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "graph/edges.h"
#include "methods/elimination/attempts.h"
#include "methods/elimination/order_search.h"
#include "methods/elimination/tuning.h"
#include "portfolio/state.h"
#include "presolve/thinning.h"

namespace bix::elimination {
namespace {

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
    attempts_.reset();
    search_.emplace(instance(), context_);
    bound_ = kUnbounded;
  }

  Work Run(const Turn& turn) override {
    if (attempts_) {
      Work work = attempts_->Run(turn);
      bound_ = attempts_->bound();
      return work;
    }
    Work work = search_->Run(turn);
    if (!search_->finished()) return work;
    if (search_->best_fits())
      attempts_.emplace(instance(), std::move(search_->best().entries),
                        context_);
    search_.reset();
    return work;
  }

  MethodStatus Synchronize() override {
    // By now the state table has given way, if it could.
    if (attempts_ && attempts_->over()) attempts_.reset();
    FollowThinning();
    if (attempts_) return {bound_, attempts_->wide() ? context_.threads : 1};
    if (!search_) return {bound_};
    const int width =
        std::clamp(kMostVerticesInTries / instance().graph().vertex_count(), 1,
                   context_.threads);
    return {bound_, width,
            search_->promising()
                ? 0
                : kDelayPerElement * instance().size_past_large()};
  }

  std::optional<Forecast> Predict(Value /*bound*/) const override {
    if (attempts_) return attempts_->Predict();
    if (!search_ || !search_->promising()) return std::nullopt;
    // The next try may be far better.
    return Forecast{0, search_->best().cost, /*doubtful=*/true};
  }

  State Save() const override {
    if (!attempts_ && !search_) return {};
    State saved = attempts_ ? attempts_->Save() : search_->Save();
    if (thinning_)
      saved["thinned"] = {{"edges", Pack(EdgesOf(thinning_->graph()))},
                          {"floor", thinning_->cutoff()}};
    return saved;
  }

  void Load(const State& part) override {
    if (part.contains("thinned")) LoadThinning(part["thinned"]);
    Begin();
    if (part.contains("tries")) return search_->Load(part);
    search_.reset();
    bound_ = attempts_.emplace(instance(), part, context_).bound();
  }

 private:
  const Instance& instance() const {
    return thinning_ ? thinning_->instance() : context_.instance;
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
    if (!thinning || bound_ <= context_.incumbent.cutoff() ||
        static_cast<double>(thinning->graph().edge_count()) >=
            kEdgesLeftToRestart *
                static_cast<double>(instance().graph().edge_count()))
      return;
    if (attempts_ &&
        attempts_->Predict().effort_left < attempts_->Predict().effort_done)
      return;
    attempts_.reset();
    search_.reset();
    thinning_ = std::move(thinning);
    Begin();
  }

  const Context& context_;
  // Null for the whole graph.
  std::shared_ptr<const Thinning> thinning_;
  // Of the answers of one edge or more. The incumbent starts with any other.
  Value bound_ = kNoAnswer;
  // It has one of these, then the other, and then neither.
  std::optional<OrderSearch> search_;
  std::optional<Attempts> attempts_;
};

// A cube is small enough to search, or too wide to eliminate.
bool Pays(const Instance& instance) {
  const Graph& graph = instance.graph();
  return graph.dimension() == 0 && graph.edge_count() > 0 &&
         graph.edge_count() <=
             std::int64_t{kWidestGreedyFrontier + 1} * graph.vertex_count();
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
