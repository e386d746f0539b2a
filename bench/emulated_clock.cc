// This file replaces two functions of the C library, in any program that links
// it.
#include "emulated_clock.h"

#include <dlfcn.h>
#include <pthread.h>
#include <sched.h>

#include <algorithm>
#include <chrono>
#include <cstdint>
#include <ctime>
#include <fstream>
#include <utility>

namespace bix {
namespace {

constexpr std::int64_t kNanoseconds = 1'000'000'000;
constexpr std::chrono::microseconds kSampleInterval(400);

std::atomic<bool> emulating = false;
std::atomic<std::int64_t> emulated_now = 0;

int RealClock(clockid_t clock, timespec* time) {
  static const auto kReal = reinterpret_cast<decltype(&clock_gettime)>(
      dlsym(RTLD_NEXT, "clock_gettime"));
  return kReal(clock, time);
}

std::int64_t RealTime(clockid_t clock) {
  timespec time = {};
  RealClock(clock, &time);
  return time.tv_sec * kNanoseconds + time.tv_nsec;
}

class Sampler {
 public:
  // Returns how far the clock has moved since the last call.
  std::int64_t Step() {
    const Times last = std::exchange(times_, Times());
    const int threads = OtherRunnableThreads();
    return threads <= cores_
               ? times_.wall - last.wall
               : std::max<std::int64_t>(times_.work - last.work, 0) / threads;
  }

 private:
  struct Times {
    std::int64_t wall = RealTime(CLOCK_MONOTONIC);
    std::int64_t work =
        RealTime(CLOCK_PROCESS_CPUTIME_ID) - RealTime(CLOCK_THREAD_CPUTIME_ID);
  };

  // The fourth field, as in "0.5 0.4 0.3 65/120".
  int OtherRunnableThreads() {
    double average = 0;
    int runnable = 1;
    load_.seekg(0);
    load_ >> average >> average >> average >> runnable;
    return runnable - 1;
  }

  std::ifstream load_{"/proc/loadavg"};
  int cores_ = static_cast<int>(std::thread::hardware_concurrency());
  Times times_;
};

}  // namespace

EmulatedClock::EmulatedClock() {
  emulated_now = RealTime(CLOCK_MONOTONIC);
  emulating = true;
  sampler_ = std::thread([this] {
    // Without the right to this, samples come late, and short stretches blur.
    const sched_param urgent = {.sched_priority = 1};
    pthread_setschedparam(pthread_self(), SCHED_FIFO, &urgent);
    for (Sampler sampler; !stop_; emulated_now += sampler.Step())
      std::this_thread::sleep_for(kSampleInterval);
  });
}

EmulatedClock::~EmulatedClock() {
  stop_ = true;
  sampler_.join();
  emulating = false;
}

}  // namespace bix

// NOLINTBEGIN(readability-*): the C library's names
extern "C" int clock_gettime(clockid_t clock, timespec* time) noexcept {
  if (clock != CLOCK_MONOTONIC || !bix::emulating)
    return bix::RealClock(clock, time);
  const std::int64_t now = bix::emulated_now;
  *time = {now / bix::kNanoseconds, now % bix::kNanoseconds};
  return 0;
}

// A thread that waits by yielding would be counted as one that works.
extern "C" int sched_yield() noexcept {
  static const auto kReal =
      reinterpret_cast<decltype(&sched_yield)>(dlsym(RTLD_NEXT, "sched_yield"));
  if (!bix::emulating) return kReal();
  std::this_thread::sleep_for(bix::kSampleInterval);
  return 0;
}
// NOLINTEND(readability-*)
