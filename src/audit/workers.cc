#include "audit/workers.h"

#include <algorithm>
#include <future>
#include <vector>

#include "bix/solve.h"

namespace bix::auditor {

void Workers::CheckStop() const {
  if (abandoned_ || (options_.stop && *options_.stop))
    throw Fault("the audit was stopped");
}

void Workers::Report(double share_done) {
  if (Clock::now() < due_) return;
  if (options_.on_progress) options_.on_progress(share_done);
  due_ = Clock::now() + kInterval;
}

void Workers::Run(std::size_t count, double from, double to,
                  const std::function<void(std::size_t)>& task) {
  std::vector<std::exception_ptr> errors(count);
  std::atomic<std::size_t> next = 0, done = 0;
  const auto work = [&] {
    for (std::size_t i = next++; i < count; i = next++) {
      try {
        CheckStop();
        task(i);
        ++done;
      } catch (...) {
        errors[i] = std::current_exception();
        next = count;
      }
    }
  };
  // Each waits for its thread when it is destroyed, so they are declared last.
  std::vector<std::future<void>> threads(std::min<std::size_t>(
      count, options_.threads ? options_.threads : default_threads()));
  try {
    for (std::future<void>& thread : threads)
      thread = std::async(std::launch::async, work);
    for (const std::future<void>& thread : threads)
      while (thread.wait_until(due_) == std::future_status::timeout)
        Report(from + (to - from) * done / count);
  } catch (...) {
    abandoned_ = true;
    throw;
  }
  for (const std::exception_ptr& error : errors)
    if (error) std::rethrow_exception(error);
}

}  // namespace bix::auditor
