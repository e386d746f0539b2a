#include "methods/census/soft_bound.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>
#include <utility>

#include "methods/census/tuning.h"

namespace bix::census {
namespace {

// Beside the highest number, one so far below it counts for nothing.
constexpr double kNegligibleExponent = -24;

double Exponential(double exponent) {
  return exponent < kNegligibleExponent ? 0 : std::exp(exponent);
}

}  // namespace

void SoftBound::SoftMaximum::Add(double x, double count) {
  if (count == 0) return;
  if (sum_ == 0 || x > highest) {
    sum_ = count +
           (sum_ == 0 ? 0 : sum_ * Exponential(sharpness_ * (highest - x)));
    highest = x;
  } else {
    sum_ += count * Exponential(sharpness_ * (x - highest));
  }
}

double SoftBound::SoftMaximum::value() const {
  return highest + std::log(sum_) / sharpness_;
}

double SoftBound::SoftMaximum::WeightOf(double x) const {
  return Exponential(sharpness_ * (x - highest)) / sum_;
}

SoftBound::SoftBound(const Scoring& origin, const Pool& pool, double sharpness,
                     double pull, Crew& crew)
    : catalogue_(origin.catalogue()),
      pool_(pool),
      crew_(crew),
      outward_(origin.outward()),
      origin_(origin.RealMultipliers()),
      pull_(pull * outward_ * outward_),
      cost_of_ends_{CostOfEnds(origin, 0), CostOfEnds(origin, 1)},
      terms_(catalogue_.terms()),
      scores_by_shard_(pool.shards().size()),
      scores_(sharpness),
      ends_{scores_, scores_},
      weights_(crew.most_threads()),
      total_weights_(terms_.size()) {}

double SoftBound::At(const Reals& multipliers) {
  const double rest = SetTerms(multipliers);
  scores_ = SoftMaximum(scores_.sharpness());
  std::vector<SoftMaximum> parts(pool_.shards().size(), scores_);
  crew_.ForEach(static_cast<int>(parts.size()), [&](int, int s) {
    const Pool::Shard& shard = pool_.shards()[s];
    Reals& scores = scores_by_shard_[s];
    scores.resize(shard.size());
    for (int i = 0; i < shard.size(); ++i) scores[i] = shard.ScoreOf(i, terms_);
    SoftMaximum part = scores_;
    for (const double score : scores) part.Add(score);
    parts[s] = part;
    return std::ssize(shard.terms);
  });
  for (const SoftMaximum& part : parts) scores_.Add(part);
  return rest + scores_.value();
}

double SoftBound::SetTerms(const Reals& multipliers) {
  struct Part {
    double squares;
    std::array<SoftMaximum, 2> ends;
  };
  const SoftMaximum none(kSharperEnds * scores_.sharpness());
  std::vector<Part> parts(slices_, {0, {none, none}});
  crew_.ForEach(slices_, [&](int, int slice) {
    Part part = parts[slice];
    for (int c = FirstClass(slice); c < FirstClass(slice + 1); ++c) {
      catalogue_.SetTerms(c, outward_, multipliers, terms_);
      for (int i = catalogue_[c].first_identity; i < catalogue_[c].end_identity;
           ++i) {
        part.squares += catalogue_.identities()[i].copies *
                        std::pow(multipliers[i] - origin_[i], 2);
        const int j = catalogue_.identities()[i].neighbours;
        if (cost_of_ends_[j] > 0)
          part.ends[j].Add(cost_of_ends_[j] * multipliers[i]);
      }
    }
    parts[slice] = part;
    return catalogue_.terms() / slices_ * kEffortOfIdentity;
  });
  double value = 0;
  for (const Part& part : parts) value += pull_ / 2 * part.squares;
  for (const int j : {0, 1}) {
    (ends_[j] = none).Add(0);
    for (const Part& part : parts) ends_[j].Add(part.ends[j]);
    value += ends_[j].value();
  }
  return value;
}

void SoftBound::WeighTerms() {
  crew_.ForEach(static_cast<int>(pool_.shards().size()), [&](int lane, int s) {
    const Pool::Shard& shard = pool_.shards()[s];
    Reals& weights = weights_[lane];
    weights.resize(terms_.size());
    for (int i = 0; i < shard.size(); ++i) {
      const double weight = scores_.WeightOf(scores_by_shard_[s][i]);
      if (weight == 0) continue;
      for (const std::uint32_t term : shard.TermsOf(i)) weights[term] += weight;
    }
    return std::ssize(shard.terms);
  });
}

void SoftBound::Differentiate(const Reals& multipliers, Reals& gradient,
                              Reals& curvature) {
  WeighTerms();
  crew_.ForEach(slices_, [&](int, int slice) {
    const int first = FirstClass(slice);
    const int end = FirstClass(slice + 1);
    if (first == end) return Effort{0};
    const int first_gain = catalogue_.size() + catalogue_[first].first_identity;
    const int end_gain = catalogue_.size() + catalogue_[end - 1].end_identity;
    const auto gather = [&](int from, int to) {
      std::fill(total_weights_.begin() + from, total_weights_.begin() + to, 0);
      for (Reals& weights : weights_) {
        for (int term = from; term < to && !weights.empty(); ++term)
          total_weights_[term] += std::exchange(weights[term], 0);
      }
    };
    gather(first, end);
    gather(first_gain, end_gain);
    for (int c = first; c < end; ++c)
      DifferentiateClass(c, multipliers, gradient, curvature);
    return (end_gain - first_gain) * kEffortOfIdentity;
  });
}

void SoftBound::DifferentiateClass(int c, const Reals& multipliers,
                                   Reals& gradient, Reals& curvature) const {
  for (int i = catalogue_[c].first_identity; i < catalogue_[c].end_identity;
       ++i) {
    const int j = catalogue_.identities()[i].neighbours;
    const double crossing = total_weights_[catalogue_.size() + i];
    const int wanted = catalogue_.identities()[i].lacking();
    const double cost = cost_of_ends_[j];
    const double as_end =
        cost > 0 ? cost * ends_[j].WeightOf(cost * multipliers[i]) : 0;
    const double pull = pull_ * catalogue_.identities()[i].copies;
    gradient[i] = outward_ * crossing - wanted * total_weights_[c] + as_end +
                  pull * (multipliers[i] - origin_[i]);
    curvature[i] =
        pull + scores_.sharpness() *
                   (outward_ * std::max(outward_ - wanted, 0) * crossing +
                    wanted * wanted * total_weights_[c] +
                    kSharperEnds * cost * as_end);
  }
}

}  // namespace bix::census
