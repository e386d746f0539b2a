#ifndef BIX_RELAX_ROUNDING_H_
#define BIX_RELAX_ROUNDING_H_

#include <span>

#include "base/random.h"
#include "improve/worm.h"
#include "relax/model.h"

namespace bix {

// Paths and cycles that do not meet, from the edges that the point uses most.
Guide RoundToGuide(const Model& model, std::span<const double> point,
                   Random& random);

}  // namespace bix

#endif  // BIX_RELAX_ROUNDING_H_
