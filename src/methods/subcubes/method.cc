#include "methods/subcubes/method.h"

#include <algorithm>
#include <atomic>
#include <bit>
#include <memory>
#include <thread>
#include <utility>

#include "methods/subcubes/closer.h"
#include "methods/subcubes/estimate_levels.h"
#include "methods/subcubes/rules_digest.h"
#include "methods/subcubes/tuning.h"
#include "methods/subcubes/workload.h"
#include "portfolio/state.h"

namespace bix::subcubes {
namespace {

// A smaller cube has no facet of a facet to make families by.
constexpr int kLeastDimension = 4;

// Older checkpoints have the number 1 in place of this digest.
constexpr const char* kDigestOfRules1 = "9f4988c4c413a2f8";

class Subcubes final : public Method {
 public:
  explicit Subcubes(const Context& context)
      : context_(context),
        instance_(context.instance),
        incumbent_(context.incumbent) {}

  std::string_view name() const override { return "subcubes"; }
  bool finds_all() const override { return true; }

  void Begin() override {
    next_length_ = incumbent_.upper_bound();
    // The snake between neighbours is their edge.
    const auto [from, to] = instance_.ends();
    if (instance_.distance().value_or(2) > 1) return;
    if (from != to) incumbent_.Offer({*from, *to});
    next_length_ = kNoAnswer;
  }

  Work Run(const Turn& turn) override {
    while (std::ssize(lanes_) < turn.threads)
      lanes_.push_back(std::make_unique<Lane>(*this));
    std::ranges::stable_partition(
        lanes_, [](const auto& lane) { return lane->closer.busy(); });
    if (OpenBound() == kNoAnswer) return OpenLevel();
    const Work work = turn.OnEachThread(
        [&](int lane) { return RunLane(*lanes_[lane], turn.round); });
    level_effort_ += work.effort;
    return work;
  }

  MethodStatus Synchronize() override {
    workload_.DropUpTo(incumbent_.value());
    next_length_ = std::min(next_length_, incumbent_.upper_bound());
    const Value bound = std::max(OpenBound(), next_length_);
    const std::int64_t room = instance_.graph().dimension() < kMostDimension
                                  ? context_.threads
                                  : context_.memory_bytes / kBytesForThread;
    const auto width =
        static_cast<int>(std::clamp<std::int64_t>(room, 1, context_.threads));
    return {.bound = bound,
            .width = bound > incumbent_.cutoff() ? width : 0,
            .pieces = workload_.families() + workload_.facets(),
            .forecast = Predict(bound),
            .favourite = true};
  }

  // A facet that is half closed is saved as open.
  State Save() const override {
    std::vector<Family> open = workload_.All();
    for (const auto& lane : lanes_) {
      if (lane->closer.busy()) open.push_back(lane->facet);
    }
    State part = Part(open, next_length_);
    part["done"] = {level_effort_, families_listed_.load(),
                    facets_listed_.load(), facets_begun_.load()};
    return part;
  }

  void Load(const State& part) override {
    const State& rules = part.at("rules");
    if ((rules == 1 ? State(kDigestOfRules1) : rules) != RulesDigest())
      throw InputError("is for other rules of subcubes");
    const std::vector<Family> families = Unpack<Family>(part.at("families"));
    const int dimension = instance_.graph().dimension();
    for (const Family& family : families) {
      CheckFits(Within(family.length, 1, 1 << dimension) &&
                family.parent <= WholeCube(dimension - 3) &&
                IsPaths(family.parent));
    }
    workload_.Add(families);
    next_length_ = std::max<Value>(next_length_, part.at("next_length"));
    if (!part.contains("done")) return;
    level_effort_ += part["done"].at(0).get<Effort>();
    families_listed_ += part["done"].at(1).get<std::int64_t>();
    facets_listed_ += part["done"].at(2).get<std::int64_t>();
    facets_begun_ += part["done"].at(3).get<std::int64_t>();
  }

  State Share() override { return Part(workload_.TakeHalf(), kNoAnswer); }

  std::optional<Estimate> EstimateProof(const Turn& turn) override {
    Begin();
    return next_length_ == kNoAnswer ? Estimate{}
                                     : EstimateLevels(context_, turn);
  }

 private:
  struct Lane {
    explicit Lane(Subcubes& method)
        : closer(method.instance_, method.context_.rules.kernel,
                 [&method](std::vector<Vertex> walk) {
                   method.incumbent_.Offer(std::move(walk));
                 }) {}

    Closer closer;
    Family facet = {};
    std::optional<Level> level;
  };

  static State Part(const std::vector<Family>& families, Value next_length) {
    return {{"rules", RulesDigest()},
            {"families", Pack(families)},
            {"next_length", next_length}};
  }

  Value OpenBound() const {
    Value bound = workload_.longest();
    for (const auto& lane : lanes_) {
      if (lane->closer.busy())
        bound = std::max<Value>(bound, lane->facet.length);
    }
    return bound;
  }

  // Waits until no rank has a longer level open, so that the bound falls
  // soonest.
  Work OpenLevel() {
    if (incumbent_.upper_bound() > next_length_) return {kMillisecond};
    std::vector<Family> families;
    for (; families.empty() && next_length_ > incumbent_.cutoff();
         --next_length_) {
      families = ListFamilies(Level(instance_, static_cast<int>(next_length_)),
                              lanes_[0]->closer.extender());
    }
    while (next_length_ > 0 &&
           Level(instance_, static_cast<int>(next_length_)).empty())
      --next_length_;
    workload_.Add(families);
    level_effort_ = families_listed_ = facets_listed_ = facets_begun_ = 0;
    return {20'000 * (1 + std::ssize(families))};
  }

  Work RunLane(Lane& lane, Round& round) {
    Work work;
    do {
      if (lane.closer.busy()) {
        work += lane.closer.Advance(round);
      } else if (!TakeNext(lane, work)) {
        break;
      }
    } while (!round.Over(work.effort));
    return work;
  }

  // Returns false if there is nothing to take, and no other thread is listing
  // more.
  bool TakeNext(Lane& lane, Work& work) {
    ++taking_;
    const std::optional<Workload::Piece> piece = workload_.Take();
    ++work.parallelism.shared_writes;
    if (piece && (!lane.level || std::cmp_not_equal(lane.level->length(),
                                                    piece->family.length)))
      lane.level.emplace(instance_, piece->family.length);
    if (piece && !piece->single) {
      std::vector<std::uint32_t> members = ListMembers(
          *lane.level, piece->family, lane.closer.extender(), work.effort);
      ++families_listed_;
      facets_listed_ += std::ssize(members);
      workload_.Add(piece->family, std::move(members));
    }
    const bool others_taking = --taking_ > 0;
    if (!piece) {
      if (others_taking) std::this_thread::yield();
      return others_taking;
    }
    if (piece->single) {
      lane.facet = piece->family;
      ++facets_begun_;
      work.effort += lane.closer.Start(
          *lane.level, FacetOf(*lane.level, lane.facet, lane.facet.first));
    }
    return true;
  }

  // For the length at hand, from the facets done so far.
  std::optional<Forecast> Predict(Value bound) const {
    if (facets_begun_ == 0 || bound <= incumbent_.cutoff()) return std::nullopt;
    const auto ratio = [](std::int64_t a, std::int64_t b) {
      return static_cast<double>(a) /
             static_cast<double>(std::max<std::int64_t>(b, 1));
    };
    const double facets =
        static_cast<double>(workload_.facets() + 1) +
        ratio(workload_.families() * facets_listed_, families_listed_);
    const Value next = next_length_ == kNoAnswer
                           ? bound - 1
                           : std::max(next_length_, incumbent_.cutoff());
    return Forecast{
        static_cast<double>(level_effort_),
        facets * ratio(level_effort_, facets_begun_), false,
        ratio(std::max<Value>(bound - next, 1), bound - incumbent_.cutoff())};
  }

  const Context& context_;
  const Instance& instance_;
  Incumbent& incumbent_;
  // It and all shorter lengths are open too.
  Value next_length_ = kNoAnswer;
  Workload workload_;
  std::vector<std::unique_ptr<Lane>> lanes_;
  std::atomic<int> taking_ = 0;

  Effort level_effort_ = 0;
  std::atomic<std::int64_t> families_listed_ = 0;
  std::atomic<std::int64_t> facets_listed_ = 0;
  std::atomic<std::int64_t> facets_begun_ = 0;
};

}  // namespace

std::unique_ptr<Method> MakeMethod(const Context& context) {
  const Instance& instance = context.instance;
  const int dimension = instance.graph().dimension();
  const bool fits = instance.induced() && instance.on_whole_cube() &&
                    !instance.is_code() && dimension <= kMostDimension &&
                    context.options.symmetry && !context.options.paper;
  const bool named = context.options.algorithm == Algorithm::kSubcubes;
  if (named && instance.is_code())
    throw InputError(
        "--spread and --symmetric do not go with subcubes; auto, bixdfbnb and "
        "xdfbnb take them");
  if (named && !context.options.all.empty() &&
      (instance.problem().from || instance.problem().to))
    throw InputError(
        "subcubes lists answers only up to symmetry, and so only with free "
        "ends; for --all use auto or bixdfbnb");
  if (named && !fits) {
    throw InputError(
        "subcubes takes only snakes and coils in whole cubes up to dimension "
        "8, with no conflicts, and relies on symmetry; auto and bixdfbnb take "
        "any problem");
  }
  const bool wanted =
      named
          ? dimension >= kLeastDimension
          : context.automatic() && dimension >= kLeastThatPays &&
                (!context.incumbent.lists() || instance.copies_count_as_one());
  return fits && wanted ? std::make_unique<Subcubes>(context) : nullptr;
}

}  // namespace bix::subcubes
