#include "methods/census/usual.h"

#include <algorithm>
#include <cmath>
#include <vector>

#include "base/random.h"
#include "methods/census/tuning.h"

namespace bix::census {
namespace {

// The terms of one direction, if every multiplier with j = 0 were 1 and the
// others 0; the same for j = 1; and as they are.
using Terms = std::array<double, 3>;
constexpr int kActual = 2;

Pattern RandomPattern(const Catalogue& catalogue, Random& random) {
  Pattern pattern = 0;
  for (auto tries =
           std::lround(kTriesForEachVertex * (1 << catalogue.subcube()));
       tries > 0; --tries) {
    const Pattern more =
        pattern | Pattern{1} << random.Below(1 << catalogue.subcube());
    if (more != pattern && CanOccur(more, catalogue.spread())) pattern = more;
  }
  return pattern;
}

Terms TermsAcross(FacetPair pair, const Scoring& scoring) {
  const Catalogue& catalogue = scoring.catalogue();
  Terms terms = {};
  for (const Facet facet : {pair.low, pair.high}) {
    ForEachVertex(static_cast<Facet>(facet & ~Touching(facet).two), [&](int v) {
      const int identity = catalogue.IdentityOf(catalogue.Turn(facet), v);
      const int j = catalogue.identities()[identity].neighbours;
      const int factor =
          ((pair.crossing() >> v & 1) != 0 ? scoring.outward() : 0) - (2 - j);
      terms[j] += factor;
      terms[kActual] +=
          static_cast<double>(factor * scoring.multipliers()[identity]) /
          static_cast<double>(scoring.scale());
    });
  }
  return terms;
}

// One direction of a random pattern. Its terms are less their mean over all the
// directions.
struct Sample {
  double score;
  Terms terms;
};

std::vector<Sample> DrawSamples(const Scoring& scoring) {
  const int k = scoring.catalogue().subcube();
  std::vector<Sample> samples;
  Random random(1);
  for (int drawn = 0;
       drawn < std::min(kPatternsSampled, scoring.catalogue().size());
       ++drawn) {
    const Pattern pattern = RandomPattern(scoring.catalogue(), random);
    std::array<Terms, kMostSubcube> terms = {};
    Terms mean = {};
    for (int direction = 0; direction < k; ++direction) {
      terms[direction] = TermsAcross(Split(pattern, direction, k), scoring);
      for (int i = 0; i <= kActual; ++i) mean[i] += terms[direction][i] / k;
    }
    for (int direction = 0; direction < k; ++direction) {
      Sample sample = {std::popcount(pattern) + k * mean[kActual],
                       terms[direction]};
      for (int i = 0; i <= kActual; ++i)
        sample.terms[i] = k * (sample.terms[i] - mean[i]);
      samples.push_back(sample);
    }
  }
  return samples;
}

}  // namespace

// Newton's method on the sum of a high power of the shares. It uses only
// arithmetic that is the same on every machine, since ranks must agree.
std::array<std::int64_t, 2> UsualMultipliers(const Scoring& scoring) {
  const std::vector<Sample> samples = DrawSamples(scoring);
  const double full = 1 << (scoring.catalogue().subcube() - 1);
  std::array<double, 2> usual = {};
  for (int step = 0; step < kStepsToUsual; ++step) {
    // The Hessian, and then the gradient.
    std::array<Terms, 2> sums = {};
    for (const auto& [score, terms] : samples) {
      const double share = std::max(
          score + terms[kActual] - usual[0] * terms[0] - usual[1] * terms[1],
          0.0);
      double weight = 1;
      for (int power = 2; power < kPowerOfShares; ++power)
        weight *= share / full;
      for (const int j : {0, 1}) {
        for (const int i : {0, 1})
          sums[j][i] += (kPowerOfShares - 1) * weight * terms[j] * terms[i];
        sums[j][kActual] += weight * terms[j] * share;
      }
    }
    const auto determinant = [&](int a, int b) {
      return sums[0][a] * sums[1][b] - sums[0][b] * sums[1][a];
    };
    if (determinant(0, 1) <= 0) break;
    usual[0] += determinant(kActual, 1) / determinant(0, 1);
    usual[1] += determinant(0, kActual) / determinant(0, 1);
  }
  const auto whole = [&](double x) {
    return std::clamp<std::int64_t>(
        std::llround(x * static_cast<double>(scoring.scale())),
        -Scoring::kMostMultiplier, Scoring::kMostMultiplier);
  };
  return {whole(usual[0]), whole(usual[1])};
}

}  // namespace bix::census
