#include "cli/host.h"

#include <oneapi/tbb/global_control.h>

#include <csignal>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace bix::cli {
namespace {

std::atomic<bool> interrupted = false;
std::atomic<int> caught_signal = 0;

void OnInterrupt(int signal) {
  caught_signal = signal;
  interrupted = true;
}

}  // namespace

void WithThreads(int threads, const std::function<void()>& work) {
  const tbb::global_control limit(tbb::global_control::max_allowed_parallelism,
                                  threads);
  on_own_threads(threads, work);
}

// glibc keeps freed blocks for the thread that made them, which adds up over
// many threads. Giving them back takes time, so it is done only if need be.
void FitHeapTo([[maybe_unused]] const Options& options) {
#ifdef __GLIBC__
  constexpr std::int64_t kAmpleMibPerThread = 64;
  constexpr int kLeastBytesReturned = 64 << 10;
  const int threads = options.threads > 0 ? options.threads : default_threads();
  if (options.memory_mib < kAmpleMibPerThread * threads)
    mallopt(M_MMAP_THRESHOLD, kLeastBytesReturned);
#endif
}

const std::atomic<bool>* CatchInterrupts() {
  std::signal(SIGINT, OnInterrupt);
  std::signal(SIGTERM, OnInterrupt);
  // Under nohup, a hang-up is to be ignored.
  if (std::signal(SIGHUP, OnInterrupt) == SIG_IGN) std::signal(SIGHUP, SIG_IGN);
  // A closed pipe or a file-size limit must not end a run before it has saved.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  return &interrupted;
}

int InterruptExitCode() { return interrupted ? 128 + caught_signal : 0; }

}  // namespace bix::cli
