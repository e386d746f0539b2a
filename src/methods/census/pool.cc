#include "methods/census/pool.h"

#include <algorithm>
#include <functional>
#include <tuple>

#include "absl/container/btree_map.h"
#include "base/random.h"
#include "methods/census/tuning.h"

namespace bix::census {
namespace {

struct Rated {
  Pattern pattern;
  Score score;
  // Of its terms, in any order. A collision could only weaken the fit.
  std::uint64_t hash;
};

Rated Rate(Pattern pattern, const Scoring& scoring) {
  Rated rated = {pattern, std::popcount(pattern) * scoring.scale(), 0};
  scoring.catalogue().ForEachTerm(pattern, [&](int term) {
    rated.score += scoring.term(term);
    rated.hash += Random(term).Bits();
  });
  return rated;
}

Pool::Shard ShardOf(std::vector<Rated> rated, const Catalogue& catalogue,
                    std::size_t most) {
  std::ranges::sort(rated, std::greater(), [](const Rated& one) {
    return std::tie(one.score, one.hash, one.pattern);
  });
  Pool::Shard shard;
  for (std::size_t i = 0; i < rated.size() && shard.patterns.size() < most;
       ++i) {
    if (i > 0 && rated[i].hash == rated[i - 1].hash) continue;
    shard.patterns.push_back(rated[i].pattern);
    catalogue.ForEachTerm(rated[i].pattern,
                          [&](int term) { shard.terms.push_back(term); });
    shard.starts.push_back(shard.terms.size());
  }
  return shard;
}

}  // namespace

std::vector<std::pair<int, double>> Pool::Shard::FactorsOf(
    int i, const Scoring& scoring) const {
  const Catalogue& catalogue = scoring.catalogue();
  absl::btree_map<int, int> sums;
  for (const int term : TermsOf(i)) {
    if (term >= catalogue.size()) {
      sums[term - catalogue.size()] += scoring.outward();
      continue;
    }
    for (int identity = catalogue[term].first_identity;
         identity < catalogue[term].end_identity; ++identity)
      sums[identity] -= catalogue.identities()[identity].lacking();
  }
  absl::erase_if(sums, [](const auto& sum) { return sum.second == 0; });
  return {sums.begin(), sums.end()};
}

Job Pool::Fill(const std::vector<Pattern>& patterns, const Scoring& scoring,
               std::size_t most, Crew& crew) {
  const int count = std::max(kLeastShards, crew.most_threads());
  // By the slice that rated them, and then by shard.
  std::vector<std::vector<std::vector<Rated>>> dealt(count);
  crew.ForEach(count, [&](int, int slice) {
    dealt[slice].resize(count);
    for (std::size_t i = slice; i < patterns.size(); i += count) {
      const Rated rated = Rate(patterns[i], scoring);

      dealt[slice][rated.hash % count].push_back(rated);
    }
    return std::ssize(patterns) / count * kEffortOfScore;
  });
  co_yield 0;
  shards_.resize(count);
  crew.ForEach(count, [&](int, int shard) {
    std::vector<Rated> own;
    for (const auto& slice : dealt)
      own.insert(own.end(), slice[shard].begin(), slice[shard].end());
    shards_[shard] =
        ShardOf(std::move(own), scoring.catalogue(), most / count + 1);
    return shards_[shard].size() * kEffortOfScore;
  });
}

std::vector<Pattern> Pool::Patterns() const {
  std::vector<Pattern> all;
  for (const Shard& shard : shards_)
    all.insert(all.end(), shard.patterns.begin(), shard.patterns.end());
  return all;
}

}  // namespace bix::census
