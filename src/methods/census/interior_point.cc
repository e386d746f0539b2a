#include "methods/census/interior_point.h"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <numeric>

#include "methods/census/tuning.h"

namespace bix::census {
namespace {

using Reals = InteriorPoint::Reals;

double SumOf(const InteriorPoint::Row& row, const Reals& point) {
  double sum = 0;
  for (const auto& [variable, factor] : row.terms)
    sum += factor * point[variable];
  return sum;
}

double Dot(const double* a, const double* b, std::size_t size) {
  return std::transform_reduce(a, a + size, b, 0.0);
}

// The part of a step that keeps the numbers positive.
double Reach(const Reals& numbers, const Reals& step) {
  double steepest = 1;
  for (std::size_t i = 0; i < numbers.size(); ++i)
    steepest = std::max(steepest, -step[i] / (kPartOfWayToZero * numbers[i]));
  return 1 / steepest;
}

void Move(Reals& numbers, const Reals& step, double part) {
  for (std::size_t i = 0; i < numbers.size(); ++i) numbers[i] += part * step[i];
}

}  // namespace

InteriorPoint::InteriorPoint(std::vector<Row> rows, Reals costs, Reals start)
    : rows_(std::move(rows)),
      costs_(std::move(costs)),
      point_(std::move(start)) {
  for (const Row& row : rows_) {
    slacks_.push_back(SumOf(row, point_) - row.least);
    assert(slacks_.back() > 0);
    duals_.push_back(kFirstGap / slacks_.back() /
                     static_cast<double>(rows_.size()));
  }
}

Job InteriorPoint::Run(double gap) {
  for (int step = 0; step < kMostNewtonSteps &&
                     Dot(slacks_.data(), duals_.data(), rows_.size()) > gap;
       ++step) {
    for (Job sum = SumNormalMatrix(); sum.Resume();) co_yield sum.effort();
    co_yield Factorise();
    co_yield Advance();
  }
}

Job InteriorPoint::SumNormalMatrix() {
  normal_.assign(point_.size() * point_.size(), 0);
  Effort effort = 0;
  for (std::size_t r = 0; r < rows_.size(); ++r) {
    const auto& terms = rows_[r].terms;
    for (std::size_t i = 0; i < terms.size(); ++i) {
      double* const sums = NormalRow(terms[i].first);
      const double weight = duals_[r] / slacks_[r] * terms[i].second;
      for (std::size_t j = 0; j <= i; ++j)
        sums[terms[j].first] += weight * terms[j].second;
    }
    effort += std::ssize(terms) * std::ssize(terms) / 2;
    if (effort >= kSliceEffort) co_yield std::exchange(effort, 0);
  }
}

Effort InteriorPoint::Factorise() {
  // Where rounding has left nothing of a pivot, that variable stays put.
  constexpr double kRounding = 1e-15;
  constexpr double kVast = 1e64;
  for (std::size_t i = 0; i < point_.size(); ++i) {
    double* const row = NormalRow(i);
    for (std::size_t j = 0; j < i; ++j)
      row[j] = (row[j] - Dot(row, NormalRow(j), j)) / NormalRow(j)[j];
    const double pivot = row[i] - Dot(row, row, i);
    row[i] = pivot > kRounding * row[i] ? std::sqrt(pivot) : kVast;
  }
  return std::ssize(normal_) * std::ssize(point_) / 12;
}

InteriorPoint::Step InteriorPoint::StepTo(const Reals& products) const {
  Step step = {Reals(point_.size()), Reals(rows_.size()), Reals(rows_.size())};
  Reals& x = step.point;
  for (std::size_t r = 0; r < rows_.size(); ++r) {
    const double weight = products[r] / slacks_[r];
    for (const auto& [variable, factor] : rows_[r].terms)
      x[variable] += factor * weight;
  }
  for (std::size_t i = 0; i < x.size(); ++i)
    x[i] =
        (x[i] - costs_[i] - Dot(NormalRow(i), x.data(), i)) / NormalRow(i)[i];
  for (std::size_t i = x.size(); i-- > 0;) {
    x[i] /= NormalRow(i)[i];
    for (std::size_t j = 0; j < i; ++j) x[j] -= NormalRow(i)[j] * x[i];
  }
  for (std::size_t r = 0; r < rows_.size(); ++r) {
    step.slacks[r] = SumOf(rows_[r], x);
    step.duals[r] =
        (products[r] - duals_[r] * step.slacks[r]) / slacks_[r] - duals_[r];
  }
  return step;
}

Effort InteriorPoint::Advance() {
  Reals products(rows_.size());
  const Step bold = StepTo(products);
  Reals slacks = slacks_;
  Reals duals = duals_;
  Move(slacks, bold.slacks, Reach(slacks, bold.slacks));
  Move(duals, bold.duals, Reach(duals, bold.duals));
  const double gap = Dot(slacks_.data(), duals_.data(), rows_.size());
  const double left = Dot(slacks.data(), duals.data(), rows_.size()) / gap;
  const double mean =
      std::pow(left, 3) * gap / static_cast<double>(rows_.size());
  for (std::size_t r = 0; r < rows_.size(); ++r)
    products[r] = mean - bold.slacks[r] * bold.duals[r];

  const Step step = StepTo(products);
  const double part = Reach(slacks_, step.slacks);
  Move(point_, step.point, part);
  Move(slacks_, step.slacks, part);
  Move(duals_, step.duals, Reach(duals_, step.duals));
  return std::ssize(rows_) * kEffortOfRow;
}

}  // namespace bix::census
