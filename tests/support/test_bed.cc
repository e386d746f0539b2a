#include "support/test_bed.h"

#include <algorithm>

namespace bix {

Work TestBed::Turn(Method& method, Effort effort) {
  const auto [bound, width, pieces, forecast, warm_up] = method.TakeStock();
  incumbent.LowerCeiling(std::max(bound, incumbent.floor()));
  if (width == 0) return {};
  // A method must find its own way to the end, even once the answer is proved.
  const Incumbent unproved(instance);
  Round round({.effort = effort}, unproved);
  return method.Run({round, width});
}

Value TestBed::Finish(Method& method) {
  method.Begin();
  while (method.TakeStock().width > 0) Turn(method, kSecond);
  return std::max(method.TakeStock().bound, incumbent.value());
}

}  // namespace bix
