#include "methods/elimination/lockstep.h"

#include <atomic>

#include "absl/cleanup/cleanup.h"

namespace bix::elimination {
namespace {

template <class Done>
void Sleep(std::condition_variable& signal, std::unique_lock<std::mutex>& lock,
           Work& work, Done done) {
  if (done()) return;
  const Stopwatch idle;
  signal.wait(lock, done);
  work.extra_seconds -= idle.seconds();
}

// Returns what it throws, since a stage must end before its part is destroyed.
std::exception_ptr Attempt(const Lockstep::Part& part, int lane, Work& work) {
  try {
    part(lane, work);
    return nullptr;
  } catch (...) {
    return std::current_exception();
  }
}

}  // namespace

Work Lockstep::Run(const Turn& turn,
                   const std::function<void(Lockstep&)>& lead) {
  Lockstep threads;
  return turn.OnEachThread([&](int lane) {
    Work work;
    if (lane > 0) {
      threads.Follow(lane, work);
      return work;
    }
    const absl::Cleanup dismiss = [&] { threads.Dismiss(); };
    lead(threads);
    return threads.work_;
  });
}

void Lockstep::Together(std::int64_t items, const Part& part) {
  if (items <= 1) return part(0, work_);
  std::unique_lock lock(mutex_);
  part_ = &part;
  ++stage_;
  vacancies_ = items - 1;
  const bool wants_all = vacancies_ >= followers_;
  lock.unlock();
  if (wants_all) opened_.notify_all();
  for (int i = 1; !wants_all && i < items; ++i) opened_.notify_one();

  const std::exception_ptr error = Attempt(part, 0, work_);
  lock.lock();
  vacancies_ = 0;
  Sleep(emptied_, lock, work_, [&] { return inside_ == 0; });
  if (error || error_) std::rethrow_exception(error ? error : error_);
}

void Lockstep::ForEach(int items, const std::function<void(int)>& visit) {
  std::atomic<int> next = 0;
  Together(items, [&](int /*lane*/, Work& /*work*/) {
    for (int item = next++; item < items; item = next++) visit(item);
  });
}

void Lockstep::Follow(int lane, Work& work) {
  std::unique_lock lock(mutex_);
  ++followers_;
  for (std::int64_t last_stage = 0;; last_stage = stage_) {
    Sleep(opened_, lock, work, [&] {
      return dismissed_ || (vacancies_ > 0 && stage_ != last_stage);
    });
    if (dismissed_) return;
    --vacancies_;
    ++inside_;
    lock.unlock();
    const std::exception_ptr error = Attempt(*part_, lane, work);
    lock.lock();
    if (error) error_ = error;
    if (--inside_ == 0) emptied_.notify_one();
  }
}

void Lockstep::Dismiss() {
  const std::lock_guard lock(mutex_);
  dismissed_ = true;
  opened_.notify_all();
}

}  // namespace bix::elimination
