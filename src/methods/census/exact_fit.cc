#include "methods/census/exact_fit.h"

#include <cmath>

#include "methods/census/interior_point.h"
#include "methods/census/tuning.h"

namespace bix::census {
namespace {

// The variables are the multipliers, the highest of them for each j, and the
// highest score. That is at least the pattern's.
InteriorPoint::Row RowOf(const Pool::Shard& shard, int pattern,
                         const Scoring& origin) {
  InteriorPoint::Row row = {shard.FactorsOf(pattern, origin),
                            1.0 * std::popcount(shard.patterns[pattern])};
  for (auto& [identity, factor] : row.terms) factor = -factor;
  row.terms.emplace_back(origin.multipliers().size() + 2, 1);
  return row;
}

}  // namespace

Job FitExactly(const Scoring& origin, const Pool& pool, Reals& multipliers) {
  const Catalogue& catalogue = origin.catalogue();
  const auto count = static_cast<int>(catalogue.identities().size());
  std::vector<InteriorPoint::Row> rows;
  for (const Pool::Shard& shard : pool.shards()) {
    for (int i = 0; i < shard.size(); ++i)
      rows.push_back(RowOf(shard, i, origin));
    co_yield shard.size() * kEffortOfScore;
  }
  for (int i = 0; i < count; ++i) {
    rows.push_back({{{i, 1}}, -kFarthestMultiplier});
    rows.push_back(
        {{{i, -1}, {count + catalogue.identities()[i].neighbours, 1}}, 0});
  }
  Reals costs(count);
  Reals start(count);
  for (const int j : {0, 1}) {
    rows.push_back({{{count + j, 1}}, 0});
    rows.push_back({{{count + j, -1}}, -kFarthestMultiplier});
    costs.push_back(CostOfEnds(origin, j));
    start.push_back(kFarthestMultiplier / 2);
  }
  costs.push_back(1);
  start.push_back(1 << catalogue.subcube());

  InteriorPoint program(std::move(rows), std::move(costs), std::move(start));
  for (Job run = program.Run(std::ldexp(
           kGapInVertices, catalogue.subcube() - origin.cube().dimension));
       run.Resume();)
    co_yield run.effort();
  multipliers.assign(program.point().begin(), program.point().begin() + count);
}

}  // namespace bix::census
