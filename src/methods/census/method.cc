#include "methods/census/method.h"

#include <algorithm>
#include <cassert>
#include <memory>
#include <optional>
#include <utility>

#include "base/require.h"
#include "bix/solve.h"
#include "methods/census/saved.h"
#include "methods/census/tuning.h"
#include "portfolio/forecast.h"
#include "portfolio/state.h"

namespace bix::census {
namespace {

// A coil that lies in one subcube is bounded only by that subcube's size. So it
// has at most a quarter of the cube.
constexpr int kLeastDimensionsLeft = 2;
constexpr int kLeastDimension = 2 + kLeastDimensionsLeft;
// In a smaller cube, subcubes records a whole proof.
constexpr int kLeastToCertify = 9;

// Rank 0 keeps the course, and every rank takes a part of each long sweep. The
// others tell rank 0 what they find, and so have nothing to save.
class Census final : public Method,
                     public Telling,
                     public Certifying,
                     public Forecasting {
 public:
  explicit Census(const Context& context)
      : Method(kMethod),
        context_(context),
        course_(
            {context.instance.graph().dimension(), context.instance.cyclic()},
            spread_,
            Fitting(spread_ > 2 ||
                            context.options.algorithm == Algorithm::kCensus
                        ? kMostSubcube
                        : kUsualSubcube),
            most_in_pool_) {}

  Footprint footprint() const override {
    if (!Course::HasManyPatterns(course_.last_subcube(), spread_))
      return {0, kBytesForFewPatterns};
    return {kBytesForThread, kBytesOfTables + most_in_pool_ * kBytesInPool};
  }

  void Begin() override { begin_ = true; }

  Work Run(const Turn& turn) override {
    if (std::exchange(begin_, false))
      Start(course_.Begin(Fitting(kUsualSubcube)));
    Work work;
    while (HasWork() && !turn.round.Over(work.effort / turn.threads)) {
      if (sweep_->left() > 0) {
        const Work swept = sweep_->Run(turn);
        sweep_effort_ += swept.effort;
        work += swept;
      } else if (context_.rank == 0 && sweep_->complete()) {
        work += Follow(turn);
      } else {
        break;
      }
    }
    effort_ += work.effort;
    return work;
  }

  MethodStatus Synchronize() override {
    if (context_.rank != 0)
      return {kNoAnswer, sweep_ && sweep_->left() > 0 ? context_.threads : 0};
    return {.bound = course_.best() ? course_.best()->bound : kUnbounded,
            .width = !HasWork() ? 0
                     : IsLong() ? context_.threads
                                : 1,
            .exhausted = !HasWork()};
  }

  State Save() const override {
    if (context_.rank != 0) return {};
    State part = {{"ended_subcube", ended_subcube_}};
    if (course_.best()) part["best"] = SaveProof(*course_.best());
    if (!sweep_) return part;
    part["standing"] = SaveStanding(course_.standing());
    part["sweep"] = SaveSweep(sweep_->haul());
    return part;
  }

  void Load(const State& part) override {
    if (part.contains("haul")) {
      sweep_->Add(LoadHaul(part["haul"], sweep_->scoring().catalogue()));
    } else if (context_.rank != 0) {
      if (!LoadSweep(part))
        throw InputError("the ranks run builds whose censuses differ");
    } else {
      Resume(part);
    }
  }

  State TakeNews() override {
    if (context_.rank == 0)
      return std::exchange(untold_, false) ? SaveSweep({sweep_->haul().places})
                                           : State();
    if (!sweep_ || sweep_->haul().places.empty()) return {};
    return {{"haul", SaveHaul(sweep_->TakeHaul())}};
  }

  std::string Certify(const std::vector<State>& /*parts*/,
                      Value /*bound*/) const override {
    if (course_.best())
      return course_.best()->scoring.Certificate(course_.best()->bound);
    const auto catalogue = std::make_shared<Catalogue>(/*subcube=*/2, spread_);
    return Scoring(course_.cube(), catalogue, 1,
                   Scoring::Multipliers(catalogue->identities().size()))
        .Certificate(context_.instance.graph().vertex_count());
  }

  std::optional<Forecast> Predict(Value /*bound*/) const override {
    if (!HasWork()) return std::nullopt;
    if (!IsLong()) {
      return Forecast{.effort_done = static_cast<double>(effort_),
                      .effort_left = static_cast<double>(
                          std::max(kUsualEffort - effort_, kUsualEffort / 4)),
                      .stage = kPartOfMarginClosed,
                      .placeholder = true};
    }
    if (!sweep_->exact() || sweep_->ended() == 0) return std::nullopt;
    const auto done = static_cast<double>(sweep_effort_);
    return Forecast{.effort_done = done,
                    .effort_left = done / sweep_->ended() * sweep_->left(),
                    .for_one_length = true};
  }

 private:
  int Fitting(int subcube) const {
    return std::min(
        subcube, context_.instance.graph().dimension() - kLeastDimensionsLeft);
  }
  // A run that was not asked for larger subcubes only keeps their sweep.
  bool HasWork() const {
    return begin_ || (sweep_ && sweep_->scoring().catalogue().subcube() <=
                                    course_.last_subcube());
  }
  bool IsLong() const {
    return sweep_ && Course::HasManyPatterns(
                         sweep_->scoring().catalogue().subcube(), spread_);
  }

  // Returns whether the `earlier` part of the sweep counts.
  bool Start(Pass pass, const State& earlier = {}) {
    const bool many =
        Course::HasManyPatterns(pass.scoring.catalogue().subcube(), spread_);
    sweep_.emplace(std::move(pass.scoring), pass.sought,
                   context_.options.kernel.value_or(best_kernel()),
                   many ? most_in_pool_ / 2 : kMostOfFewFinds);
    sweep_effort_ = 0;
    const bool same = !earlier.is_null() &&
                      earlier.at("shares") == sweep_->shares().Checksum();
    if (same)
      sweep_->Add(LoadHaul(earlier.at("swept"), sweep_->scoring().catalogue()));
    if (context_.rank != 0) sweep_->TakeHaul();
    const Cluster* const cluster = context_.options.cluster;
    untold_ = many && HasWork() && cluster != nullptr;
    sweep_->Begin(context_.rank, untold_ ? cluster->size() : 1);
    return same;
  }

  Work Follow(const Turn& turn) {
    if (follow_.done()) follow_ = course_.Follow(*sweep_, crew_, next_);
    Work work = crew_.Run(follow_, turn);
    if (!follow_.done()) return work;
    sweep_.reset();
    untold_ = false;
    if (next_) {
      Start(*std::exchange(next_, std::nullopt));
    } else {
      ended_subcube_ = course_.last_subcube();
    }
    // The other ranks hear of a sweep only between rounds.
    if (untold_) turn.round.End();
    return work;
  }

  State SaveSweep(const Haul& haul) const {
    return {{"pass", SavePass(*sweep_)},
            {"shares", sweep_->shares().Checksum()},
            {"swept", SaveHaul(haul)}};
  }
  // Returns false if it has to begin afresh.
  bool LoadSweep(const State& saved) {
    return Start(LoadPass(saved.at("pass"), course_), saved);
  }

  void Resume(const State& part) {
    ended_subcube_ = part.at("ended_subcube");
    if (part.contains("best")) course_.Keep(LoadProof(part["best"], course_));
    if (!part.contains("sweep")) {
      begin_ = ended_subcube_ < course_.last_subcube();
      return;
    }
    LoadSweep(part["sweep"]);
    course_.standing() =
        LoadStanding(part.at("standing"), sweep_->scoring().catalogue());
  }

  const Context& context_;
  const int spread_ = context_.instance.problem().spread;
  const std::int64_t most_in_pool_ =
      std::clamp(context_.memory.limit() / kPartsOfMemory / kBytesInPool,
                 kLeastInPool, kMostInPool);
  Course course_;
  Crew crew_{context_.threads};
  // Whether the course is still to begin, and the last size that it has ended.
  bool begin_ = false;
  int ended_subcube_ = 0;
  std::optional<Sweep> sweep_;
  // Whether the other ranks have still to hear of the sweep.
  bool untold_ = false;
  std::optional<Pass> next_;
  Job follow_;
  // Of this run.
  Effort effort_ = 0;
  Effort sweep_effort_ = 0;
};

bool Pays(const Instance& instance) {
  return instance.graph().dimension() >= kLeastThatPays;
}

bool Certifies(const Instance& instance) {
  return instance.graph().dimension() >= kLeastToCertify;
}

std::unique_ptr<Method> MakeIfItFits(const Context& context) {
  const bool fits = context.instance.graph().dimension() >= kLeastDimension;
  Require(fits || context.options.algorithm != Algorithm::kCensus,
          "census takes cubes only from dimension 4; auto and bixdfbnb take "
          "any problem");
  return fits ? Make<Census>(context) : nullptr;
}

}  // namespace

// Every answer to any of these questions is a snake or coil in the whole cube.
const MethodKind kMethod = {
    .name = "census",
    .scope = {trait::kCube | trait::kInduced,
              trait::kClosed | trait::kAnyEnds | trait::kAnyConflicts |
                  trait::kBlockedCube | trait::kCodes | trait::kPrefix},
    .pays = Pays,
    .make = MakeIfItFits,
    .algorithm = Algorithm::kCensus,
    .certifies = Certifies};

}  // namespace bix::census
