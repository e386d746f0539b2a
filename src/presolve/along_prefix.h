#ifndef BIX_PRESOLVE_ALONG_PREFIX_H_
#define BIX_PRESOLVE_ALONG_PREFIX_H_

#include "presolve/reduction.h"

namespace bix {

// A cube's snakes and coils have better methods of their own.
inline constexpr Scope kScopeAlongPrefix = {
    trait::kPrefix, trait::kPlain, {trait::kCube | trait::kInduced}};

// A question without a prefix, on a graph that leaves no other way: it lacks
// the edges that an answer with the prefix cannot use. Only a path that stops
// early, or a cycle that avoids a prefix of one step, is no answer to the old
// question.
class AlongPrefix final : public Reduction {
 public:
  // It must outlive this.
  explicit AlongPrefix(const Instance& instance);

  Route Lift(Route answer) const override;

 private:
  const Problem& asked_;
};

}  // namespace bix

#endif  // BIX_PRESOLVE_ALONG_PREFIX_H_
