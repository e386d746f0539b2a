#ifndef BIX_BASE_OWN_THREADS_H_
#define BIX_BASE_OWN_THREADS_H_

#include <functional>

namespace bix {

// Runs `work` in the caller's arena. But a forked child inherits oneTBB's
// record of its workers without the workers, so there it is on_own_threads().
void WithLiveThreads(int threads, const std::function<void()>& work);

}  // namespace bix

#endif  // BIX_BASE_OWN_THREADS_H_
