// The tuned numbers of this method. Past its limits it gives up, and claims
// nothing.
#ifndef BIX_METHODS_STRONG_COMPONENTS_TUNING_H_
#define BIX_METHODS_STRONG_COMPONENTS_TUNING_H_

#include <cstddef>

#include "base/effort.h"

namespace bix::strong_components {

// For all the ways through one component.
inline constinit Effort kMostEffort = 10 * kMillisecond;
// The most vertices of a component, which bounds the recursion.
inline constinit std::size_t kLargestComponent = 1000;
// For its forecast.
inline constinit double kVisitsPerArc = 5.0;

}  // namespace bix::strong_components

#endif  // BIX_METHODS_STRONG_COMPONENTS_TUNING_H_
