// What a prover may be able to tell of its future, apart from running.
#ifndef BIX_PORTFOLIO_FORECAST_H_
#define BIX_PORTFOLIO_FORECAST_H_

#include <optional>

#include "bix/solve.h"
#include "portfolio/turn.h"

namespace bix {

// How far a method has come towards a proof.
struct Forecast {
  double effort_done = 0;
  double effort_left = 0;
  // Whether `effort_left` is often far too high.
  bool doubtful = false;
  // The part of the margin that it will then have closed, if it proves in
  // stages.
  double stage = 1;
  // How much time it would have others spend on answers, for each part of its
  // own.
  double wish_for_answers = 0;
  // Whether the efforts are only those of ruling out its present bound.
  bool for_one_length = false;
  // Whether they only steer the schedule, and rest on no measurement.
  bool placeholder = false;
};

class Forecasting {
 public:
  virtual ~Forecasting() = default;

  // Asked after each Method::Synchronize(), with the bound that it gave.
  virtual std::optional<Forecast> Predict(Value bound) const = 0;
};

class Estimating {
 public:
  virtual ~Estimating() = default;

  // The cost of the whole proof, sampled for one turn, if it can tell.
  virtual std::optional<Estimate> EstimateProof(const Turn& turn) = 0;
};

}  // namespace bix

#endif  // BIX_PORTFOLIO_FORECAST_H_
