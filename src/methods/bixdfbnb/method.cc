#include "methods/bixdfbnb/method.h"

#include <algorithm>
#include <atomic>
#include <cassert>
#include <optional>
#include <utility>

#include "base/contention.h"
#include "methods/bixdfbnb/parallel_search.h"
#include "methods/bixdfbnb/sampler.h"
#include "methods/bixdfbnb/share_of_tree.h"
#include "methods/bixdfbnb/tuning.h"
#include "portfolio/forecast.h"
#include "portfolio/state.h"
#include "presolve/thinning.h"
#include "search/bounds/first_bound.h"
#include "search/bounds/route_bound.h"
#include "search/dfs/branch_json.h"
#include "search/dfs/search_setup.h"

namespace bix::bixdfbnb {
namespace {

// Stands for a tree so large that not one probe reached a leaf.
constexpr double kCountless = 1e200;

// Samples leave out the state table, and a better incumbent. That matters
// little for these, and by orders of magnitude elsewhere.
constexpr Scope kSamplesAreTrue = {
    trait::kCube | trait::kInduced,
    trait::kPlain | trait::kCodes | trait::kPrefix};

class Search final : public Method,
                     public Sharing,
                     public Forecasting,
                     public Estimating {
 public:
  explicit Search(const Context& context)
      : Method(kMethod),
        context_(context),
        incumbent_(context.incumbent),
        setup_(context),
        roots_(setup_.space().roots),
        search_(std::in_place, setup_.space(), incumbent_),
        next_root_(roots_.size()) {}

  Value pruned_up_to() const override { return incumbent_.cutoff(); }

  Footprint footprint() const override { return setup_.footprint(); }

  void Begin() override {
    if (const std::optional<WorkShare>& share = context_.options.part) {
      open_ =
          ShareOfTree(setup_.space(), setup_.root_bound(), *share, incumbent_);
    } else {
      next_root_ = 0;
    }
  }

  Work Run(const Turn& turn) override {
    if (std::exchange(owes_first_bound_, false)) return BoundWholeGraph();
    ParallelSearch::Hooks hooks = {.more = [this] { return NextRoots(); }};
    const bool samples = done_.effort >= next_sample_ &&
                         (context_.automatic() || context_.options.on_progress);
    Effort sampling = 0;
    if (samples) {
      hooks.aside = [&, open = open_, unopened = roots_.size() - next_root_] {
        return Work{sampling = Sample(open, unopened, turn.threads)};
      };
    }
    Work work = search_->Run(turn, open_, hooks);
    done_ += work;
    done_.effort -= sampling;
    expansions_ += work.expansions;
    return work;
  }

  MethodStatus Synchronize() override {
    if (incumbent_.upper_bound() <= incumbent_.cutoff())
      next_root_ = roots_.size();
    if (StateTable* table = setup_.space().table) table->GiveWay();
    FollowThinning();
    Value bound = DropUpTo(incumbent_.cutoff(), open_);
    if (open_.empty()) open_ = NextRoots();
    if (!open_.empty() && (bound == kNoAnswer || next_root_ < roots_.size()))
      bound = incumbent_.upper_bound();
    assert(!open_.empty() || next_root_ == roots_.size());
    return {.bound = bound,
            .width = open_.empty() ? 0 : context_.threads,

            .delay = !context_.automatic()
                         ? 0
                         : (owes_first_bound_ ? kDelayOfFirstBound
                                              : kDelayPerElement) *
                               context_.instance.size_past_large()};
  }

  State Save() const override { return Part(open_, next_root_, expansions_); }

  void Load(const State& part) override {
    setup_.CheckRules(part.at("rules"));
    for (const State& branch : part.at("branches")) {
      CheckFits(Fits(open_.emplace_back(branch.get<Branch>()),
                     context_.instance, roots_));
    }
    next_root_ = std::min<int>(next_root_, part.at("next_root").get<int>());
    CheckFits(next_root_ >= 0);
    expansions_ += part.at("expansions").get<std::int64_t>();
  }

  std::int64_t pieces() const override { return CountPairs(open_); }
  State Share() override { return Part(TakeHalf(open_), roots_.size(), 0); }

  std::optional<Estimate> EstimateProof(const Turn& turn) override {
    const Branches all = {AllRoots(roots_, setup_.root_bound())};
    const double hours_each = HoursForAnExpansion(turn, all);
    if (incumbent_.settled() || roots_.size() == 0) return Estimate{};
    std::vector<Samples> lanes(turn.threads);
    turn.OnEachThread([&](int lane) {
      const auto sampler =
          MakeSampler(setup_.space(), context_.RandomFor("estimate", lane));
      Samples& own = lanes[lane];
      while (!own.precise() && !turn.round.Over(0))
        own += sampler->Run(all, incumbent_.cutoff(), kMillisecond,
                            kLongestEstimateProbe);
      return Work{};
    });
    Samples samples;
    for (const Samples& lane : lanes) samples += lane;
    if (samples.count == 0) return std::nullopt;
    return Estimate{.expansions = samples.mean(),
                    .standard_error = samples.standard_error(),
                    .core_hours = samples.mean() * hours_each,
                    .samples = samples.count};
  }

 private:
  State Part(const Branches& branches, int next_root,
             std::int64_t expansions) const {
    return {{"rules", setup_.SavedRules()},
            {"branches", branches},
            {"next_root", next_root},
            {"expansions", expansions}};
  }

  Work BoundWholeGraph() {
    RouteBound bound(context_.instance, context_.rules);
    incumbent_.TightenUpperBound(bound.OfWholeGraph(), name());
    return {bound.effort()};
  }

  Branches NextRoots() {
    Branches batch;
    for (int first = next_root_; batch.empty() && first < roots_.size();) {
      const int end = std::min(first + kRootsAtOnce, roots_.size());
      CountSharedWrites();
      if (!next_root_.compare_exchange_strong(first, end)) continue;
      batch = {SomeRoots(roots_, std::exchange(first, end), end,
                         setup_.root_bound())};
      if (thinning_) KeepWithin(thinning_->instance(), roots_, batch);
    }
    return batch;
  }

  // Roots keep their numbers, and states their meaning.
  SearchSpace Space() const {
    const SearchSpace& whole = setup_.space();
    return {thinning_ ? thinning_->instance() : whole.instance,
            whole.rules,
            whole.roots,
            whole.mover,
            whole.front_to_end,
            whole.table,
            whole.interleaved,
            whole.counts_prunes};
  }

  // Work from other ranks may be for a less thinned graph, so this is done each
  // time.
  void FollowThinning() {
    auto thinning = incumbent_.thinning();
    if (!thinning || context_.rules.bitboards) return;
    if (thinning != thinning_) {
      search_.reset();
      sampler_.reset();
      thinning_ = std::move(thinning);
      search_.emplace(Space(), incumbent_);
    }
    KeepWithin(thinning_->instance(), roots_, open_);
  }

  // One thread samples, for a small part of the time that the turns have taken.
  Effort Sample(const Branches& open, int unopened_roots, int threads) {
    if (!sampler_) sampler_ = MakeSampler(Space(), context_.RandomFor(name()));
    const Effort elapsed = done_.effort / threads;
    const Samples samples = sampler_->Run(
        open, incumbent_.cutoff(),
        std::min(done_.effort / kSearchPerSampling + 1, kLongestSample),
        std::min(elapsed / kElapsedPerProbe, kLongestProbe));
    // The later roots have less of the graph, so this errs on the high side.
    const int batches = 1 + unopened_roots / kRootsAtOnce;
    expected_expansions_ =
        static_cast<double>(expansions_) +
        (samples.count > 0 ? std::min(batches * samples.mean(), kCountless)
                           : kCountless);
    next_sample_ =
        done_.effort + std::min(kSampleSpacing * done_.effort,
                                std::max(kSearchPerSampling * samples.effort,
                                         kUsualSampleInterval));
    return samples.effort;
  }

  std::optional<Forecast> Predict(Value /*bound*/) const override {
    if (!expected_expansions_ || done_.expansions == 0) return std::nullopt;
    const double each = static_cast<double>(done_.effort) /
                        static_cast<double>(done_.expansions);
    const auto done = static_cast<double>(expansions_);
    // Samples count expansions, and miss what it costs to open each root.
    const double unopened = static_cast<double>(roots_.size() - next_root_) /
                            std::max<int>(next_root_, 1);
    const double left = open_.empty()
                            ? 0
                            : std::max(*expected_expansions_ - done,
                                       done * (kLeastPartLeft + unopened));
    return Forecast{each * done, each * left,
                    !kSamplesAreTrue.Admits(context_.instance.traits())};
  }

  // From a short search on one thread.
  double HoursForAnExpansion(const Turn& turn, Branches open) {
    Round::Limits limits = turn.round.limits();
    limits.seconds /= kEstimatePerTiming;
    Round round(limits, incumbent_);
    DropUpTo(incumbent_.cutoff(), open);
    const Stopwatch stopwatch;
    Work work = search_->Run({round}, open, {});
    return stopwatch.seconds() / 3600 /
           static_cast<double>(std::max<std::int64_t>(work.expansions, 1));
  }

  const Context& context_;
  Incumbent& incumbent_;
  SearchSetup setup_;
  const Roots& roots_;
  std::shared_ptr<const Thinning> thinning_;
  std::optional<ParallelSearch> search_;

  bool owes_first_bound_ = PutsOffFirstBound(context_.instance);

  Branches open_;
  // This root and all after it are open too.
  std::atomic<int> next_root_;
  // In this run; and in this and those that it resumes.
  Work done_;
  std::int64_t expansions_ = 0;

  std::unique_ptr<Sampler> sampler_;
  Effort next_sample_ = kFirstSample;
  std::optional<double> expected_expansions_;
};

}  // namespace

const MethodKind kMethod = {
    .name = "search",
    .scope = {0, trait::kPlain | trait::kAnyOnLinks | trait::kCodes |
                     trait::kLists | trait::kAnyConstraint | trait::kPrefix},
    .pays = Always,
    .make = Make<Search>,
    .role = Role::kFavourite,
    .first_bound = FirstBound,
    .takes_share = Always};

}  // namespace bix::bixdfbnb
