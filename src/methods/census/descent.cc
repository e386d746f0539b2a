#include "methods/census/descent.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "methods/census/tuning.h"

namespace bix::census {

Descent::Descent(SoftBound& bound, Reals& multipliers, double longest,
                 Crew& crew)
    : bound_(bound), at_(multipliers), longest_(longest), crew_(crew) {}

// Calls `body(lane, first, end)`, on slices that fit the nearest cache.
void Descent::ForEachSlice(int passes, auto body) {
  constexpr int kSlice = 512;
  const auto size = static_cast<int>(at_.size());
  const int parts = crew_.most_threads();
  crew_.ForEach(parts, [&](int, int part) {
    const int end = size * (part + 1) / parts;
    for (int first = size * part / parts; first < end; first += kSlice)
      body(part, first, std::min(first + kSlice, end));
    return Effort{passes} * size / parts;
  });
}

Job Descent::Run(int iterations) {
  double value = bound_.At(at_);
  bound_.Differentiate(at_, gradient_, curvature_);
  for (int iteration = 0; iteration < iterations; ++iteration) {
    const Direction direction = Choose(Multiply());
    double length = std::min(1.0, longest_ / Aim(direction));
    for (int tries = 0;; ++tries, length /= kShortening) {
      if (tries == kMostShortenings) {
        bound_.At(at_);
        co_return;
      }
      ForEachSlice(1, [&](int, int first, int end) {
        for (int i = first; i < end; ++i)
          trial_[i] = at_[i] + length * downhill_[i];
      });
      const double tried = bound_.At(trial_);
      co_yield 0;
      if (tried < value - kSufficientFall * length * direction.slope) {
        value = tried;
        break;
      }
    }
    Accept();
  }
}

Descent::Products& Descent::Products::operator+=(const Products& other) {
  for (std::size_t i = 0; i < scaled.size(); ++i) {
    for (std::size_t j = 0; j < scaled.size(); ++j) {
      with_steps[i][j] += other.with_steps[i][j];
      scaled[i][j] += other.scaled[i][j];
    }
  }
  return *this;
}

Descent::Products Descent::Multiply() {
  const std::size_t n = changes_.size() + 1;
  const std::vector<Reals> zero(n, Reals(n));
  Products total = {zero, zero};
  std::vector<Products> parts(crew_.most_threads());
  ForEachSlice(static_cast<int>(n * n / 2), [&](int part, int first, int end) {
    if (parts[part].scaled.empty()) parts[part] = total;
    const auto dot = [&](const double* a, std::size_t column) {
      return std::transform_reduce(a, a + (end - first), &Column(column)[first],
                                   0.0);
    };
    Reals scaled(end - first);
    for (std::size_t i = 0; i < n; ++i) {
      for (int at = first; at < end; ++at)
        scaled[at - first] = Column(i)[at] / curvature_[at];
      for (std::size_t j = i; j < n; ++j) {
        parts[part].scaled[j][i] = parts[part].scaled[i][j] +=
            dot(scaled.data(), j);
        if (i + 1 < n)
          parts[part].with_steps[i][j] += dot(&changes_[i].step[first], j);
      }
    }
  });
  for (const Products& part : parts) {
    if (!part.scaled.empty()) total += part;
  }
  return total;
}

Descent::Direction Descent::Choose(const Products& products) {
  const auto& [with_steps, scaled] = products;
  const int n = static_cast<int>(scaled.size()) - 1;
  const auto dot = [](const Reals& a, const Reals& b) {
    return std::transform_reduce(a.begin(), a.end(), b.begin(), 0.0);
  };
  // The bound is strictly convex, so only rounding makes a change useless.
  const auto over_own = [&](int i, double x) {
    return with_steps[i][i] > 0 ? x / with_steps[i][i] : 0;
  };
  Direction next = {Reals(n + 1), Reals(n)};
  next.columns[n] = 1;
  for (int i = n - 1; i >= 0; --i) {
    next.steps[i] = over_own(i, dot(with_steps[i], next.columns));
    next.columns[i] = -next.steps[i];
  }
  const double scale = n > 0 && with_steps[n - 1][n - 1] > 0
                           ? with_steps[n - 1][n - 1] / scaled[n - 1][n - 1]
                           : kFirstStep;
  for (double& column : next.columns) column *= scale;
  next.slope = dot(scaled[n], next.columns);
  for (int i = 0; i < n; ++i) {
    double along = dot(scaled[i], next.columns);
    for (int j = 0; j < i; ++j) along += next.steps[j] * with_steps[j][i];
    next.steps[i] -= over_own(i, along);
    next.slope += next.steps[i] * with_steps[i][n];
  }
  return next;
}

double Descent::Aim(const Direction& direction) {
  Reals farthest(crew_.most_threads());
  ForEachSlice(static_cast<int>(direction.columns.size()),
               [&](int part, int first, int end) {
                 const auto subtract = [&](double times, const Reals& vector) {
                   for (int i = first; i < end; ++i)
                     downhill_[i] -= times * vector[i];
                 };
                 std::fill(downhill_.begin() + first, downhill_.begin() + end,
                           0);
                 for (std::size_t c = 0; c < direction.columns.size(); ++c)
                   subtract(direction.columns[c], Column(c));
                 for (int i = first; i < end; ++i)
                   downhill_[i] /= curvature_[i];
                 for (std::size_t c = 0; c < changes_.size(); ++c)
                   subtract(direction.steps[c], changes_[c].step);
                 double most = farthest[part];
                 for (int i = first; i < end; ++i)
                   most = std::max(most, std::abs(downhill_[i]));
                 farthest[part] = most;
               });
  return std::ranges::max(farthest);
}

void Descent::Accept() {
  Change change;
  if (std::ssize(changes_) == kChangesRemembered) {
    change = std::move(changes_.front());
    changes_.pop_front();
  }
  change.step.resize(at_.size());
  change.gradient.resize(at_.size());
  change.gradient.swap(gradient_);
  bound_.Differentiate(trial_, gradient_, new_curvature_);
  ForEachSlice(2, [&](int, int first, int end) {
    for (int i = first; i < end; ++i) {
      change.step[i] = trial_[i] - at_[i];
      change.gradient[i] = gradient_[i] - change.gradient[i];
      curvature_[i] += kCurvatureRenewed * (new_curvature_[i] - curvature_[i]);
    }
  });
  at_.swap(trial_);
  changes_.push_back(std::move(change));
}

}  // namespace bix::census
