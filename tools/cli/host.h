// The process-wide matters that the library leaves to the program.
#ifndef BIX_TOOLS_CLI_HOST_H_
#define BIX_TOOLS_CLI_HOST_H_

#include <atomic>
#include <functional>
#include <string>

#include "bix/solve.h"

namespace bix::cli {

// Where the program runs: alone, or as one rank of a cluster.
struct Host {
  // Only rank 0 prints and writes files.
  bool speaks() const { return cluster == nullptr || cluster->rank() == 0; }

  Cluster* cluster = nullptr;
  int cores = default_threads();
  // Told of an error before it is printed.
  std::function<void()> on_error = {};
  // Given the threads that were asked for, or 0, returns how many a solve has.
  std::function<int(int)> admit_threads = {};
  // Those that share this machine's memory.
  int ranks_here = 1;
};

// Runs `work` in a oneTBB arena of exactly this many threads, cores or no
// cores. Throws std::system_error if the system refuses a thread.
void WithThreads(int threads, const std::function<void()>& work);

// From now on, SIGINT, SIGTERM and SIGHUP only set the flag that is returned.
const std::atomic<bool>* CatchInterrupts();
// 128 plus the signal that was caught, or 0.
int InterruptExitCode();

// Sets the process's allocator so that the limit on memory holds.
void FitHeapTo(const Options& options);

}  // namespace bix::cli

#endif  // BIX_TOOLS_CLI_HOST_H_
