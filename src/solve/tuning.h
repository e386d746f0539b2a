// The tuned numbers of the schedule, of memory, of progress reports and of
// estimates.
#ifndef BIX_SOLVE_TUNING_H_
#define BIX_SOLVE_TUNING_H_

#include <cstdint>

#include "base/effort.h"

namespace bix {

// Rounds.

// Rounds start short, so that each method gets an early try at a small problem.
inline constinit Effort kFirstRound = kMillisecond / 8;
inline constinit Effort kLongestRound = 100 * kMillisecond;
// Effort leaves out the time that an extension or a count of prunes takes. So
// the clock ends such a round too, after these seconds.
inline constinit double kLongestRoundOfUnknownEffort = 1;
// A round is at most one part in so many of the time so far. Many threads lose
// more to each pause, and a method that is alone gains nothing by one.
inline constinit int kElapsedPerWideRound = 2;
inline constinit int kElapsedPerRound = 8;
// The widest method works on for up to this long while the others stop.
inline constinit Effort kLongestOvertime = 50 * kMillisecond;
// While a rank is idle, rounds get so many times shorter, down to this.
inline constinit int kHurrying = 4;
inline constinit Effort kShortestHurriedRound = kMillisecond;

// Priorities.

// Every method that can run gets this part of the time.
inline constinit double kLeastShare = 0.01;
// The priority of a method that may gain at any time, but has not done so
// lately.
inline constinit double kHope = 0.005;
// The benefit of the doubt is halved after this effort.
inline constinit Effort kUsualPatience = 200 * kMillisecond;
// With this many threads, every method has one in every round.
inline constinit int kThreadsForAllAtOnce = 32;
// A prover that is no favourite gets this part of it.
inline constinit double kOddsOfOutsider = 0.3;
// A doubtful forecast is often too high by orders of magnitude, so only this
// power of its promise counts: one that is 100 times too slow gets a tenth.
inline constinit double kTrustInDoubtfulForecast = 0.5;
// Gains fade with this power of the effort since, so that the recent ones are
// about those of the last quarter.
inline constinit int kFadingPower = 3;
// A forecast of more than so many times the time at hand counts for nothing.
inline constinit int kHorizonsOfHope = 4;
// The time at hand, if there is a checkpoint; without one or a limit, it is a
// day.
inline constinit int kDaysWithCheckpoint = 30;

// Memory.

// What is set aside from the limit for the program itself, for each thread's
// stack and heap, and for the first bound and the copies of the answer.
inline constinit std::int64_t kProgramBytes = 12 << 20;
inline constinit std::int64_t kBytesPerThread = 256 << 10;
inline constinit std::int64_t kBytesPerVertex = 48;
// The threads' arrays over the graph leave this part of the rest for tables.
inline constinit double kPartForTables = 0.25;

// A solve within another.

// It has one part in so many of the memory.
inline constinit int kPartsOfMemoryForInnerSolve = 8;
// The others first get this effort for each vertex and edge.
inline constinit Effort kInnerDelayPerElement = 100;
inline constinit Effort kInnerStep = 2 * kMillisecond;
// Its own effort for each unit that goes on lifting its answers.
inline constinit int kInnerEffortPerTry = 4;
// Enough to pass a few required vertices of a cube by luck.
inline constinit int kTriesToConstrain = 200;

// Progress.

// Seconds between reports.
inline constinit double kReportInterval = 0.09;
// After these seconds, a forecast of so many times the time at hand is out of
// reach.
inline constinit double kSecondsBeforeVerdict = 0.05;
inline constinit int kHorizonsOutOfReach = 1000;

// Estimates.

// The part of the time that goes on finding an answer first.
inline constinit double kShareForAnswersWithTarget = 0.03;
inline constinit double kShareForAnswers = 0.3;
// Each prover may then take this part of what is left.
inline constinit double kShareOfTimeLeft = 0.9;

}  // namespace bix

#endif  // BIX_SOLVE_TUNING_H_
