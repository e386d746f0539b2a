#include "methods/branch_and_cut/pseudocosts.h"

#include <algorithm>
#include <functional>
#include <span>
#include <vector>

#include "methods/branch_and_cut/tuning.h"

namespace bix::branch_and_cut {
namespace {

double Score(const Pseudocosts::Choice& choice) {
  return (choice.losses[kDropped] + kLeastLoss) *
         (choice.losses[kTaken] + kLeastLoss);
}

}  // namespace

Pseudocosts::Choice Pseudocosts::Choose(LinearProgram& program,
                                        const Domain& domain, double margin) {
  const std::vector<double>& point = program.point();
  std::vector<Choice> candidates = Candidates(domain, point);
  std::ranges::stable_sort(candidates, std::greater(), Score);
  if (candidates.empty()) {
    // The point is whole, or the solver has failed, and yet nothing is proved.
    int column = 0;
    while (domain[column] != kOpen) ++column;
    return {column, {point[column] * margin, (1 - point[column]) * margin}};
  }

  std::vector<int> probed;
  std::vector<Choice*> doubtful;
  for (Choice& choice :
       std::span(candidates)
           .first(std::min(candidates.size(), kProbeCandidates))) {
    const auto& [down, up] = records_[choice.column];
    if (std::min<int>(down.count, up.count) >= kReliable ||
        probed.size() == kMostProbes)
      continue;
    probed.push_back(choice.column);
    doubtful.push_back(&choice);
  }
  if (probed.empty()) return candidates[0];
  const std::vector<LinearProgram::Losses> found = program.Probe(probed);
  for (std::size_t i = 0; i < probed.size(); ++i) {
    for (const Setting setting : {kDropped, kTaken}) {
      const double loss =
          found[i][setting] > 0 ? std::min(found[i][setting], margin) : 0;
      doubtful[i]->losses[setting] = loss;
      Record(probed[i], setting,
             std::abs(point[probed[i]] - static_cast<int>(setting)), loss);
    }
  }
  return std::ranges::max(candidates, {}, Score);
}

void Pseudocosts::Record(int column, Setting setting, double distance,
                         double loss) {
  Mean& mean = records_[column][setting];
  mean.sum += std::max(loss, 0.0) / std::max(distance, kLeastDistance);
  ++mean.count;
}

// Clusters come first. The vertices of a snake or coil decide its edges, those
// with prizes matter most under a cap, and a trail's links decide its visits.
std::vector<Pseudocosts::Choice> Pseudocosts::Candidates(
    const Domain& domain, std::span<const double> point) const {
  const LinearProgram::Losses usual = {UsualLoss(kDropped), UsualLoss(kTaken)};
  const auto each = [&](int column, Setting setting) {
    const Mean& mean = records_[column][setting];
    const int count = mean.count;
    return kLeastMeanLoss + (count > 0 ? mean.sum / count : usual[setting]);
  };
  std::vector<Choice> candidates;
  const auto add = [&](int first, int end) {
    if (!candidates.empty()) return;
    for (int column = first; column < end; ++column) {
      if (domain[column] == kOpen && Fractional(point[column]))
        candidates.push_back({column,
                              {each(column, kDropped) * point[column],
                               each(column, kTaken) * (1 - point[column])}});
    }
  };
  add(model_.first_cluster(), model_.columns());
  const Instance& instance = model_.instance();
  const bool nodes_first =
      instance.induced() ||
      (instance.Has(trait::kCaps) && instance.Has(trait::kVertexWeights));
  add(0, nodes_first ? model_.nodes() : model_.first_counter());
  add(0, model_.first_cluster());
  return candidates;
}

// A running total would be one place for all threads to write.
double Pseudocosts::UsualLoss(Setting setting) const {
  double sum = 0;
  int count = 0;
  for (const std::array<Mean, 2>& record : records_) {
    sum += record[setting].sum;
    count += record[setting].count;
  }
  return sum / std::max(count, 1);
}

}  // namespace bix::branch_and_cut
