#ifndef BIX_METHODS_CENSUS_POOL_H_
#define BIX_METHODS_CENSUS_POOL_H_

#include <cstdint>
#include <functional>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

#include "methods/census/scoring.h"
#include "portfolio/crew.h"

namespace bix::census {

// Patterns that score high, each with its terms looked up. No two have the same
// terms. They are in shards, for threads to take.
class Pool {
 public:
  struct Shard {
    int size() const { return static_cast<int>(patterns.size()); }
    std::span<const std::uint32_t> TermsOf(int i) const {
      return std::span(terms).subspan(starts[i], starts[i + 1] - starts[i]);
    }

    double ScoreOf(int i, const Reals& values) const {
      const auto own = TermsOf(i);
      return std::transform_reduce(
          own.begin(), own.end(), 1.0 * std::popcount(patterns[i]), std::plus(),
          [&](std::uint32_t term) { return values[term]; });
    }

    // How much its score rises with each multiplier that matters, by ascending
    // identity.
    std::vector<std::pair<int, double>> FactorsOf(int i,
                                                  const Scoring& scoring) const;

    std::vector<Pattern> patterns;
    std::vector<std::uint32_t> starts = {0};
    std::vector<std::uint32_t> terms;
  };

  // Takes the highest of the patterns, up to about `most`.
  Job Fill(const std::vector<Pattern>& patterns, const Scoring& scoring,
           std::size_t most, Crew& crew);

  std::span<const Shard> shards() const { return shards_; }
  std::vector<Pattern> Patterns() const;

 private:
  std::vector<Shard> shards_;
};

}  // namespace bix::census

#endif  // BIX_METHODS_CENSUS_POOL_H_
