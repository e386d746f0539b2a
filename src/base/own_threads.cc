#include <oneapi/tbb/task_arena.h>
#include <oneapi/tbb/task_group.h>

#include <latch>
#include <string>
#include <system_error>
#include <thread>
#include <vector>

#include "bix/solve.h"

namespace bix {
namespace {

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

void on_own_threads(int threads, const std::function<void()>& work) {
  Workers workers(threads);
  workers.Start();
  workers.arena().execute(work);
}

}  // namespace bix
