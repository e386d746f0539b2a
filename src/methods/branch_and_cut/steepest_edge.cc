#include "methods/branch_and_cut/steepest_edge.h"

#include <ClpFactorization.hpp>
#include <ClpSimplex.hpp>
#include <CoinIndexedVector.hpp>

#include <algorithm>
#include <cmath>
#include <utility>

namespace bix::branch_and_cut {
namespace {

// Clp's numbers: for weights that start at 1, for weights that are yet to be
// set, and for the calls before a factorization and at the start of a probe.
constexpr int kUnitWeights = 0;
constexpr int kUnset = -1;
constexpr int kBeforeFactorization = 1;
constexpr int kStartOfProbe = 5;

}  // namespace

SteepestEdge::SteepestEdge(EdgeNorms& norms)
    : ClpDualRowSteepest(kUnitWeights), norms_(&norms) {}

ClpDualRowPivot* SteepestEdge::clone(bool copy_data) const {
  return copy_data ? new SteepestEdge(*this) : new SteepestEdge(*norms_);
}

void SteepestEdge::saveWeights(ClpSimplex* simplex, int mode) {
  const bool starts =
      weights_ == nullptr || state_ == kUnset || mode == kStartOfProbe;
  ClpDualRowSteepest::saveWeights(simplex, mode);
  if (mode == kBeforeFactorization || weights_ == nullptr || state_ != 0)
    return;
  if (starts) Recall();
  if (!norms_->frozen) Remember();
}

void SteepestEdge::Recall() {
  CoinIndexedVector spare;
  spare.reserve(alternateWeights_->capacity());
  for (int row = 0; row < model_->numberRows(); ++row) {
    const double known = norms_->by_variable[model_->pivotVariable()[row]];
    savedWeights_->denseVector()[row] = weights_[row] =
        known > 0 ? known : NormOf(row, spare);
  }
}

void SteepestEdge::Remember() {
  std::ranges::fill(norms_->by_variable, 0);
  for (int row = 0; row < model_->numberRows(); ++row) {
    norms_->by_variable[model_->pivotVariable()[row]] =
        static_cast<float>(weights_[row]);
  }
}

// Squared, of that row of the basis's inverse.
double SteepestEdge::NormOf(int row, CoinIndexedVector& spare) {
  CoinIndexedVector& inverse = *alternateWeights_;
  const double one = 1;
  inverse.createPacked(1, &row, &one);
  model_->factorization()->updateColumnTranspose(&spare, &inverse);
  double norm = 0;
  for (int i = 0; i < inverse.getNumElements(); ++i)
    norm += std::pow(std::exchange(inverse.denseVector()[i], 0), 2);
  inverse.setNumElements(0);
  return norm;
}

}  // namespace bix::branch_and_cut
