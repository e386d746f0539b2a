#include "methods/census/course.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "methods/census/descent.h"
#include "methods/census/exact_fit.h"
#include "methods/census/lift.h"
#include "methods/census/mend.h"
#include "methods/census/tuning.h"

namespace bix::census {
namespace {

Score Whole(double score, const Scoring& scoring) {
  return std::llround(score * static_cast<double>(scoring.scale()));
}

// Moves the multipliers from those of `origin`, and sets the highest score that
// the pool then has.
Job FitSoftly(const Scoring& origin, const Pool& pool, double sharpness,
              double pull, Crew& crew, Reals& multipliers, double& highest) {
  SoftBound bound(origin, pool, sharpness, pull, crew);
  multipliers = origin.RealMultipliers();
  Descent descent(bound, multipliers, kLongestStep / origin.outward(), crew);
  for (Job steps = descent.Run(kIterations); steps.Resume();)
    co_yield steps.effort();
  highest = bound.highest_score();
}

}  // namespace

std::shared_ptr<const Catalogue> Course::CatalogueOf(int subcube) {
  auto& catalogue = catalogues_.at(subcube);
  if (!catalogue) catalogue = std::make_shared<Catalogue>(subcube, spread_);
  return catalogue;
}

Pass Course::Begin(int subcube) {
  standing_ = {};
  return {Rounded(subcube, Reals(CatalogueOf(subcube)->identities().size())),
          {}};
}

void Course::Keep(Proof proof) {
  if (!best_ || proof.bound < best_->bound) best_ = std::move(proof);
}

Job Course::Follow(const Sweep& sweep, Crew& crew, std::optional<Pass>& next) {
  assert(sweep.complete());
  if (sweep.exact()) Keep({sweep.scoring(), sweep.Highest()});
  return HasManyPatterns(sweep.scoring().catalogue().subcube(), spread_)
             ? FollowMany(sweep, crew, next)
             : FollowFew(sweep, crew, next);
}

Job Course::FollowFew(const Sweep& sweep, Crew& crew,
                      std::optional<Pass>& next) {
  const Scoring& scoring = sweep.scoring();
  const int subcube = scoring.catalogue().subcube();
  const bool fitted = !standing_.pool.empty();
  if (fitted && subcube >= last_subcube_) co_return;
  if (fitted && !HasManyPatterns(subcube + 1, spread_)) {
    next = Begin(subcube + 1);
    co_return;
  }
  const std::vector<Pattern> patterns = PatternsWith(sweep);
  Pool pool;
  for (Job fill = pool.Fill(patterns, scoring, kUnbounded, crew);
       fill.Resume();)
    co_yield fill.effort();
  if (fitted) {
    for (Job step = Enlarge(pool, subcube, crew, next); step.Resume();)
      co_yield step.effort();
    co_return;
  }
  Reals multipliers = scoring.RealMultipliers();
  for (Job fit = FitExactly(scoring, pool, multipliers); fit.Resume();)
    co_yield fit.effort();
  Scoring best = Rounded(subcube, multipliers);
  standing_.pool = pool.Patterns();
  Score highest = 0;
  for (const Pattern pattern : standing_.pool)
    highest = std::max(highest, best.Of(pattern));
  next = {std::move(best), {highest}};
}

// The best multipliers are extreme wherever that costs nothing, and
// would be a poor start. Those of a soft maximum are not.
Job Course::Enlarge(const Pool& pool, int subcube, Crew& crew,
                    std::optional<Pass>& next) {
  Reals multipliers(CatalogueOf(subcube)->identities().size());
  double highest = 0;
  for (int sharpness = 1; sharpness <= kSharpnessToLift; sharpness *= 2) {
    const Scoring origin = Rounded(subcube, multipliers);
    for (Job fit = FitSoftly(origin, pool, sharpness, kPullBeforeLift, crew,
                             multipliers, highest);
         fit.Resume();)
      co_yield fit.effort();
  }
  multipliers = Lift(Rounded(subcube, multipliers), *CatalogueOf(subcube + 1));
  standing_ = {kFirstSharpness, kFirstSharpness, 2 * highest - kFirstDepth};
  next = PassFor(Rounded(subcube + 1, multipliers), kHaste);
}

Job Course::FollowMany(const Sweep& sweep, Crew& crew,
                       std::optional<Pass>& next) {
  const Scoring& scoring = sweep.scoring();
  const double before = standing_.sharpness;
  const bool surprise =
      sweep.Highest() > Whole(standing_.highest + kSurprise / before, scoring);
  const bool due = before >= std::min(kSharpeningPerProof * standing_.proved_at,
                                      kLastSharpness);
  const auto gains = [&](Score highest) {
    return !best_ || scoring.Bound(highest) < best_->bound;
  };
  // A short move is less likely to raise other patterns, and so to waste the
  // next exact sweep.
  const bool only_mend = due && surprise &&
                         gains(Whole(standing_.highest, scoring)) &&
                         standing_.mendings < kMostMendings;
  if (due && !only_mend && !sweep.exact() && gains(sweep.Highest())) {
    next = PassFor(scoring, /*haste=*/0);
    co_return;
  }
  if (!only_mend && before >= kLastSharpness) co_return;

  const std::vector<Pattern> patterns = PatternsWith(sweep);
  Pool pool;
  for (Job fill = pool.Fill(patterns, scoring, most_in_pool_, crew);
       fill.Resume();)
    co_yield fill.effort();
  Reals multipliers = scoring.RealMultipliers();
  Standing after = {before, standing_.proved_at, 0, pool.Patterns(),
                    standing_.mendings + 1};
  if (!only_mend) {
    after.sharpness *= surprise ? kLeastSharpening : kSharpening;
    after.proved_at = due ? before : standing_.proved_at;
    after.mendings = 0;
  }
  if (before >= kSharpnessToMend) {
    for (Job mend =
             Mend(scoring, pool, standing_.highest + kMendedAbove / before,
                  crew, multipliers);
         mend.Resume();)
      co_yield mend.effort();
  }
  const Scoring mended = Rounded(kMostSubcube, multipliers);
  for (Job fit = FitSoftly(mended, pool, after.sharpness,
                           only_mend ? kPullToMend : kPull, crew, multipliers,
                           after.highest);
       fit.Resume();)
    co_yield fit.effort();
  standing_ = std::move(after);
  next = PassFor(Rounded(kMostSubcube, multipliers),
                 only_mend && sweep.exact() ? 0 : kHaste);
}

std::vector<Pattern> Course::PatternsWith(const Sweep& sweep) const {
  std::vector<Pattern> patterns = standing_.pool;
  for (const Find& find : sweep.haul().finds) patterns.push_back(find.pattern);
  return patterns;
}

Scoring Course::Rounded(int subcube, const Reals& multipliers) {
  const int bits = HasManyPatterns(subcube, spread_)
                       ? cube_.dimension - subcube + kBitsBelowAVertex
                       : kBitsOfFewMultipliers;
  return Scoring::Rounded(cube_, CatalogueOf(subcube), std::int64_t{1} << bits,
                          multipliers);
}

Pass Course::PassFor(Scoring scoring, double haste) const {
  const double depth =
      std::clamp(kDepth / standing_.sharpness, kLeastDepth, kMostDepth);
  const Sought sought = {
      std::max<Score>(Whole(standing_.highest - depth, scoring), 0),
      Whole(haste, scoring)};
  return {std::move(scoring), sought};
}

}  // namespace bix::census
