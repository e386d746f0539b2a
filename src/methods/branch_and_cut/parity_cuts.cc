#include "methods/branch_and_cut/parity_cuts.h"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <cstdlib>
#include <functional>
#include <numeric>
#include <optional>
#include <span>
#include <tuple>
#include <utility>
#include <vector>

#include "methods/branch_and_cut/tuning.h"

namespace bix::branch_and_cut {
namespace {

int Nearest(double value) { return value > 0.5 ? 1 : 0; }
double Distance(double value) { return std::min(value, 1 - value); }

// Gaussian elimination modulo 2, to cancel the most fractional columns.
class OddSums {
 public:
  OddSums(std::span<const Constraint* const> rows,
          std::span<const double> point)
      : point_(point), bit_of_(point.size(), -1) {
    std::vector<int> fractional;
    for (int column = 0; column < std::ssize(point); ++column) {
      if (Fractional(point[column])) fractional.push_back(column);
    }
    std::ranges::stable_sort(fractional, std::greater(), [&](int column) {
      return Distance(point[column]);
    });
    for (const int column : fractional) {
      bit_of_[column] = static_cast<int>(costs_.size());
      costs_.push_back(Distance(point[column]));
    }
    first_row_ = static_cast<int>(costs_.size());

    std::vector<std::pair<double, const Constraint*>> tight;
    for (const Constraint* row : rows) {
      const double slack =
          row->equation ? 0 : std::max(-row->Violation(point), 0.0);
      if (slack < kFarthest &&
          std::ranges::any_of(row->terms, [&](Term term) { return Odd(term); }))
        tight.emplace_back(slack < kTolerance ? 0 : slack, row);
    }
    std::ranges::stable_sort(tight, {}, [](const auto& each) {
      return std::tuple(each.first, !each.second->equation,
                        each.second->terms.size());
    });
    tight.resize(std::min(tight.size(), kMostRows));
    for (const auto& [slack, row] : tight) {
      rows_.push_back(row);
      costs_.push_back(slack);
    }
    for (int i = 0; i < std::ssize(rows_); ++i) sums_.push_back(SumOf(i));
  }

  // Each is a list of rows.
  std::vector<std::vector<const Constraint*>> Find(Effort& effort) {
    std::vector<bool> used(sums_.size());
    for (int bit = 0; bit < first_row_; ++bit) {
      std::size_t pivot = 0;
      while (pivot < sums_.size() && (used[pivot] || !sums_[pivot].Has(bit)))
        ++pivot;
      effort += 2 * std::ssize(sums_);
      if (pivot == sums_.size()) continue;
      used[pivot] = true;
      for (std::size_t i = 0; i < sums_.size(); ++i) {
        if (i == pivot || !sums_[i].Has(bit)) continue;
        sums_[i].Add(sums_[pivot]);
        effort += 5 + std::ssize(sums_[i].words) / 2;
      }
    }
    std::vector<std::vector<const Constraint*>> found;
    for (const Sum& sum : sums_) {
      if (!sum.odd) continue;
      if (auto rows = RowsIfNear(sum); !rows.empty())
        found.push_back(std::move(rows));
    }
    return found;
  }

 private:
  // A bit for each fractional column that is odd in it, and each row in it.
  struct Sum {
    bool Has(int bit) const { return (words[bit >> 6] >> (bit & 63) & 1) != 0; }
    void Flip(int bit) { words[bit >> 6] ^= std::uint64_t{1} << (bit & 63); }
    void Add(const Sum& other) {
      for (std::size_t i = 0; i < words.size(); ++i) words[i] ^= other.words[i];
      odd = odd != other.odd;
    }

    std::vector<std::uint64_t> words;
    bool odd = false;
  };

  bool Odd(Term term) const {
    return term.coefficient % 2 != 0 && bit_of_[term.column] >= 0;
  }

  Sum SumOf(int row) const {
    Sum sum = {std::vector<std::uint64_t>(costs_.size() / 64 + 1)};
    int off = rows_[row]->limit;
    for (const Term term : rows_[row]->terms) {
      off -= term.coefficient * Nearest(point_[term.column]);
      if (Odd(term)) sum.Flip(bit_of_[term.column]);
    }
    sum.Flip(first_row_ + row);
    sum.odd = off % 2 != 0;
    return sum;
  }

  std::vector<const Constraint*> RowsIfNear(const Sum& sum) const {
    std::vector<const Constraint*> rows;
    double cost = 0;
    for (int i = 0; i < std::ssize(sum.words); ++i) {
      for (std::uint64_t word = sum.words[i]; word != 0; word &= word - 1) {
        const int bit = 64 * i + std::countr_zero(word);
        cost += costs_[bit];
        if (cost > kFarthest) return {};
        if (bit >= first_row_) rows.push_back(rows_[bit - first_row_]);
      }
    }
    return rows;
  }

  std::span<const double> point_;
  std::vector<int> bit_of_;
  int first_row_ = 0;
  std::vector<const Constraint*> rows_;
  std::vector<double> costs_;
  std::vector<Sum> sums_;
};

// The elimination only suggests the rows. That they make a cut is decided here.
class CutMaker {
 public:
  CutMaker(const Domain& domain, std::span<const double> point)
      : domain_(domain), point_(point), totals_(point.size()) {}

  std::optional<Constraint> Make(std::span<const Constraint* const> rows,
                                 Effort& effort) {
    std::vector<int> columns;
    std::int64_t off = 0;
    std::int64_t limit = -1;
    for (const Constraint* row : rows) {
      off += row->limit;
      limit += row->equation ? 0 : row->limit;
      for (const auto [column, coefficient] : row->terms) {
        Total& total = totals_[column];
        if (!std::exchange(total.listed, true)) columns.push_back(column);
        total.all += coefficient;
        total.with_slack += row->equation ? 0 : coefficient;
      }
      effort += 30 + 4 * std::ssize(row->terms);
    }
    Constraint cut;
    bool tame = true;
    for (const int column : columns) {
      const Total total = std::exchange(totals_[column], {});
      const bool open = domain_[column] == kOpen;
      const int nearest =
          open ? Nearest(point_[column]) : static_cast<int>(domain_[column]);
      off -= total.all * nearest;
      int coefficient = total.with_slack;
      if (!open) {
        limit -= coefficient * nearest;
        continue;
      }
      if (total.all % 2 != 0) {
        coefficient += 2 * nearest - 1;
        limit += nearest;
      }
      tame = tame && std::abs(coefficient) <= kLargestCoefficient;
      if (coefficient != 0) cut.terms.push_back({column, coefficient});
    }
    if (off % 2 == 0 || !tame) return std::nullopt;
    cut.limit = static_cast<int>(limit);
    return cut;
  }

 private:
  struct Total {
    int all = 0;
    int with_slack = 0;
    bool listed = false;
  };

  const Domain& domain_;
  std::span<const double> point_;
  std::vector<Total> totals_;
};

}  // namespace

Constraints ParityCuts(std::span<const Constraint* const> rows,
                       const Domain& domain, std::span<const double> point,
                       Effort& effort) {
  if (std::ranges::count_if(point, Fractional) >
      2 * static_cast<std::int64_t>(kMostRows))
    return {};
  auto sums = OddSums(rows, point).Find(effort);
  effort += 300 * std::ssize(rows);
  std::ranges::stable_sort(sums, {},
                           [](const auto& sum) { return sum.size(); });
  sums.resize(std::min(sums.size(), kMostSums));
  CutMaker maker(domain, point);
  Constraints cuts;
  for (const auto& sum : sums) {
    if (std::optional<Constraint> cut = maker.Make(sum, effort))
      cuts.push_back(std::move(*cut));
  }
  return cuts;
}

}  // namespace bix::branch_and_cut
