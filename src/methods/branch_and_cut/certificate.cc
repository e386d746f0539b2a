#include "methods/branch_and_cut/certificate.h"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <span>
#include <vector>

namespace bix::branch_and_cut {

Certificate::Certificate(const Model& model, const Domain& domain,
                         std::span<const Constraint* const> rows,
                         std::span<const double> multipliers, double unit)
    : model_(&model), reduced_(model.columns()) {
  assert(multipliers.size() == rows.size());
  // With multipliers no larger than `most`, no sum can overflow.
  double mass = 1;
  for (const Constraint* row : rows) {
    mass += std::abs(row->limit);
    for (const Term& term : row->terms) mass += std::abs(term.coefficient);
  }
  const double most = 0x1p124 / mass;
  const double scale = std::ldexp(unit > 0 ? unit : 0x1p20, kBits);

  for (int column = 0; unit > 0 && column < model.columns(); ++column)
    reduced_[column] = Exact{model.worth(column)} << kBits;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const double wanted = multipliers[i] * scale;
    if (wanted == 0 || !std::isfinite(wanted)) continue;
    const auto multiplier = static_cast<Exact>(
        std::clamp(std::round(wanted), rows[i]->equation ? -most : 0, most));
    sum_ += multiplier * rows[i]->limit;
    for (const auto [column, coefficient] : rows[i]->terms)
      reduced_[column] -= multiplier * coefficient;
  }
  for (int column = 0; column < model.columns(); ++column) {
    Exact& reduced = reduced_[column];
    if (domain[column] == kTaken || (domain[column] == kOpen && reduced > 0))
      sum_ += reduced;
    if (domain[column] != kOpen) reduced = 0;
  }
}

bool Certificate::Fix(Value cutoff, Domain& domain,
                      std::vector<int>& changed) const {
  if (bound() <= cutoff) return false;
  const Exact spare = sum_ - (Exact{model_->Above(cutoff)} << kBits);
  for (int column = 0; column < std::ssize(reduced_); ++column) {
    const Exact reduced = reduced_[column];
    if (reduced <= spare && -reduced <= spare) continue;
    const Setting setting = reduced > 0 ? kTaken : kDropped;
    if (domain[column] == setting) continue;
    if (domain[column] != kOpen) return false;
    domain[column] = setting;
    changed.push_back(column);
  }
  return true;
}

Value Certificate::Rounded(Exact value) const {
  if (value < 0) return kNoAnswer;
  const auto whole =
      static_cast<Value>(std::min<Exact>(value >> kBits, kUnbounded));
  return model_->compression().Expanded(whole - whole % model_->grain());
}

}  // namespace bix::branch_and_cut
