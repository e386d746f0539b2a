#ifndef BIX_BASE_HEAP_H_
#define BIX_BASE_HEAP_H_

#include <cstdlib>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace bix {

// glibc keeps small blocks that were freed, and cannot make a large one of
// them. So the process would hold both, and pass its limit of memory.
inline void ReturnFreedMemory() {
#ifdef __GLIBC__
  malloc_trim(0);
#endif
}

}  // namespace bix

#endif  // BIX_BASE_HEAP_H_
