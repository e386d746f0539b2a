#include "support/test_bed.h"

#include <algorithm>

namespace bix {

Work TestBed::Turn(Method& method, Effort effort) {
  const MethodStatus status = method.Synchronize();
  incumbent.TightenUpperBound(std::max(status.bound, incumbent.cutoff()));
  if (status.width == 0) return {};
  // A method must find its own way to the end, even once the answer is proved.
  const Incumbent unproved(instance);
  Round round({.effort = effort}, unproved);
  return method.Run({round, status.width});
}

Value TestBed::Finish(Method& method) {
  method.Begin();
  while (method.Synchronize().width > 0) Turn(method, kSecond);
  return std::max(method.Synchronize().bound, incumbent.value());
}

}  // namespace bix
