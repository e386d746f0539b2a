#ifndef BIX_BASE_JOB_H_
#define BIX_BASE_JOB_H_

#include <coroutine>
#include <exception>
#include <memory>
#include <utility>

#include "base/effort.h"

namespace bix {

// Serial work that can pause: a coroutine that yields the effort of each slice.
// It may go on from any thread. One job runs another like this:
//
//   for (Job part = Part(); part.Resume();) co_yield part.effort();
class Job {
 public:
  // NOLINTBEGIN(readability-identifier-naming,*-to-static): the language's
  // names
  struct promise_type {
    Job get_return_object() { return Job(Handle::from_promise(*this)); }
    std::suspend_always initial_suspend() { return {}; }
    std::suspend_always final_suspend() noexcept { return {}; }
    std::suspend_always yield_value(Effort slice) {
      effort = slice;
      return {};
    }
    void return_void() {}
    void unhandled_exception() { error = std::current_exception(); }

    Effort effort = 0;
    std::exception_ptr error;
  };
  // NOLINTEND(readability-identifier-naming,*-to-static)

  // A job that is already done.
  Job() = default;
  Job(Job&& other) noexcept : handle_(std::exchange(other.handle_, {})) {}
  Job& operator=(Job&& other) noexcept {
    std::swap(handle_, other.handle_);
    return *this;
  }
  ~Job() {
    if (handle_) handle_.destroy();
  }

  bool done() const { return !handle_ || handle_.done(); }

  // Runs one slice, and returns false if the job ended instead.
  bool Resume() {
    if (done()) return false;
    handle_.resume();
    if (handle_.promise().error)
      std::rethrow_exception(handle_.promise().error);
    return !done();
  }

  // Of the slice that has just run.
  Effort effort() const { return handle_.promise().effort; }

 private:
  using Handle = std::coroutine_handle<promise_type>;

  explicit Job(Handle handle) : handle_(handle) {}

  Handle handle_;
};

// The worker's Run(), as a job that keeps the worker alive.
template <class Worker>
Job JobOf(std::unique_ptr<Worker> worker) {
  for (Job job = worker->Run(); job.Resume();) co_yield job.effort();
}

}  // namespace bix

#endif  // BIX_BASE_JOB_H_
