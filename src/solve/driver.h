#ifndef BIX_SOLVE_DRIVER_H_
#define BIX_SOLVE_DRIVER_H_

#include <optional>
#include <vector>

#include "bix/options.h"
#include "bix/result.h"
#include "bix/verify.h"
#include "solve/checkpoint.h"
#include "solve/listing/answer_list.h"
#include "solve/methods.h"
#include "solve/peers.h"
#include "solve/plan.h"
#include "solve/schedule.h"

namespace bix {

// One solve, from start to result. It runs the methods in rounds, and between
// them takes stock: of the bounds, the limits, the other ranks, and the
// checkpoint.
class Driver {
 public:
  // All must outlive it. Given a `proof` of the optimum, it lists all answers
  // that are as good: it proves that none is left above the value just below.
  Driver(const Instance& instance, const Options& options, const Plan& plan,
         const Result* proof = nullptr);

  Result Run();

  // On all ranks, and without those of any run that it resumed.
  std::int64_t new_expansions() const { return total_.expansions; }

 private:
  Methods StartMethods();
  std::string SavedName(const Method& method) const;
  void Prepare();
  void Resume(Snapshot snapshot);
  void ResumeMethod(int m);
  void AskMethods();
  void Synchronize();
  void TightenUpperBound();
  StopReason OwnReasonToStop() const;
  StopReason SharedReasonToStop() const;
  void RunRound();
  Round::Limits LimitsFor(Effort length) const;
  void Save();
  void Report();
  Result MakeResult();
  void AddAnswer(Result& result);

  const Instance& instance_;
  const Options& options_;
  const Result* proof_;
  // One of the methods, if there is a proof.
  AnswerList* list_ = nullptr;
  Stopwatch stopwatch_;
  Incumbent incumbent_;
  Peers peers_;
  Context context_;
  Methods methods_;
  Schedule schedule_;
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
  // Of the incumbent, whose path changes only with its value.
  Verdict verified_;
};

}  // namespace bix

#endif  // BIX_SOLVE_DRIVER_H_
