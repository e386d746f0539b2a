#ifndef BIX_VERIFY_LINKS_H_
#define BIX_VERIFY_LINKS_H_

#include "bix/verify.h"

namespace bix {

// Checks the links of a route whose vertices are valid, and any budget. It
// chooses them if the route has none. The weight is that of the links alone.
Verdict CheckLinks(const Graph& graph, const Problem& problem, Route route);

}  // namespace bix

#endif  // BIX_VERIFY_LINKS_H_
