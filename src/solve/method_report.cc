#include "solve/method_report.h"

#include <cassert>

#include "portfolio/saving.h"

namespace bix {

MethodReport ReportOf(Method& method) {
  const auto [bound, width, delay, warm_up, exhausted] = method.Synchronize();
  assert(kNoAnswer <= bound && bound <= kUnbounded && width >= 0);
  assert(method.proves() || bound == kUnbounded);
  const auto* const sharing = method.As<Sharing>();
  const auto* const forecasting = method.As<Forecasting>();
  return {bound,
          width,
          sharing != nullptr ? sharing->pieces() : 0,
          forecasting != nullptr ? forecasting->Predict(bound) : std::nullopt,
          delay,
          warm_up,
          method.pruned_up_to(),
          exhausted};
}

}  // namespace bix
