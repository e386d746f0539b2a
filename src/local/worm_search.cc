#include "local/worm_search.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "local/tuning.h"
#include "search/bounds/weights.h"

namespace bix {
namespace {

// About that of an edge of a good answer.
double TypicalWeight(const Instance& instance,
                     std::span<const Vertex> vertices) {
  if (!instance.weighted()) return 1;
  double sum = 0;
  for (const Vertex v : vertices) {
    TopTwo top;
    for (const Weight weight : instance.graph().weights(v)) top.Add(weight);
    sum += static_cast<double>(top.first + top.second) / 2;
  }
  return std::max(sum / static_cast<double>(vertices.size() + 1), 0.1);
}

}  // namespace

WormSearch::WormSearch(const Instance& instance, Random random,
                       Incumbent& incumbent)
    : instance_(instance),
      incumbent_(incumbent),
      random_(random),
      worm_(instance, random_),
      hottest_(kHottestPerWeight *
               TypicalWeight(instance, worm_.core().members())),
      coldest_(hottest_ *
               (instance.weighted() ? kWeightedColdest : kUnweightedColdest)),
      visit_penalty_(instance.weighted() ? kWeightedVisitPenalty
                                         : kUnweightedVisitPenalty) {}

Job WormSearch::Run() {
  if (!HasRoom()) co_return;
  const std::int64_t size = std::ssize(worm_.core().members());
  std::vector<Vertex> best;
  for (double sweeps = kFirstSweeps;; sweeps = sweeps > kMostSweeps
                                                   ? kSweepsAfterMost
                                                   : kSweepsGrowth * sweeps) {
    const auto steps =
        static_cast<std::int64_t>(sweeps * static_cast<double>(size));
    worm_.Adopt(random_.Chance(kChanceOfIncumbent) ? incumbent_.best().path
                                                   : std::vector<Vertex>());
    co_yield worm_.TakeEffort();
    best.clear();
    for (Job job = Anneal(steps, random_.Between(kLeastHeat, 1), best);
         job.Resume();)
      co_yield job.effort();
    if (best.empty()) continue;
    worm_.Adopt(best);
    for (Job job = Polish(steps / kAnnealStepsPerPolishStep); job.Resume();)
      co_yield job.effort();
  }
}

Job WormSearch::Patch(Vertex anchor, Guide guide) {
  if (!HasRoom() || !worm_.core().Contains(anchor)) co_return;
  const std::int64_t size = std::ssize(worm_.core().members());
  worm_.Begin(anchor, std::move(guide));
  for (int i = 0; i < kPatchTries; ++i) {
    TryDetour(kPatchSweeps * size, coldest_ * (1 + i));
    co_yield worm_.TakeEffort();
  }
  if (worm_.value() == kNoAnswer) co_return;
  for (Job job = Polish(kPatchPolishSweeps * size); job.Resume();)
    co_yield job.effort();
}

bool WormSearch::HasRoom() const {
  const auto [from, to] = instance_.ends();
  const Core& core = worm_.core();
  return core.members().size() >= 3 && (!from || from != to) &&
         (!from || core.Contains(*from)) && (!to || core.Contains(*to));
}

// Never undoes a step, so that the head may take long to meet the tail.
Job WormSearch::Anneal(std::int64_t steps, double heat,
                       std::vector<Vertex>& best) {
  Value best_value = kNoAnswer;
  const double visit_penalty =
      visit_penalty_ * std::pow(kVisitPenaltySpread, random_.Between(-1, 1));
  // Copying an answer must be paid for with steps.
  std::int64_t credit = 0;
  for (std::int64_t done = 0; done < steps; done += kWormStepsInSlice) {
    const double share =
        1 - static_cast<double>(done) / static_cast<double>(steps);
    const double temperature =
        coldest_ * std::pow(hottest_ / coldest_, heat * share);
    const Value before = best_value;
    for (int i = 0; i < kWormStepsInSlice; ++i, credit += 2) {
      worm_.Step({temperature, visit_penalty});
      const Value value = worm_.value();
      if (value == kNoAnswer) continue;
      if (value > best_value &&
          (credit >= 0 || value >= incumbent_.upper_bound())) {
        best_value = value;
        best = worm_.Answer();
        credit -= 4 * worm_.size();
      }
      if (!random_.Chance(worm_.open_at_an_end() ? 1.0 / worm_.size()
                                                 : kChanceOfReopening))
        continue;
      instance_.free_ends() > 0 && random_.Chance(0.5) ? worm_.OpenAtAnEnd()
                                                       : worm_.OpenAnywhere();
    }
    worm_.Keep();
    if (best_value > std::max(before, incumbent_.value())) Offer(best);
    co_yield worm_.TakeEffort();
  }
}

// Makes short detours from random edges, and keeps those that lose nothing.
Job WormSearch::Polish(std::int64_t steps) {
  while (steps > 0) {
    for (std::int64_t left =
             std::max<std::int64_t>(kWormStepsInSlice, worm_.size());
         left > 0;) {
      instance_.free_ends() > 0 && random_.Chance(kChanceOfDetourAtEnd)
          ? worm_.OpenAtAnEnd()
          : worm_.OpenAnywhere();
      const auto taken = static_cast<std::int64_t>(
          kShortestDetour / (kDetourTail + random_.Unit()));
      TryDetour(taken, coldest_ * std::pow(hottest_ / coldest_,
                                           std::sqrt(random_.Unit())));
      left -= taken;
      steps -= taken;
    }
    if (worm_.value() > incumbent_.value()) Offer(worm_.Answer());
    co_yield worm_.TakeEffort();
  }
}

// Goes back to the best state on the way, if any was an answer.
void WormSearch::TryDetour(std::int64_t steps, double temperature) {
  Value best = worm_.value();

  for (std::int64_t i = 0; i < steps; ++i) {
    worm_.Step({temperature, visit_penalty_});
    if (worm_.value() < best) continue;
    best = worm_.value();
    worm_.Keep();
  }
  worm_.Rewind();
}

// An adopted answer may hold both vertices of a conflict, and lose their order.
void WormSearch::Offer(const std::vector<Vertex>& answer) {
  instance_.has_conflicts() ? incumbent_.OfferIfValid({answer})
                            : incumbent_.Offer({answer});
}

}  // namespace bix
