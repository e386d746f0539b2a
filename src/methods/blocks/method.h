#ifndef BIX_METHODS_BLOCKS_METHOD_H_
#define BIX_METHODS_BLOCKS_METHOD_H_

#include "portfolio/method.h"

namespace bix::blocks {

// Solves a large graph whose blocks are all small, such as a forest, in linear
// time. A path crosses each block at most once, and has no chord from one block
// to another. So from the leaves of the tree of blocks up, it is enough to know
// for each vertex the best path that comes to it from below, and the best that
// leaves it downwards. A cycle lies in one block.
extern const MethodKind kMethod;

}  // namespace bix::blocks

#endif  // BIX_METHODS_BLOCKS_METHOD_H_
