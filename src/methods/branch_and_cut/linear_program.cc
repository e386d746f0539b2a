#include "methods/branch_and_cut/linear_program.h"

#include <ClpFactorization.hpp>
#include <ClpSimplex.hpp>

#include <algorithm>
#include <cstdint>
#include <memory>
#include <numeric>
#include <optional>
#include <span>
#include <tuple>
#include <utility>
#include <vector>

#include "base/random.h"
#include "methods/branch_and_cut/steepest_edge.h"
#include "methods/branch_and_cut/tuning.h"

namespace bix::branch_and_cut {
namespace {

bool IsBasic(std::uint8_t status) { return status == ClpSimplex::basic; }

double UnitFor(const Model& model) {
  Value heaviest = 1;
  for (int column = 0; column < model.columns(); ++column)
    heaviest = std::max(heaviest, model.worth(column));
  return std::max(static_cast<double>(heaviest) / kHeaviestCost, 1.0);
}

std::unique_ptr<ClpSimplex> MakeSimplex(EdgeNorms& norms) {
  auto simplex = std::make_unique<ClpSimplex>();
  simplex->setLogLevel(0);
  simplex->scaling(0);
  // Or each solve would ask the system for its memory again.
  simplex->factorization()->setPersistenceFlag(1);
  SteepestEdge steepest(norms);
  simplex->setDualRowPivotAlgorithm(steepest);
  constexpr int kNoPerturbation = 100;
  simplex->setPerturbation(kNoPerturbation);
  return simplex;
}

// A matrix, given by rows and read by columns.
struct Matrix {
  struct Element {
    int row;
    int column;
    int value;
  };

  Matrix(int columns, const std::vector<Element>& elements)
      : starts(columns + 2), rows(elements.size()), values(elements.size()) {
    for (const Element& element : elements) ++starts[element.column + 2];
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    for (const auto [row, column, value] : elements) {
      const int place = starts[column + 1]++;
      rows[place] = row;
      values[place] = value;
    }
  }

  std::vector<CoinBigIndex> starts;
  std::vector<int> rows;
  std::vector<double> values;
};

}  // namespace

Basis Basis::Of(const Model& model) {
  Basis basis = {
      {}, std::vector<std::uint8_t>(model.columns(), ClpSimplex::atLowerBound)};
  for (int column = 0; column < model.columns(); ++column) {
    if (model.worth(column) > 0)
      basis.columns[column] = ClpSimplex::atUpperBound;
  }
  for (int row = 0; row < model.first_rows(); ++row)
    basis.Add(model.rows()[row]);
  return basis;
}

void Basis::Add(std::shared_ptr<const Constraint> row) {
  entries.push_back({std::move(row), ClpSimplex::basic});
}

LinearProgram::LinearProgram(const Model& model)
    : model_(model),
      unit_(UnitFor(model)),
      place_(model.columns()),
      point_(model.columns()) {
  // Ties are broken the same way in every solve, and not afresh as Clp would,
  // so that a new cut moves the optimum only as far as it must.
  Random random(1);
  // It weakens the bound a little, which matters more where the tree is large.
  const double noise =
      (model.instance().induced() ? kInducedNoise : 1) *
      static_cast<double>(model.grain()) /
      (is_trail(model.instance().problem().kind) ? model.columns()
                                                 : model.nodes());
  for (int column = 0; column < model.columns(); ++column)
    weights_.push_back(static_cast<double>(model.worth(column)) +
                       random.Between(-noise, noise));
}

LinearProgram::~LinearProgram() = default;

// Clp frees an array before it allocates the next, and keeps the stale pointer
// if that throws. So a solver that has thrown is leaked, and never destroyed.
template <class Call>
bool LinearProgram::CallClp(Call call) {
  try {
    if (simplex_) call();
  } catch (const CoinError&) {
    std::ignore = simplex_.release();
  } catch (...) {
    std::ignore = simplex_.release();
    throw;
  }
  return simplex_ != nullptr;
}

void LinearProgram::Clear() {
  columns_.clear();
  rows_.clear();
  entries_.clear();
  fixed_value_ = 0;
  norms_.by_variable.clear();
  norms_.frozen = false;
}

bool LinearProgram::Load(const Domain& domain, const Basis& basis) {
  Clear();
  domain_ = &domain;
  basis_ = &basis;
  auto next_norm = basis.norms.begin();
  std::vector<double> lower;
  std::vector<double> upper;
  std::vector<double> costs;
  std::vector<std::uint8_t> statuses;
  for (int column = 0; column < model_.columns(); ++column) {
    const double weight = weights_[column];
    point_[column] = domain[column] == kTaken ? 1 : 0;
    const std::uint8_t status = basis.columns[column];
    place_[column] =
        (domain[column] == kOpen && status != Basis::kAsleep) || IsBasic(status)
            ? static_cast<int>(columns_.size())
            : -1;
    if (place_[column] < 0) {
      fixed_value_ += weight * point_[column];
      continue;
    }
    columns_.push_back(column);
    lower.push_back(point_[column]);
    upper.push_back(domain[column] == kDropped ? 0 : 1);
    costs.push_back(-weight / unit_);
    statuses.push_back(status);
    const bool known =
        IsBasic(statuses.back()) && next_norm != basis.norms.end();
    norms_.by_variable.push_back(known ? *next_norm++ : 0);
  }

  std::vector<Matrix::Element> elements;
  std::vector<double> least;
  std::vector<double> most;
  for (int entry = 0; entry < std::ssize(basis.entries); ++entry) {
    const auto& [row, status, idle, norm] = basis.entries[entry];
    const auto [below, above] = row->Slack(domain);
    effort_ += 30 + 3 * std::ssize(row->terms);
    if (below < 0 || (row->equation && above < 0)) return false;
    if (IsBasic(status) && above <= 0 && (!row->equation || below == 0))
      continue;
    int limit = row->limit;
    for (const auto [column, coefficient] : row->terms) {
      if (place_[column] >= 0) {
        elements.push_back(
            {static_cast<int>(rows_.size()), place_[column], coefficient});
      } else if (domain[column] == kTaken) {
        limit -= coefficient;
      }
    }
    rows_.push_back(row.get());
    entries_.push_back(entry);
    least.push_back(row->equation ? limit : -COIN_DBL_MAX);
    most.push_back(limit);
    statuses.push_back(status);
    norms_.by_variable.push_back(norm);
  }
  const Matrix matrix(static_cast<int>(columns_.size()), elements);
  if (!simplex_) simplex_ = MakeSimplex(norms_);
  CallClp([&] {
    simplex_->loadProblem(
        static_cast<int>(columns_.size()), static_cast<int>(rows_.size()),
        matrix.starts.data(), matrix.rows.data(), matrix.values.data(),
        lower.data(), upper.data(), costs.data(), least.data(), most.data());
    simplex_->copyinStatus(statuses.data());
  });
  effort_ += 5000 + 4 * model_.columns() + 16 * std::ssize(columns_) +
             5 * std::ssize(elements);
  return true;
}

LinearProgram::Outcome LinearProgram::Solve(std::optional<Value> wanted) {
  if (!simplex_) return Outcome::kFailed;
  // A little lower, so that the duals will prove it.
  const double cutoff =
      wanted ? (static_cast<double>(*wanted) - fixed_value_) / unit_ -
                   kCutoffTolerance
             : -COIN_DBL_MAX;
  simplex_->setDualObjectiveLimit(-cutoff);
  simplex_->setMaximumIterations(std::max(
      kLeastIterationsInSlice,
      kRowIterationsInSlice /
          (simplex_->numberRows() + simplex_->numberColumns() / kColumnsPerRow +
           kOverheadRows)));
  if (!CallClp([&] { simplex_->dual(); })) return Outcome::kFailed;
  Count(1, simplex_->numberIterations());
  if (simplex_->isIterationLimitReached()) return Outcome::kUnfinished;
  if (simplex_->isProvenPrimalInfeasible() || simplex_->status() == 1)
    return Outcome::kHopeless;
  if (!simplex_->isProvenOptimal()) return Outcome::kFailed;
  for (std::size_t i = 0; i < columns_.size(); ++i) {
    if ((*domain_)[columns_[i]] == kOpen)
      point_[columns_[i]] =
          std::clamp(simplex_->primalColumnSolution()[i], 0.0, 1.0);
  }
  return Outcome::kOptimal;
}

Certificate LinearProgram::Certify() const {
  std::vector<double> multipliers(rows_.size());
  for (std::size_t i = 0; i < rows_.size(); ++i)
    multipliers[i] = -simplex_->dualRowSolution()[i];
  effort_ += 8 * (model_.columns() + simplex_->getNumElements());
  return {model_, *domain_, rows_, multipliers, unit_};
}

bool LinearProgram::infeasible() const { return simplex_->rayExists(); }

// The ray's sign depends on how the solver came by it.
bool LinearProgram::Contradictory() const {
  if (!simplex_->rayExists()) return false;
  std::vector<double> ray(simplex_->internalRay(),
                          simplex_->internalRay() + rows_.size());
  for (int sign = 0; sign < 2; ++sign) {
    if (Certificate(model_, *domain_, rows_, ray, 0).bound() == kNoAnswer)
      return true;
    for (double& multiplier : ray) multiplier = -multiplier;
  }
  return false;
}

double LinearProgram::value() const {
  return fixed_value_ - simplex_->objectiveValue() * unit_;
}

Basis LinearProgram::CurrentBasis() const {
  Basis basis = {{}, basis_->columns};
  for (int i = 0; i < std::ssize(columns_); ++i) {
    basis.columns[columns_[i]] = simplex_->getColumnStatus(i);
    if (IsBasic(basis.columns[columns_[i]]))
      basis.norms.push_back(norms_.by_variable[i]);
  }
  basis.entries.reserve(rows_.size());
  for (int i = 0; i < std::ssize(rows_); ++i) {
    Basis::Entry entry = basis_->entries[entries_[i]];
    entry.status = simplex_->getRowStatus(i);
    entry.norm = norms_.by_variable[columns_.size() + i];
    entry.idle =
        IsBasic(entry.status) && !entry.row->equation ? entry.idle + 1 : 0;
    if (entry.idle <= kLongestIdle) basis.entries.push_back(std::move(entry));
  }
  return basis;
}

std::vector<LinearProgram::Losses> LinearProgram::Probe(
    std::span<const int> columns) {
  const std::size_t count = columns.size();
  std::vector<int> places;
  for (const int column : columns) places.push_back(place_[column]);
  // The bounds to try go in, and the losses come out.
  std::vector<double> taken(count, 1);
  std::vector<double> dropped(count, 0);
  std::vector<double> unread(columns_.size());
  std::vector<double*> points(2 * count, unread.data());
  std::vector<int> statuses(2 * count);
  std::vector<int> iterations(2 * count);
  norms_.frozen = true;
  const bool probed = CallClp([&] {
    simplex_->setMaximumIterations(kProbeIterations);
    simplex_->strongBranching(static_cast<int>(count), places.data(),
                              taken.data(), dropped.data(), points.data(),
                              statuses.data(), iterations.data(), false);
  });
  if (!probed) return std::vector<Losses>(count);
  Count(1 + std::ssize(columns) / 2,
        std::reduce(iterations.begin(), iterations.end()));
  std::vector<Losses> losses;
  for (std::size_t i = 0; i < count; ++i)
    losses.push_back({dropped[i] * unit_, taken[i] * unit_});
  return losses;
}

void LinearProgram::Count(std::int64_t solves, std::int64_t iterations) {
  const Effort size = simplex_->numberRows() + simplex_->getNumElements() / 8;
  effort_ += solves * (50'000 + 400 * size) + iterations * (2000 + 35 * size);
}

}  // namespace bix::branch_and_cut
