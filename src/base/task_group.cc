// Debian's oneTBB is not built for ThreadSanitizer, which therefore sees none
// of its synchronisation. So this file is not instrumented either, and declares
// the only two orderings that callers rely on: a task starts after its spawn,
// and ends before Run() returns. Nothing is suppressed in the tasks themselves.
#include "base/task_group.h"

#include <oneapi/tbb/global_control.h>
#include <oneapi/tbb/task_arena.h>
#include <oneapi/tbb/task_group.h>
#include <unistd.h>

#include <algorithm>
#include <exception>
#include <mutex>
#include <thread>
#include <utility>
#include <vector>

#ifdef BIX_THREAD_SANITIZER
#include <sanitizer/tsan_interface.h>
#endif

namespace bix {
namespace {

#ifdef BIX_THREAD_SANITIZER
void HappensBefore(void* event) { __tsan_release(event); }
void HappensAfter(void* event) { __tsan_acquire(event); }
#else
void HappensBefore(void* /*event*/) {}
void HappensAfter(void* /*event*/) {}
#endif

// A forked child inherits oneTBB's record of its workers without the workers,
// and any lock that one of them held. So there, each task has a plain thread.
const pid_t kProcessAtLoad = getpid();

}  // namespace

struct TaskGroup::State {
  // Exceptions are kept here, since one that reached oneTBB would cancel tasks
  // that have not started, and these must run to put their work back.
  template <class Function>
  void Guard(const Function& function) {
    try {
      function();
    } catch (...) {
      const std::lock_guard lock(mutex);
      if (!error) error = std::current_exception();
    }
  }

  void JoinThreads() {
    std::unique_lock lock(mutex);
    while (!threads.empty()) {
      std::vector<std::jthread> ending = std::exchange(threads, {});
      lock.unlock();
      ending.clear();
      lock.lock();
    }
  }

  // Null in a forked child.
  tbb::task_group* tasks = nullptr;
  std::vector<std::jthread> threads;
  std::mutex mutex;
  std::exception_ptr error;
};

int TaskGroup::Concurrency() {
  const auto allowed = tbb::global_control::active_value(
      tbb::global_control::max_allowed_parallelism);
  return static_cast<int>(
      std::min<std::size_t>(tbb::this_task_arena::max_concurrency(), allowed));
}

void TaskGroup::Run(const std::function<void(TaskGroup&)>& first) {
  State state;
  TaskGroup group(state);
  if (getpid() != kProcessAtLoad) {
    state.Guard([&] { first(group); });
    state.JoinThreads();
  } else {
    // Isolated, so that cancelling the caller's own tasks cannot drop ours.
    tbb::task_group_context context(tbb::task_group_context::isolated);
    tbb::task_group tasks(context);
    state.tasks = &tasks;
    // While this thread waits, it must not take up the caller's other tasks.
    tbb::this_task_arena::isolate([&] {
      state.Guard([&] { first(group); });
      tasks.wait();
    });
    HappensAfter(&state.tasks);
  }
  if (state.error) std::rethrow_exception(state.error);
}

void TaskGroup::Spawn(std::function<void()> task) {
  if (state_.tasks == nullptr) {
    const std::lock_guard lock(state_.mutex);
    state_.threads.emplace_back(
        [&state = state_, task = std::move(task)] { state.Guard(task); });
    return;
  }
  auto* const owned = new std::function<void()>(std::move(task));
  HappensBefore(owned);
  state_.tasks->run([&state = state_, owned] {
    HappensAfter(owned);
    state.Guard(*owned);
    delete owned;
    HappensBefore(&state.tasks);
  });
}

}  // namespace bix
