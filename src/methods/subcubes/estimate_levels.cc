#include "methods/subcubes/estimate_levels.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <mutex>
#include <vector>

#include "base/samples.h"
#include "methods/subcubes/closer.h"
#include "methods/subcubes/family.h"
#include "methods/subcubes/tuning.h"

namespace bix::subcubes {
namespace {

// The families of one length whose parents have one size. A few large parents
// have most of the costly classes, so each stratum is sampled apart.
struct Stratum {
  Level level;
  std::vector<Family> families;
  // Each sample is of the whole stratum.
  Samples seconds = {};
  double expansions = 0;
  std::size_t started = 0;
};

struct Cost {
  void Add(const Cost& other, double times) {
    seconds += times * other.seconds;
    expansions += times * other.expansions;
  }

  double seconds = 0;
  double expansions = 0;
};

template <class Item, class SizeOf>
std::map<int, std::vector<Item>> BySize(const std::vector<Item>& items,
                                        SizeOf size_of) {
  std::map<int, std::vector<Item>> groups;
  for (const Item& item : items) groups[size_of(item)].push_back(item);
  return groups;
}

// Of a class that is divided, one random part stands for all.
std::optional<Cost> SampleClass(const Level& level, Bits base, Closer& closer,
                                Random& random, Round& round) {
  double weight = 1;
  Stopwatch stopwatch;
  Work work;
  for (closer.Start(level, base); closer.busy();) {
    if (round.Over(0)) return std::nullopt;
    work += closer.Advance(round);
    const std::vector<Pattern> parts = closer.DivideIfOver(kSampledAllowance);
    if (parts.empty()) continue;
    weight *= static_cast<double>(parts.size());
    stopwatch = {};
    work = {};
    closer.Start(level, base, parts[random.Below(std::ssize(parts))]);
  }
  return Cost{weight * stopwatch.seconds(),
              weight * static_cast<double>(work.expansions)};
}

// Lists a family, and closes random members of each size.
std::optional<Cost> SampleFamily(const Level& level, const Family& family,
                                 Closer& closer, Random& random, Round& round) {
  const Stopwatch listing;
  const std::vector<std::uint32_t> all =
      ListMembers(level, family.parent, closer.extender());
  Cost total = {listing.seconds(), 0};
  std::size_t rate = 1;
  for (auto& [size, members] : BySize(all, Count)) {
    // The count is fixed beforehand, since stopping by the clock would bias the
    // mean.
    const std::size_t count =
        std::min(members.size(), members.size() * rate / kMembersPerSample + 1);
    rate *= kRateForLarger;
    random.Shuffle(members);
    for (const std::uint32_t member : std::span(members).first(count)) {
      const std::optional<Cost> cost = SampleClass(
          level, BaseOf(level, family.parent, member), closer, random, round);
      if (!cost) return std::nullopt;
      total.Add(*cost, static_cast<double>(members.size()) /
                           static_cast<double>(count));
    }
  }
  return total;
}

// The one whose next sample would do most for the error of the sum.
Stratum* MostInDoubt(std::vector<Stratum>& strata) {
  const auto doubt = [](const Stratum& stratum) {
    const auto count = static_cast<double>(stratum.started);
    if (stratum.started >= kMostRounds * stratum.families.size()) return 0.0;
    if (stratum.started < kFirstSamples || stratum.seconds.count == 0)
      return 1e100 / (count + 1);
    return stratum.seconds.mean() / count;
  };
  Stratum& most = *std::ranges::max_element(strata, {}, doubt);
  return doubt(most) > 0 ? &most : nullptr;
}

}  // namespace

std::optional<Estimate> EstimateLevels(const Context& context,
                                       const Turn& turn) {
  std::vector<Stratum> strata;
  Extender extender(context.rules.kernel);
  for (Value length = context.incumbent.upper_bound();
       length > context.incumbent.cutoff() && !context.incumbent.settled();
       --length) {
    if (turn.round.Over(0)) return std::nullopt;
    const Level level(context.instance, static_cast<int>(length));
    for (auto& [size, families] :
         BySize(ListFamilies(level, extender),
                [](const Family& family) { return Count(family.parent); }))
      strata.push_back({level, std::move(families)});
  }
  if (strata.empty()) return Estimate{};

  std::mutex mutex;
  turn.OnEachThread([&](int lane) {
    Closer closer(context.instance, context.rules.kernel,
                  [](const std::vector<Vertex>& /*answer*/) {});
    Random random = context.RandomFor("estimate", lane);
    std::unique_lock lock(mutex);
    for (Stratum* next = nullptr;
         !turn.round.Over(0) && (next = MostInDoubt(strata)) != nullptr;) {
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
  for (const Stratum& stratum : strata) {
    if (stratum.seconds.count == 0) return std::nullopt;
    estimate.core_hours += stratum.seconds.mean() / 3600;
    estimate.expansions +=
        stratum.expansions / static_cast<double>(stratum.seconds.count);
    estimate.samples += stratum.seconds.count;
    variance += std::pow(stratum.seconds.standard_error() / 3600, 2);
  }
  // The error is that of the time, which is what users want to know.
  estimate.standard_error =
      estimate.expansions * std::sqrt(variance) / estimate.core_hours;
  return estimate;
}

}  // namespace bix::subcubes
