#include "methods/subcubes/estimate_levels.h"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <map>
#include <mutex>
#include <vector>

#include "base/samples.h"
#include "methods/subcubes/closer.h"
#include "methods/subcubes/family.h"
#include "methods/subcubes/leap.h"
#include "methods/subcubes/tuning.h"

namespace bix::subcubes {
namespace {

// A family that was drawn, and how many it stands for.
struct Drawn {
  std::uint32_t parent;
  double weight;
  std::vector<std::uint32_t> members = {};
  double seconds = 0;
};

// The classes of one length whose bases have one size. The larger are few, and
// cost far more each.
struct Stratum {
  double classes() const { return weights_so_far.back(); }
  Bits Draw(Random& random) const {
    return bases[std::ranges::lower_bound(weights_so_far,
                                          random.Unit() * classes()) -
                 weights_so_far.begin()];
  }

  const Level* level = nullptr;
  // The one of the next shorter length, which is seldom cheaper. It stands in
  // until this one has a sample.
  const Stratum* shorter = nullptr;
  std::vector<Bits> bases;
  std::vector<double> weights_so_far;
  // Of single classes.
  Samples seconds;
  double expansions = 0;
  std::int64_t started = 0;
};
// By size, and then by length.
using Strata = std::map<std::pair<int, int>, Stratum>;

const Stratum& OrStandIn(const Stratum& stratum) {
  return stratum.seconds.count == 0 && stratum.shorter != nullptr
             ? OrStandIn(*stratum.shorter)
             : stratum;
}

// Some families of each size of parent. They come shuffled.
std::vector<Drawn> DrawFamilies(const Level& level, Extender& extender) {
  std::map<int, std::vector<std::uint32_t>> parents;
  for (const Family& family : ListFamilies(level, extender))
    parents[Count(family.parent)].push_back(family.parent);
  std::vector<Drawn> drawn;
  for (const auto& [size, all] : parents) {
    const std::size_t count = std::min(all.size(), kFamiliesDrawn);
    for (const std::uint32_t parent : std::span(all).first(count))
      drawn.push_back({parent, static_cast<double>(all.size()) /
                                   static_cast<double>(count)});
  }
  return drawn;
}

// The classes of longer lengths are among those of the shortest, or nearly so.
Strata Stratify(const std::vector<Level>& levels,
                const std::vector<Drawn>& drawn) {
  Strata strata;
  for (const Level& level : levels) {
    for (const Drawn& family : drawn) {
      for (const std::uint32_t member : family.members) {
        const Bits base = BaseOf(level, family.parent, member);
        if (Count(base) < level.least_facet_size() ||
            !level.CanBeBestFacet(base))
          continue;
        Stratum& stratum = strata[{Count(base), level.length()}];
        stratum.weights_so_far.push_back(
            family.weight + (stratum.bases.empty() ? 0 : stratum.classes()));
        stratum.bases.push_back(base);
        stratum.level = &level;
      }
    }
  }
  std::map<int, const Stratum*> last;
  for (auto& [key, stratum] : strata)
    stratum.shorter = std::exchange(last[key.first], &stratum);
  return strata;
}

// The one whose next sample would do most for the error of the sum, for its
// cost.
Stratum* MostInDoubt(Strata& strata) {
  const auto doubt = [](const Strata::value_type& entry) {
    const Stratum& stratum = entry.second;
    const auto count = static_cast<double>(stratum.started);
    const Samples& seconds = OrStandIn(stratum).seconds;
    if (count >= kMostRounds * stratum.classes()) return 0.0;
    if (seconds.count == 0)
      return stratum.shorter == nullptr ? 1e100 / (count + 1) : 1e-100;
    // A few samples mostly miss the costly classes.
    const double mean = seconds.mean() * (1 + kDoubtOfFewSamples / (count + 1));
    return stratum.classes() * mean / (count + 1) /
           std::sqrt(std::min(
               mean, static_cast<double>(kSampledAllowance) / kSecond));
  };
  const auto most = std::ranges::max_element(strata, {}, doubt);
  return most != strata.end() && doubt(*most) > 0 ? &most->second : nullptr;
}

struct Cost {
  double seconds;
  double expansions;
};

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

void SampleStrata(Strata& strata, const Context& context, const Turn& turn) {
  std::mutex mutex;
  turn.OnEachThread([&](int lane) {
    Closer closer(context.instance, context.rules.kernel,
                  [](const Route& /*answer*/) {});
    Random random = context.RandomFor("estimate", lane);
    std::unique_lock lock(mutex);
    for (Stratum* next = nullptr; (next = MostInDoubt(strata)) != nullptr;) {
      ++next->started;
      lock.unlock();
      const std::optional<Cost> cost = SampleClass(
          *next->level, next->Draw(random), closer, random, turn.round);
      lock.lock();
      if (!cost) break;
      next->seconds += {1, cost->seconds, cost->seconds * cost->seconds};
      next->expansions += cost->expansions;
    }
    return Work{};
  });
}

std::optional<Estimate> Sum(const std::vector<Drawn>& drawn,
                            const Strata& strata) {
  Estimate estimate;
  double seconds = 0;
  double variance = 0;
  for (const Drawn& family : drawn) seconds += family.weight * family.seconds;
  for (const auto& [key, stratum] : strata) {
    const Stratum& known = OrStandIn(stratum);
    if (known.seconds.count == 0) return std::nullopt;
    seconds += stratum.classes() * known.seconds.mean();
    variance += std::pow(stratum.classes() * known.seconds.standard_error(), 2);
    estimate.expansions += stratum.classes() * known.expansions /
                           static_cast<double>(known.seconds.count);
    estimate.samples += stratum.seconds.count;
  }
  estimate.core_hours = seconds / 3600;
  // The error is that of the time, which is what users want to know.
  if (seconds > 0)
    estimate.standard_error =
        estimate.expansions * std::sqrt(variance) / seconds;
  return estimate;
}

}  // namespace

std::optional<Estimate> EstimateLevels(const Context& context,
                                       const Turn& turn) {
  std::vector<Level> levels;
  for (Value length = context.incumbent.upper_bound();
       length > context.incumbent.cutoff() && !context.incumbent.settled();
       --length) {
    if (const auto leap = Leap::From(length, context)) length = leap->to;
    if (levels.emplace_back(context.instance, static_cast<int>(length)).empty())
      levels.pop_back();
  }
  if (levels.empty()) return Estimate{};
  if (turn.round.Over(0)) return std::nullopt;

  Extender first(context.rules.kernel);
  std::vector<Drawn> drawn = DrawFamilies(levels.back(), first);
  std::atomic<std::size_t> next = 0;
  turn.OnEachThread([&](int /*lane*/) {
    Extender extender(context.rules.kernel);
    for (std::size_t i = 0;
         !turn.round.Over(0) && (i = next++) < drawn.size();) {
      const Stopwatch stopwatch;
      drawn[i].members = ListMembers(levels.back(), drawn[i].parent, extender);
      drawn[i].seconds = stopwatch.seconds();
    }
    return Work{};
  });
  if (next < drawn.size()) return std::nullopt;
  Strata strata = Stratify(levels, drawn);
  SampleStrata(strata, context, turn);
  return Sum(drawn, strata);
}

}  // namespace bix::subcubes
