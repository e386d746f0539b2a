#ifndef BIX_VERIFY_CLAIMS_H_
#define BIX_VERIFY_CLAIMS_H_

#include "bix/verify.h"

namespace bix {

// Holds what a file states against the verdict on its answer, which is valid.
Verdict CheckClaims(const Graph& graph, const Problem& problem,
                    const Solution& solution, Verdict verdict);

}  // namespace bix

#endif  // BIX_VERIFY_CLAIMS_H_
