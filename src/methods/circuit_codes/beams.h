#ifndef BIX_METHODS_CIRCUIT_CODES_BEAMS_H_
#define BIX_METHODS_CIRCUIT_CODES_BEAMS_H_

#include <optional>

#include "methods/circuit_codes/code.h"
#include "portfolio/method.h"

namespace bix::circuit_codes {

// Decides one thread's beam searches. A new symmetry gets a narrow beam, and
// one that has done well gets a wider one as time goes on.
class Beams {
 public:
  Beams(const Context& context, CodePools& pools, Random random);

  // Runs one, if the draw is of use, and sets `coil` if that closes.
  Job Next(std::optional<Code>& coil);

 private:
  int WidthFor(int order, double effort) const;

  const Context& context_;
  const Instance& instance_;
  CodePools& pools_;
  Random random_;
  // For a beam's stretches, and as much again for its shadows.
  const std::int64_t bytes_;
  Effort spent_ = 0;
};

}  // namespace bix::circuit_codes

#endif  // BIX_METHODS_CIRCUIT_CODES_BEAMS_H_
