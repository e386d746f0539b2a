#include "cli/host.h"

#include <oneapi/tbb/global_control.h>
#include <oneapi/tbb/task_arena.h>
#include <oneapi/tbb/task_group.h>

#include <csignal>
#include <latch>
#include <string>
#include <system_error>
#include <thread>
#include <vector>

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

// oneTBB aborts if it cannot make a thread. So the arena is given none of its
// own, and these take its tasks while they wait for one that never runs.
class Workers {
 public:
  explicit Workers(int threads)
      : arena_(threads, /*reserved_for_masters=*/threads) {}
  Workers(const Workers&) = delete;
  ~Workers() {
    keep_waiting_ = {};
    if (!admitted_) gate_.count_down();
  }

  void Start() {
    const int wanted = arena_.max_concurrency();
    try {
      while (std::ssize(threads_) + 1 < wanted)
        threads_.emplace_back([this] { Serve(); });
    } catch (const std::system_error& error) {
      throw std::system_error(
          error.code(), "only " + std::to_string(threads_.size() + 1) + " of " +
                            std::to_string(wanted) +
                            " threads could start; try fewer --threads");
    }
    arena_.initialize();
    admitted_ = true;
    gate_.count_down();
  }

  tbb::task_arena& arena() { return arena_; }

 private:
  void Serve() {
    gate_.wait();
    try {
      if (admitted_) arena_.execute([this] { group_.wait(); });
    } catch (const std::bad_alloc&) {
      // The other threads take this one's share of the tasks.
    }
  }

  tbb::task_arena arena_;
  tbb::task_group group_;
  tbb::task_handle keep_waiting_ = group_.defer([] {});
  std::latch gate_{1};
  bool admitted_ = false;
  std::vector<std::jthread> threads_;
};

}  // namespace

void WithThreads(int threads, const std::function<void()>& work) {
  const tbb::global_control limit(tbb::global_control::max_allowed_parallelism,
                                  threads);
  Workers workers(threads);
  workers.Start();
  workers.arena().execute(work);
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
  // A closed pipe or a file-size limit must not end a run before it has saved.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  return &interrupted;
}

int InterruptExitCode() { return interrupted ? 128 + caught_signal : 0; }

}  // namespace bix::cli
