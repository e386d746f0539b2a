#ifndef BIX_BASE_TASK_GROUP_H_
#define BIX_BASE_TASK_GROUP_H_

#include <functional>

namespace bix {

// oneTBB tasks in the calling thread's arena. The library makes tasks only
// here, so that ThreadSanitizer can be told of every hand-over in one place.
class TaskGroup {
 public:
  // The most threads that tasks started from this thread can have.
  static int Concurrency();

  // Runs `first` on this thread, and returns once it and all the tasks that
  // were spawned have ended. Then throws the first exception of any of them.
  static void Run(const std::function<void(TaskGroup&)>& first);

  // Safe to call from any task of the group.
  void Spawn(std::function<void()> task);

 private:
  struct State;

  explicit TaskGroup(State& state) : state_(state) {}

  State& state_;
};

}  // namespace bix

#endif  // BIX_BASE_TASK_GROUP_H_
