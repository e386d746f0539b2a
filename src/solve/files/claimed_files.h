#ifndef BIX_SOLVE_FILES_CLAIMED_FILES_H_
#define BIX_SOLVE_FILES_CLAIMED_FILES_H_

#include <list>

#include "base/file/file_lock.h"
#include "presolve/presolve.h"

namespace bix {

// Makes sure that a solve can write its files without loss, and keeps other
// jobs off its checkpoint and list for as long as it lives.
class ClaimedFiles {
 public:
  // Throws InputError, and changes no file, if it cannot.
  ClaimedFiles(const Presolve& presolve, const Options& options);

 private:
  std::list<FileLock> locks_;
};

}  // namespace bix

#endif  // BIX_SOLVE_FILES_CLAIMED_FILES_H_
