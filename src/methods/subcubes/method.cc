#include "methods/subcubes/method.h"

#include <algorithm>
#include <atomic>
#include <cassert>
#include <memory>
#include <mutex>
#include <utility>

#include "base/contention.h"
#include "base/require.h"
#include "methods/subcubes/estimate_levels.h"
#include "methods/subcubes/leap.h"
#include "methods/subcubes/rules_digest.h"
#include "methods/subcubes/share.h"
#include "methods/subcubes/tuning.h"
#include "methods/subcubes/worker.h"
#include "portfolio/forecast.h"
#include "portfolio/state.h"
#include "portfolio/team.h"

namespace bix::subcubes {
namespace {

// A smaller cube has no facet of a facet to make families by.
constexpr int kLeastDimension = 4;

// Released checkpoints name their rules by digests that covered less. Each
// stands for the rules whose digest is this one, and for no later ones.
constexpr std::string_view kDigestOfReleasedRules = "38717430be948265";

// Rules 1 have the same classes, and close all that later ones do, and more.
bool HasTheseRules(const State& part) {
  const bool released =
      part.at("rules") == 1 || part.at("rules") == "2b1673588c8f0663";
  return released ? RulesDigest() == kDigestOfReleasedRules
                  : part.at("rules") == RulesDigest();
}

class Subcubes final : public Method,
                       public Sharing,
                       public Certifying,
                       public Forecasting,
                       public Estimating {
 public:
  explicit Subcubes(const Context& context)
      : Method(kMethod),
        context_(context),
        instance_(context.instance),
        incumbent_(context.incumbent),
        workload_(context.threads) {
    if (!context.options.ledger.empty()) ledger_.emplace();
  }

  Footprint footprint() const override {
    return {kBytesForThread >>
            2 * (kMostDimension - instance_.graph().dimension())};
  }

  void Begin() override {
    next_length_ = LongestToSearch();
    // The snake between neighbours is their edge.
    const auto [from, to] = instance_.ends();
    if (instance_.distance().value_or(2) > 1) return;
    if (from != to) incumbent_.Offer({{*from, *to}});
    next_length_ = kNoAnswer;
  }

  Work Run(const Turn& turn) override {
    return Team::Run(turn, [this](Lane& lane) { Serve(lane); });
  }

  MethodStatus Synchronize() override {
    assert(!opening_ && paused_.size() + idle_.size() == workers_.size());
    workload_.DropUpTo(incumbent_.value());
    const Value reopened = UndoRefutedLeap();
    next_length_ = std::min(next_length_, LongestToSearch());
    const Value bound =
        std::max({BoundFor(LongestOpen()), next_length_, reopened});
    return {bound, bound > incumbent_.cutoff() ? context_.threads : 0};
  }

  // A part that is half closed is saved as open.
  State Save() const override {
    Pieces open = workload_.All();
    for (const Worker* worker : paused_)
      std::visit([&](const auto& piece) { open.Add(piece); }, worker->piece());
    State part = Describe(open, next_length_);
    const auto [effort, families_listed, classes_listed, classes_begun] =
        workload_.tally(LongestOpen());
    part["done"] = {effort, families_listed, classes_listed, classes_begun};
    if (ledger_) part["ledger"] = ledger_->Save();
    return part;
  }

  void Load(const State& part) override {
    if (!HasTheseRules(part))
      throw InputError("is for other rules of subcubes");
    if (context_.options.part && part.at("dealing") != DealingDigest())
      throw InputError("is for another way of dealing out the shares");
    LoadPieces(part);
    LoadLedger(part);
    if (part.contains("leap"))
      LoadLeap({part["leap"].at(0), part["leap"].at(1)});
    next_length_ = std::max<Value>(next_length_, part.at("next_length"));
    if (!part.contains("done")) return;
    Tally& tally = workload_.tally(workload_.longest());
    tally.effort += part["done"].at(0).get<Effort>();
    tally.families_listed += part["done"].at(1).get<std::int64_t>();
    tally.classes_listed += part["done"].at(2).get<std::int64_t>();
    tally.classes_begun += part["done"].at(3).get<std::int64_t>();
  }

  std::int64_t pieces() const override { return workload_.size(); }
  State Share() override { return Describe(workload_.TakeHalf(), kNoAnswer); }

  std::string Certify(const std::vector<State>& parts,
                      Value bound) const override {
    Ledger whole;
    for (const State& part : parts) whole.Load(part.at("ledger"));
    return context_.options.part ? whole.TextOfShare(context_, bound)
                                 : whole.Text(instance_, bound);
  }

  std::optional<Estimate> EstimateProof(const Turn& turn) override {
    Begin();
    return next_length_ == kNoAnswer ? Estimate{}
                                     : EstimateLevels(context_, turn);
  }

 private:
  // A ledger takes no other bound on trust.
  Value LongestToSearch() const {
    return ledger_ ? instance_.graph().vertex_count()
                   : incumbent_.upper_bound();
  }

  State Describe(const Pieces& pieces, Value next_length) const {
    State part = {{"rules", RulesDigest()},
                  {"families", Pack(pieces.families)},
                  {"parts", Pack(pieces.parts)},
                  {"next_length", next_length}};
    if (context_.options.part) part["dealing"] = DealingDigest();
    if (ledger_) part["ledger"] = State::array();
    if (leap_) part["leap"] = {leap_->from, leap_->to};
    return part;
  }

  // A ledger that has been begun is kept up, even by a run that writes none.
  void LoadLedger(const State& part) {
    if (part.contains("ledger")) {
      (ledger_ ? *ledger_ : ledger_.emplace()).Load(part["ledger"]);
    } else if (ledger_) {
      throw InputError("was begun without --ledger, so it cannot give one");
    }
  }

  void LoadPieces(const State& saved) {
    const int dimension = instance_.graph().dimension();
    const auto fits = [&](const auto& piece) {
      return Within(piece.length, 1, (1 << dimension) + 1) &&
             piece.parent <= WholeCube(dimension - 3) && IsPaths(piece.parent);
    };
    const std::vector<Family> families = Unpack<Family>(saved.at("families"));
    CheckFits(std::ranges::all_of(families, fits));
    workload_.Add(families);
    if (!saved.contains("parts")) return;
    for (const Part& part : Unpack<Part>(saved["parts"])) {
      CheckFits(fits(part) && part.member <= WholeCube(dimension - 3) &&
                IsPaths(BaseOf(Level(instance_, part.length), part.parent,
                               part.member)) &&
                part.pattern.places <= WholeCube(dimension - 2) &&
                (part.pattern.present & ~part.pattern.places) == 0);
      workload_.Add(part);
    }
  }

  // Each leap is to a longer length than the last, so the longest is the
  // latest. Work from another rank can still carry a leap that rank 0 has just
  // undone. Such a leap is undone again before the next turn, so no length
  // opens twice.
  void LoadLeap(const Leap& leap) {
    CheckFits(!instance_.distance() && 0 <= leap.to && leap.to < leap.from &&
              leap.from <= instance_.graph().vertex_count());
    if (!leap_ || leap_->to < leap.to) leap_ = leap;
  }

  // Returns the longest length that is open again. Rank 0 takes those on, but
  // may not yet have heard of the answer, so every rank reports them this once.
  Value UndoRefutedLeap() {
    if (!leap_ || incumbent_.value() < leap_->to) return kNoAnswer;
    const Value from = std::exchange(leap_, std::nullopt)->from;
    if (context_.rank == 0) next_length_ = from;
    return from;
  }

  // No answer that is left to work of this length is longer.
  Value BoundFor(Value length) const {
    return leap_ && length == leap_->to ? leap_->from : length;
  }

  Value LongestOpen() const {
    Value bound = workload_.longest();
    for (const Worker* worker : paused_)
      bound = std::max<Value>(bound, LengthOf(worker->piece()));
    return bound;
  }

  void Serve(Lane& lane) {
    Work& work = lane.work;
    Round& round = lane.round();
    std::unique_lock lock(mutex_);
    while (!round.Over(work.effort)) {
      Worker* const worker = NextWorker(lock, work);
      if (worker == nullptr) break;
      const std::int64_t spare =
          std::ssize(paused_) + workload_.size() + (CanOpenLevel() ? 1 : 0);
      const Effort allowance = Allowance();
      lock.unlock();
      lane.Recruit(spare, [this](Lane& other) { Serve(other); });
      const Effort before = work.effort;
      const int length = LengthOf(worker->piece());
      const auto has_work = [&] {
        return worker->busy() || (work.effort - before < kEffortOfHand &&
                                  !scarce_ && worker->GoOn());
      };
      while (length > incumbent_.value() && !round.Over(work.effort) &&
             has_work())
        work += worker->Advance(round, scarce_ ? kLeastAllowance : allowance);
      lock.lock();
      workload_.tally(length).effort += work.effort - before;
      effort_ += work.effort - before;
      TakeBack(*worker);
    }
  }

  // Returns one that has a piece, if there is any.
  Worker* NextWorker(std::unique_lock<CountedMutex>& lock, Work& work) {
    if (!paused_.empty()) return Pop(paused_);
    if (idle_.empty()) idle_.push_back(&workers_.emplace_back(context_));
    Worker* const worker = Pop(idle_);
    workload_.DropUpTo(incumbent_.value());
    while (workload_.size() <= kHandsPerThread * (context_.threads - 1) &&
           CanOpenLevel())
      OpenLevel(worker->extender(), lock, work);
    const bool none = BoundFor(workload_.longest()) <= incumbent_.cutoff();
    if (scarce_ != none) scarce_ = none;
    if (none) {
      idle_.push_back(worker);
      return nullptr;
    }
    const Piece piece = *workload_.Take();
    worker->Start(piece, std::holds_alternative<Part>(piece)
                             ? workload_.TakeHand(LengthOf(piece))
                             : std::vector<Part>());
    return worker;
  }

  Effort Allowance() const {
    return std::clamp(effort_ / context_.threads / kRunOverPart,
                      kLeastAllowance, kMostAllowance);
  }

  static Worker* Pop(std::vector<Worker*>& workers) {
    Worker* const last = workers.back();
    workers.pop_back();
    return last;
  }

  void TakeBack(Worker& worker) {
    worker.Report(workload_, ledger_);
    if (LengthOf(worker.piece()) <= incumbent_.value()) worker.Abandon();
    (worker.busy() ? paused_ : idle_).push_back(&worker);
  }

  bool CanOpenLevel() const {
    return !opening_ && next_length_ > incumbent_.cutoff();
  }

  // The next length opens just before the threads run out of the last.
  void OpenLevel(Extender& extender, std::unique_lock<CountedMutex>& lock,
                 Work& work) {
    opening_ = true;
    // No rank can tell when a leap has ended on all the others, so a second
    // waits until the first is undone.
    if (!leap_) {
      leap_ = Leap::From(next_length_, context_);
      if (leap_) next_length_ = leap_->to;
    }
    const Level level(instance_, static_cast<int>(next_length_));
    lock.unlock();
    const std::vector<Family> families = ListFamilies(level, extender);
    lock.lock();
    opening_ = false;
    workload_.Add(families);
    do {
      --next_length_;
    } while (next_length_ > 0 &&
             Level(instance_, static_cast<int>(next_length_)).empty());
    work.effort += 20'000 * (1 + std::ssize(families));
  }

  // For the length at hand, from the classes done so far.
  std::optional<Forecast> Predict(Value bound) const override {
    const Value length = leap_ && bound == leap_->from ? leap_->to : bound;
    const Tally tally = workload_.tally(length);
    if (tally.classes_begun == 0 || bound <= incumbent_.cutoff())
      return std::nullopt;
    const auto ratio = [](std::int64_t a, std::int64_t b) {
      return static_cast<double>(a) / static_cast<double>(b);
    };
    const Value next = next_length_ == kNoAnswer
                           ? bound - 1
                           : std::max(next_length_, incumbent_.cutoff());
    return Forecast{
        static_cast<double>(tally.effort),
        (workload_.ClassesLeft(length) + 1) *
            ratio(tally.effort, tally.classes_begun),
        false,
        ratio(std::max<Value>(bound - next, 1), bound - incumbent_.cutoff()),
        /*wish_for_answers=*/0,
        /*for_one_length=*/length == bound};
  }

  const Context& context_;
  const Instance& instance_;
  Incumbent& incumbent_;

  // Whether the last thread to look for work found none.
  std::atomic<bool> scarce_ = false;

  // During a turn, this guards all that follows.
  CountedMutex mutex_;
  // It and all shorter lengths are open too.
  Value next_length_ = kNoAnswer;
  // It travels with the work, and rank 0 keeps it until it is undone.
  std::optional<Leap> leap_;
  bool opening_ = false;
  // Of this run, on all its threads.
  Effort effort_ = 0;
  Workload workload_;
  std::optional<Ledger> ledger_;
  std::deque<Worker> workers_;
  // Those that no thread holds, with a piece and without.
  std::vector<Worker*> paused_;
  std::vector<Worker*> idle_;
};

bool Pays(const Instance& instance) {
  return instance.graph().dimension() >= kLeastThatPays;
}

bool Certifies(const Instance& instance) {
  return instance.graph().dimension() <= kMostDimension;
}

// A long prefix leaves the search little to do, and these levels all of theirs.
bool TakesShare(const Instance& instance) {
  return !instance.Has(trait::kPrefix);
}

std::unique_ptr<Method> MakeIfItFits(const Context& context) {
  const Instance& instance = context.instance;
  const int dimension = instance.graph().dimension();
  const bool fits = dimension <= kMostDimension && context.options.symmetry &&
                    !context.options.paper;
  Require(
      context.options.ledger.empty() || (fits && dimension >= kLeastDimension &&
                                         instance.distance().value_or(2) > 1),
      "a ledger of subcubes records the proof of a snake or coil in a whole "
      "cube of dimension 4 to 8, with symmetry, and with fixed ends that "
      "differ in two bits or more");
  Require(fits || context.options.algorithm != Algorithm::kSubcubes,
          "subcubes takes cubes only up to dimension 8, and relies on "
          "symmetry; auto and bixdfbnb take any problem");
  return fits && dimension >= kLeastDimension ? Make<Subcubes>(context)
                                              : nullptr;
}

}  // namespace

const MethodKind kMethod = {.name = "subcubes",
                            .scope = {trait::kCube | trait::kInduced,
                                      trait::kClosed | trait::kAnyEnds |
                                          trait::kListOfShapes | trait::kPrefix,
                                      trait::kPrefixWithEnd},
                            .pays = Pays,
                            .make = MakeIfItFits,
                            .role = Role::kFavourite,
                            .algorithm = Algorithm::kSubcubes,
                            .with_finders = true,
                            .certifies = Certifies,
                            .takes_share = TakesShare};

}  // namespace bix::subcubes
