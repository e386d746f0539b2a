#ifndef BIX_SOLVE_SCHEDULE_H_
#define BIX_SOLVE_SCHEDULE_H_

#include <vector>

#include "base/time_shares.h"
#include "bix/options.h"
#include "solve/method_report.h"
#include "solve/methods.h"

namespace bix {

// Shares the threads between the methods, round by round.
//
// Each method has a priority: the part of the margin between answer and upper
// bound that it would close, at its recent rate or by its forecast, in as much
// effort again as the whole solve has had. Time goes to the methods in
// proportion to their priorities, and each gets at least 1%. The schedule never
// reads a clock, so one thread always does the same.
class Schedule {
 public:
  struct Slot {
    int method;
    int threads;
  };
  struct Allotment {
    // The one with the most threads is first.
    std::vector<Slot> slots = {};
    // For each thread.
    Effort length = 0;
  };

  // `threads` are those of this rank.
  Schedule(const Methods& methods, int threads, const Options& options);

  // Takes each method's status on this rank, and on all of them.
  Allotment Next(const std::vector<MethodReport>& own,
                 const std::vector<MethodReport>& all);
  // Its part of the time, as of the last round.
  double share(int method) const { return shares_.share(method); }

  void Charge(int method, Effort effort);
  // `share` is the part of the margin that it has just closed.
  void Reward(int method, double share);

  // The effort that a method has had, over all resumed runs.
  Effort spent(int method) const {
    return static_cast<Effort>(accounts_[method].spent);
  }
  void Resume(int method, Effort spent);

  // Makes the next rounds shorter, so that idle ranks get work sooner.
  void Hurry();

  // The effort, on all ranks, that the user seems willing to wait for.
  double horizon() const { return horizon_; }

 private:
  struct Account {
    Role role;
    double spent = 0;
    // Both fade, so that they cover about the last quarter of `spent`.
    double recent_gain = 0;
    double recent_effort = 0;
  };

  std::vector<int> Ready(const std::vector<MethodReport>& own) const;
  double CapByWidth(const std::vector<MethodReport>& own,
                    std::vector<double>& priorities) const;
  std::vector<Slot> Allot(std::vector<int> ready,
                          const std::vector<MethodReport>& own) const;
  double Priority(const Account& account, const MethodReport& status) const;

  std::vector<Account> accounts_;
  TimeShares shares_;
  int threads_;
  int ranks_;
  double horizon_;
  double total_ = 0;
  Effort longest_;
  Effort shortest_;
  Effort length_;
  // The sum of the rounds' lengths in this run, which is the same on all ranks.
  Effort elapsed_ = 0;
};

}  // namespace bix

#endif  // BIX_SOLVE_SCHEDULE_H_
