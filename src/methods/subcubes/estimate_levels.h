#ifndef BIX_METHODS_SUBCUBES_ESTIMATE_LEVELS_H_
#define BIX_METHODS_SUBCUBES_ESTIMATE_LEVELS_H_

#include <optional>

#include "portfolio/forecast.h"
#include "portfolio/method.h"

namespace bix::subcubes {

// Samples the classes of every length that the proof would search, and times
// them. Empty if the turn is too short for that.
std::optional<Estimate> EstimateLevels(const Context& context,
                                       const Turn& turn);

}  // namespace bix::subcubes

#endif  // BIX_METHODS_SUBCUBES_ESTIMATE_LEVELS_H_
