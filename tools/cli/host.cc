#include "cli/host.h"

#include <oneapi/tbb/global_control.h>
#include <oneapi/tbb/task_arena.h>

#include <csignal>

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
  tbb::task_arena(threads).execute(work);
}

const std::atomic<bool>* CatchInterrupts() {
  std::signal(SIGINT, OnInterrupt);
  std::signal(SIGTERM, OnInterrupt);
  // A closed pipe or a file-size limit must not end a run before it has saved.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  return &interrupted;
}

int InterruptExitCode() { return interrupted ? 128 + caught_signal : 0; }

}  // namespace bix::cli
