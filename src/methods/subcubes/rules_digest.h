#ifndef BIX_METHODS_SUBCUBES_RULES_DIGEST_H_
#define BIX_METHODS_SUBCUBES_RULES_DIGEST_H_

#include <string>

namespace bix::subcubes {

// A checkpoint names the facets that are open, and so says that the halves of
// all others are closed. That stays true only while every answer leads to the
// same facet, and to the same part of it. This is a digest of what the code
// that decides so does on fixed samples: the choice of half, the order of
// facets, the turning of a base, and the choice of copies.
const std::string& RulesDigest();

}  // namespace bix::subcubes

#endif  // BIX_METHODS_SUBCUBES_RULES_DIGEST_H_
