#ifndef BIX_SOLVE_DRIVER_H_
#define BIX_SOLVE_DRIVER_H_

#include <optional>
#include <string>
#include <vector>

#include "bix/options.h"
#include "bix/result.h"

#include "solve/checkpoint.h"
#include "solve/footprints.h"
#include "solve/goal.h"
#include "solve/methods.h"
#include "solve/peers.h"
#include "solve/plan.h"
#include "solve/schedule.h"

namespace bix {

// Runs the methods in rounds until a goal is reached. Between rounds it brings
// the bounds, the other ranks and the checkpoint up to date.
class Driver {
 public:
  struct Certificate {
    std::string text;
    Value bound;
  };

  // All must outlive it. The time limit is by the stopwatch.
  Driver(const Instance& instance, const Options& options, const Plan& plan,
         Goal& goal, Stopwatch stopwatch = {});

  Result Run();
  // After that, every rank must ask, and rank 0 gets it.
  std::optional<Certificate> Certify();

  // For a solve within another, instead of Run(): works for about that long,
  // and returns the effort. It keeps no checkpoint.
  Effort Step(Effort length);
  bool stopped() const { return total_.stop != StopReason::kRunning; }
  const Incumbent& incumbent() const { return incumbent_; }

  // On all ranks, and without those of any run that it resumed.
  std::int64_t new_expansions() const { return total_.expansions; }

 private:
  std::string SavedName(const Method& method) const;
  void Prepare();
  void Resume(Snapshot snapshot);
  void ResumeMethod(int m);
  void AskMethods();
  void Synchronize();
  Value ProvedBy(int m) const;
  void TightenUpperBound();
  StopReason OwnReasonToStop() const;
  StopReason SharedReasonToStop() const;
  void RunRound(Effort longest = kUnbounded);
  void Admit(std::vector<Schedule::Slot>& slots);
  std::vector<Work> RunSlots(const Schedule::Allotment& next);
  Round::Limits LimitsFor(Effort length) const;
  void Save();
  void SaveOrWarn();

  void Report();
  Result MakeResult();

  const Options& options_;
  Goal& goal_;
  Stopwatch stopwatch_;
  Incumbent incumbent_;
  Peers peers_;
  Context context_;
  Methods methods_;
  Schedule schedule_;
  Footprints footprints_;
  // From before any search, so it holds for more than one share.
  const Value first_bound_;
  // Whether memory has lowered some method's width for this round.
  bool narrowed_ = false;
  bool warned_of_memory_ = false;
  std::optional<CheckpointFile> checkpoint_;
  // Saved work that this run does not take over.
  std::vector<SavedMethod> set_aside_;

  // This rank's figures, and those of all the ranks at the last meeting.
  Standing own_;
  Standing total_;
  Work work_;
  double round_seconds_ = 0;
  double last_save_ = 0;
  double last_report_ = -1;
  Value reported_value_ = kNoAnswer;
};

}  // namespace bix

#endif  // BIX_SOLVE_DRIVER_H_
