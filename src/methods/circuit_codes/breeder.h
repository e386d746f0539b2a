#ifndef BIX_METHODS_CIRCUIT_CODES_BREEDER_H_
#define BIX_METHODS_CIRCUIT_CODES_BREEDER_H_

#include <memory>

#include <vector>

#include "local/pool.h"
#include "portfolio/method.h"

#include "model/cube_map.h"

namespace bix::circuit_codes {

// A snake, or a coil that `symmetry` turns on by a part of its length.
struct Code {
  std::uint64_t line;
  CubeMap symmetry;
  bool closed;
  std::vector<Vertex> walk;
};

// What all threads build on. A code's score is its vertices.
struct CodePools {
  Pool<Code>& Of(bool closed) { return closed ? coils : snakes; }

  Pool<Code> coils;
  Pool<Code> snakes;
};

// One thread's search for long circuit codes. As in Wynn's constructions
// (arXiv:1201.1647), a coil with a symmetry is a short stretch and its images,
// so BiXDFBnB can search a whole class of them in a moment. The best are
// re-routed, with their symmetry or with less, and opened into snakes.
class Breeder {
 public:
  Breeder(const Context& context, CodePools& pools, Random random);

  // Without end.
  Job Run();

 private:
  CubeMap RandomSymmetry();
  Job TryAClass();
  Job Reroute();
  Job Lengthen();
  Job Complete(Code code, Value cutoff, Range efforts);
  std::shared_ptr<const Code> Pick(bool closed, int use);

  const Context& context_;
  const Instance& instance_;
  const int spread_;
  CodePools& pools_;
  Random random_;
};

}  // namespace bix::circuit_codes

#endif  // BIX_METHODS_CIRCUIT_CODES_BREEDER_H_
