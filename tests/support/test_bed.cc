#include "support/test_bed.h"

#include <algorithm>

namespace bix {

Work TestBed::Turn(Method& method, Effort effort) {
  const Outlook outlook = method.TakeStock();
  incumbent.LowerCeiling(std::max(outlook.bound, incumbent.floor()));
  if (outlook.width == 0) return {};
  // A method must find its own way to the end, even once the answer is proved.
  const Incumbent unproved(instance);
  Round round({.effort = effort}, unproved);
  return method.Run({round, outlook.width});
}

Value TestBed::Finish(Method& method) {
  method.Begin();
  while (method.TakeStock().width > 0) Turn(method, kSecond);
  return std::max(method.TakeStock().bound, incumbent.value());
}

}  // namespace bix
