#include "methods/subcubes/estimate_levels.h"

#include <algorithm>
#include <cmath>
#include <mutex>
#include <vector>

#include "base/samples.h"
#include "methods/subcubes/closer.h"
#include "methods/subcubes/family.h"
#include "methods/subcubes/tuning.h"

namespace bix::subcubes {
namespace {

struct Sampled {
  Level level;
  std::vector<Family> families;
  // Each sample is of a whole level.
  Samples seconds = {};
  double expansions = 0;
  std::size_t started = 0;
};

struct Cost {
  double seconds;
  double expansions;
};

// Lists a family, and closes random members for about as long again.
std::optional<Cost> SampleFamily(const Level& level, const Family& family,
                                 Closer& closer, Random& random, Round& round) {
  const Stopwatch listing;
  std::vector<std::uint32_t> members =
      ListMembers(level, family.parent, closer.extender());
  const double listing_seconds = listing.seconds();
  if (members.empty()) return Cost{listing_seconds, 0};

  // The count is fixed beforehand, since stopping by the clock would bias the
  // mean.
  const std::size_t count =
      std::min(members.size(), members.size() / kMembersPerSample + 2);
  random.Shuffle(members);
  const Stopwatch closing;
  Work work;
  for (const std::uint32_t member : std::span(members).first(count)) {
    for (closer.Start(level, BaseOf(level, family.parent, member));
         closer.busy(); work += closer.Advance(round)) {
      if (round.Over(0)) return std::nullopt;
    }
  }
  const double scale =
      static_cast<double>(members.size()) / static_cast<double>(count);
  return Cost{listing_seconds + scale * closing.seconds(),
              scale * static_cast<double>(work.expansions)};
}

// The one whose next sample would do most for the error of the sum.
Sampled* MostInDoubt(std::vector<Sampled>& levels) {
  const auto doubt = [](const Sampled& sampled) {
    const auto count = static_cast<double>(sampled.started);
    if (sampled.started >= kMostRounds * sampled.families.size()) return 0.0;
    if (sampled.started < kFirstSamples || sampled.seconds.count == 0)
      return 1e100 / (count + 1);
    return sampled.seconds.mean() / count;
  };
  Sampled& most = *std::ranges::max_element(levels, {}, doubt);
  return doubt(most) > 0 ? &most : nullptr;
}

}  // namespace

std::optional<Estimate> EstimateLevels(const Context& context,
                                       const Turn& turn) {
  std::vector<Sampled> levels;
  Extender extender(context.rules.kernel);
  for (Value length = context.incumbent.upper_bound();
       length > context.incumbent.cutoff() && !context.incumbent.settled();
       --length) {
    if (turn.round.Over(0)) return std::nullopt;
    const Level level(context.instance, static_cast<int>(length));
    levels.push_back({level, ListFamilies(level, extender)});
    if (levels.back().families.empty()) levels.pop_back();
  }
  if (levels.empty()) return Estimate{};

  std::mutex mutex;
  turn.OnEachThread([&](int lane) {
    Closer closer(context.instance, context.rules.kernel,
                  [](const std::vector<Vertex>& /*answer*/) {});
    Random random = context.RandomFor("estimate", lane);
    std::unique_lock lock(mutex);
    for (Sampled* next = nullptr;
         !turn.round.Over(0) && (next = MostInDoubt(levels)) != nullptr;) {
      const Family family =
          next->families[next->started++ % next->families.size()];
      lock.unlock();
      const std::optional<Cost> cost =
          SampleFamily(next->level, family, closer, random, turn.round);
      lock.lock();
      if (!cost) break;
      const auto families = static_cast<double>(next->families.size());
      next->seconds +=
          {1, families * cost->seconds, std::pow(families * cost->seconds, 2)};
      next->expansions += families * cost->expansions;
    }
    return Work{};
  });

  Estimate estimate;
  double variance = 0;
  for (const Sampled& sampled : levels) {
    if (sampled.seconds.count == 0) return std::nullopt;
    estimate.core_hours += sampled.seconds.mean() / 3600;
    estimate.expansions +=
        sampled.expansions / static_cast<double>(sampled.seconds.count);
    estimate.samples += sampled.seconds.count;
    variance += std::pow(sampled.seconds.standard_error() / 3600, 2);
  }
  // The error is that of the time, which is what users want to know.
  estimate.standard_error =
      estimate.expansions * std::sqrt(variance) / estimate.core_hours;
  return estimate;
}

}  // namespace bix::subcubes
