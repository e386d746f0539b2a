#include "methods/detours/method.h"

#include <algorithm>
#include <array>
#include <atomic>
#include <cassert>
#include <cmath>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "local/improver.h"
#include "local/orienteer.h"
#include "methods/detours/deep_walk.h"
#include "methods/detours/first_trail.h"
#include "methods/detours/rerouter.h"
#include "methods/detours/splicer.h"
#include "methods/detours/tuning.h"

namespace bix::detours {
namespace {

std::int64_t SizeOf(const Instance& instance) {
  return instance.graph().vertex_count() + instance.link_count();
}

// Where vertices carry the value, the last digits of the cost gain nothing.
bool Splices(const Instance& instance) {
  return instance.link_graph().limits()[kCostCap] < kUnbounded &&
         !instance.graph().has_vertex_weights();
}

// Anneals drafts, for ever longer. Each cap has a price, which is steered so
// that the draft stays about at its limit.
class Walker {
 public:
  Walker(const Instance& instance, Random random, Incumbent& incumbent,
         bool walks_deep)
      : walks_deep_(walks_deep),
        instance_(instance),
        link_graph_(instance.link_graph()),
        incumbent_(incumbent),
        random_(random),
        rerouter_(instance, random_),
        splicer_(incumbent),
        splices_(Splices(instance)) {
    std::array<double, 2> load = {1, 1};
    double gain = 0;
    for (int number = 0; number < link_graph_.link_count(); ++number) {
      const Link& link = link_graph_.link(number);
      gain += static_cast<double>(link.weight +
                                  instance.graph().vertex_weight(link.v));
      for (const Cap cap : link_graph_.caps())
        load[cap] += static_cast<double>(link_graph_.LoadOf(number)[cap]);
    }
    typical_gain_ = (gain + 1) / link_graph_.link_count();
    for (const Cap cap : link_graph_.caps())
      prices_[cap] = first_prices_[cap] = (gain + 1) / load[cap];
  }

  Job Run() {
    if (kWalksDeep && walks_deep_) {
      for (Job job =
               OfferDeepWalk(instance_, Random(random_.Bits()), incumbent_);
           job.Resume();)
        co_yield job.effort();
    }
    if (kBalancesTrail && link_graph_.is_trail() &&
        link_graph_.caps().empty()) {
      for (Job job =
               OfferFirstTrail(instance_, Random(random_.Bits()), incumbent_);
           job.Resume();)
        co_yield job.effort();
    }
    const std::int64_t size = SizeOf(instance_);
    for (double moves = kFirstMoves;;
         moves = std::min(
             moves * kMovesGrowth,
             kFirstMoves + kMostMovesPerElement * static_cast<double>(size))) {
      const auto firsts = link_graph_.ends(kForward);
      const Route best = incumbent_.best();
      const bool afresh =
          best.path.empty() || !random_.Chance(kChanceOfIncumbent);
      Draft draft(instance_,
                  afresh ? LinkWalk{firsts[random_.Below(std::ssize(firsts))]}
                         : link_graph_.WalkOf(best));
      co_yield 2 * size + 20 * draft.length();
      const double first_heat = random_.DrawScale(kFirstHeat);
      for (double done = 0; done < moves; done += kMovesInSlice) {
        const double heat =
            first_heat * std::pow(kLastHeat / first_heat, done / moves);
        for (int i = 1; i <= kMovesInSlice; ++i) {
          Move(draft, heat * typical_gain_);
          effort_ += rerouter_.TakeEffort();
          if (i == kMovesInSlice || effort_ > kLongestSlice)
            co_yield std::exchange(effort_, 0);
        }
      }
    }
  }

 private:
  void Move(Draft& draft, double temperature) {
    Draft::Score score = draft.score();
    const double least_merit =
        Merit(score) + temperature * std::log(random_.Unit());
    const bool sound = rerouter_.Propose(draft);
    if (sound && splices_ && random_.Below(draft.length()) < kLinksForSplicing)
      effort_ += splicer_.Try(draft);
    if (sound && std::pair(-draft.score().faults, Merit(draft.score())) >=
                     std::pair(-score.faults, least_merit)) {
      draft.Keep();
      score = draft.score();
    } else {
      draft.Undo();
    }
    bool valid = score.faults == 0;
    for (const Cap cap : link_graph_.caps()) {
      const bool over = score.load[cap] > link_graph_.limits()[cap];
      prices_[cap] = std::clamp(
          prices_[cap] * (over ? 1 + kPriceStep : 1 - kPriceStep),
          first_prices_[cap] / kPriceSpread, first_prices_[cap] * kPriceSpread);
      valid = valid && !over;
    }
    if (!valid || score.value <= incumbent_.value()) return;
    assert(instance_.ValueOf(draft.route()) == score.value);
    incumbent_.Offer(draft.route());
    effort_ += 5 * draft.length();
  }

  double Merit(const Draft::Score& score) const {
    auto merit = static_cast<double>(score.value);
    for (const Cap cap : link_graph_.caps()) {
      const auto excess = static_cast<double>(
          std::max<Weight>(score.load[cap] - link_graph_.limits()[cap], 0));
      merit -= prices_[cap] *
               (static_cast<double>(score.load[cap]) + kSurcharge * excess);
    }
    return merit;
  }

  const bool walks_deep_;
  const Instance& instance_;
  const LinkGraph& link_graph_;
  Incumbent& incumbent_;
  Random random_;
  Rerouter rerouter_;
  Splicer splicer_;
  bool splices_;
  double typical_gain_ = 0;
  std::array<double, 2> first_prices_ = {};
  std::array<double, 2> prices_ = {};
  Effort effort_ = 0;
};

class Detours final : public Improver {
 public:
  explicit Detours(const Context& context) : Improver(kMethod, context) {
    if (PrizeMap::Suits(context.instance))
      filling_ = map_.emplace(context.instance).Fill();
  }

  // It starts from a single vertex.
  void Begin() override {}

  Footprint footprint() const override {
    const Instance& instance = context().instance;
    return {(Splices(instance) ? kSplicerBytes : 16 << 10) +
                48 * std::int64_t{instance.graph().vertex_count()} +
                16 * std::int64_t{instance.link_count()},
            map_ ? PrizeMap::BytesFor(instance) : 0};
  }

 private:
  Effort warm_up() const override {
    if (map_) return kWarmUpPerStop * map_->size();
    return kLeastWarmUp + kWarmUpPerElement * SizeOf(context().instance);
  }

  // Whichever thread is free fills the next part of the map.
  Job Orient(Random random) {
    while (!filled_) {
      Effort effort = kEffortOfWaiting;
      if (!in_map_.exchange(true)) {
        if (filling_.Resume()) effort = filling_.effort();
        filled_ = filling_.done();
        in_map_ = false;
      }
      co_yield effort;
    }
    Orienteer orienteer(*map_, context().incumbent, random);
    for (Job job = orienteer.Run(); job.Resume();) co_yield job.effort();
  }

  Job MakeJob(Random random) override {
    if (map_) return Orient(random);
    const bool walks_deep = context().instance.size_past_large() > 0 &&
                            !walked_deep_.exchange(true);
    return JobOf(std::make_unique<Walker>(context().instance, random,
                                          context().incumbent, walks_deep));
  }

  static constexpr Effort kEffortOfWaiting = 100;

  std::optional<PrizeMap> map_;
  Job filling_;
  std::atomic<bool> in_map_ = false;
  std::atomic<bool> filled_ = false;
  // One thread is enough for that.
  std::atomic<bool> walked_deep_ = false;
};

bool Pays(const Instance& instance) { return instance.link_count() > 0; }

}  // namespace

const MethodKind kMethod = {
    "detours",
    {trait::kOnLinks, trait::kPlain | trait::kAnyOnLinks},
    Pays,
    Make<Detours>,
    Role::kFinder};

}  // namespace bix::detours
