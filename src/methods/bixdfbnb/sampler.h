// Estimates the size of the open work by Knuth's method (1975): follow a random
// child at each node, and count each node on the way as if all those passed
// over were like it. A probe that has come to stand for more nodes than its
// depth usually holds splits into several. Any such choice leaves the mean
// unbiased, and this one keeps single probes from dominating it.
#ifndef BIX_METHODS_BIXDFBNB_SAMPLER_H_
#define BIX_METHODS_BIXDFBNB_SAMPLER_H_

#include <cstdint>
#include <memory>

#include "base/random.h"
#include "base/samples.h"
#include "search/dfs/branch.h"
#include "search/dfs/search_space.h"
#include "search/trees/tree.h"

namespace bix::bixdfbnb {

class alignas(128) Sampler {
 public:
  virtual ~Sampler() = default;

  // Probes `branches`, which has an open pair, for about `effort`. A probe that
  // alone takes `patience` is abandoned, so there may be no samples.
  virtual Samples Run(const Branches& branches, Value cutoff, Effort effort,
                      Effort patience) = 0;
};

std::unique_ptr<Sampler> MakeSampler(const SearchSpace& space, Random random);

}  // namespace bix::bixdfbnb

#endif  // BIX_METHODS_BIXDFBNB_SAMPLER_H_
