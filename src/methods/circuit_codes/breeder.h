#ifndef BIX_METHODS_CIRCUIT_CODES_BREEDER_H_
#define BIX_METHODS_CIRCUIT_CODES_BREEDER_H_

#include <memory>

#include "methods/circuit_codes/beams.h"
#include "portfolio/method.h"

namespace bix::circuit_codes {

// One thread's search for long circuit codes. As in Wynn's constructions
// (arXiv:1201.1647), a coil with a symmetry is a short stretch and its images,
// so BiXDFBnB can search a whole class of them in a moment. The best are
// re-routed, with their symmetry or with less, and opened into snakes. Other
// codes read the same from both ends, and are searched from the middle. Where
// the stretch is long, beam search grows it.
class Breeder {
 public:
  Breeder(const Context& context, CodePools& pools, Random random);

  // Without end.
  Job Run();

 private:
  Job TryAClass();
  Job GrowAClass();
  Job TryTwoMirrors();
  Job Reflect();
  Job Reroute();
  Job Lengthen();
  Job Complete(Code code, Value cutoff, Range efforts);
  void Keep(Code code);
  std::shared_ptr<const Code> Pick(bool closed, int use);

  const Context& context_;
  const Instance& instance_;
  const int dimension_;
  const int spread_;
  CodePools& pools_;
  Random random_;
  Beams beams_;
};

}  // namespace bix::circuit_codes

#endif  // BIX_METHODS_CIRCUIT_CODES_BREEDER_H_
