// The bound on induced paths in a cube, for all the successor pairs of a node
// at once, with each pair in its own lane of a vector.
//
// An induced path uses one neighbour of each head, and otherwise only the
// interior: the usable vertices next to neither head. The kernel bounds the
// vertices that it can use there, by the degree bound of
// search/bounds/degree.h.
//
// Peeling comes first when the heads must meet. A vertex inside the gap has two
// neighbours on the path, of which at most one is next to each head, so one
// that lacks two such neighbours is removed. One pass is enough: the next
// expansion peels what this one exposes.
//
// With free ends, a dead end away from the heads is still usable, but only as a
// last vertex. So the bound without them, plus one for each free end, holds
// too.
#ifndef BIX_SEARCH_BOUNDS_CUBE_KERNEL_H_
#define BIX_SEARCH_BOUNDS_CUBE_KERNEL_H_

#include "bix/options.h"
#include "model/cube_set.h"

namespace bix {

// A kernel works on whole vectors, so it may touch this many gaps past the
// last. Their heads must be in range.
inline constexpr int kKernelSlack = 3;

template <int kWords>
struct CubeGap {
  // In: the heads, or -1 for one that is missing.
  Vertex forward;
  Vertex backward;
  // Out: the most vertices that the path can use in the interior.
  int interior;
  // Out: the usable vertices that are left.
  CubeSet<kWords> usable;
};

struct CubeKernelSettings {
  // Whether a neighbour of both heads stays usable, to close the gap.
  bool meeting;
  bool peeling;
  bool degree;
  // How many ends the path can have in the interior.
  int ends;
};

// `usable` is shared by all the gaps, and holds none of their heads.
template <int kWords>
using CubeKernel = void(const CubeSet<kWords>& usable,
                        CubeKernelSettings settings, CubeGap<kWords>* gaps,
                        int count);

// Several gaps in a cube of dimension 7 or less. Each head goes on until it
// meets another, but for a few that may stop.
//
// Each head uses at most one of its neighbours, and all other vertices lie in
// the interior. The bound leaves out some of those that have too few neighbours
// there, and some for the sake of those that have too many.
// search/bounds/several_gaps_body.h says why each count is sound.
struct SeveralGaps {
  CubeSet<2> heads;
  // In and out; it holds no head.
  CubeSet<2> usable;
  // In: how many heads may stop, twice over.
  std::uint64_t stops[2];  // NOLINT(modernize-avoid-c-arrays)
  // Out: the heads with few usable neighbours.
  CubeSet<2> up_to_one_move;
  CubeSet<2> up_to_two_moves;
  CubeSet<2> up_to_three_moves;
  // Out: the most vertices that can be added, or -1 if too many heads are
  // stuck.
  int most;
};

using SeveralGapsKernel = void(SeveralGaps* gaps, int count);

struct CubeKernels {
  CubeKernel<2>* narrow;
  CubeKernel<4>* wide;
  SeveralGapsKernel* several;
};

// Each is defined in a file compiled for its instruction set.
extern const CubeKernels kPortableKernels;
extern const CubeKernels kAvx2Kernels;
extern const CubeKernels kAvx512Kernels;

// The kernel must be supported().
const CubeKernels& KernelsFor(Kernel kernel);

}  // namespace bix

#endif  // BIX_SEARCH_BOUNDS_CUBE_KERNEL_H_
