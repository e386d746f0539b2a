#ifndef BIX_SOLVE_METHOD_REPORT_H_
#define BIX_SOLVE_METHOD_REPORT_H_

#include <cstdint>
#include <optional>

#include "portfolio/forecast.h"
#include "portfolio/method.h"

namespace bix {

// What a method and its abilities say between two rounds, on one rank or on all
// of them together.
struct MethodReport {
  Value bound = kUnbounded;
  int width = 0;
  std::int64_t pieces = 0;
  std::optional<Forecast> forecast = {};
  Effort delay = 0;
  Effort warm_up = 0;
  // Ranks may differ in this, so it has to travel with the bound.
  Value pruned_up_to = kNoAnswer;
  bool exhausted = false;
};

// Synchronizes the method.
MethodReport ReportOf(Method& method);

}  // namespace bix

#endif  // BIX_SOLVE_METHOD_REPORT_H_
