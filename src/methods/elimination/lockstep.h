#ifndef BIX_METHODS_ELIMINATION_LOCKSTEP_H_
#define BIX_METHODS_ELIMINATION_LOCKSTEP_H_

#include <condition_variable>
#include <cstdint>
#include <exception>
#include <functional>
#include <mutex>

#include "portfolio/turn.h"

namespace bix::elimination {

// The threads of a turn, for serial work that has many short parallel stages.
// The calling thread leads. The others stay as oneTBB tasks for the whole turn,
// and sleep between stages, since a stage may be shorter than a fork and join.
class Lockstep {
 public:
  // One thread's part in a stage. It claims items until none is left.
  using Part = std::function<void(int lane, Work& work)>;

  static Work Run(const Turn& turn, const std::function<void(Lockstep&)>& lead);

  // Runs `part` on this thread, and on up to `items` - 1 others that come in
  // time. Returns once all have left it.
  void Together(std::int64_t items, const Part& part);
  void ForEach(int items, const std::function<void(int item)>& visit);

  // The leader's own.
  Work& work() { return work_; }

 private:
  void Follow(int lane, Work& work);
  void Dismiss();

  std::mutex mutex_;
  std::condition_variable opened_;
  std::condition_variable emptied_;
  const Part* part_ = nullptr;
  std::int64_t stage_ = 0;
  // The others that the stage can still use, and those that are in it.
  std::int64_t vacancies_ = 0;
  int inside_ = 0;
  int followers_ = 0;
  bool dismissed_ = false;
  std::exception_ptr error_;
  Work work_;
};

}  // namespace bix::elimination

#endif  // BIX_METHODS_ELIMINATION_LOCKSTEP_H_
