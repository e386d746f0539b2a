// The tuned numbers of the census. They decide how low its bound comes and how
// soon, and never whether it holds.
#ifndef BIX_METHODS_CENSUS_TUNING_H_
#define BIX_METHODS_CENSUS_TUNING_H_

#include <cstdint>

#include "base/effort.h"

namespace bix::census {

// Below this, the search or subcubes ends first.
inline constinit int kLeastThatPays = 8;
// Codes have so few patterns that they always go on to the larger subcube.
inline constinit int kUsualSubcube = 5;
// Multipliers keep so many binary places. Where they are many, each place makes
// a certificate longer, so they keep only so many beyond what moves the bound
// by a vertex.
inline constinit int kBitsOfFewMultipliers = 26;
inline constinit int kBitsBelowAVertex = 10;

// For the schedule: what those subcubes cost and bring.
inline constinit Effort kUsualEffort = 500 * kMillisecond;
inline constinit double kPartOfMarginClosed = 0.3;

// The course.

// The soft maximum starts so sharp, and gets so many times sharper after each
// sweep that holds no surprise.
inline constinit double kFirstSharpness = 4;
inline constinit double kSharpening = 1.5;
// A surprise is a pattern above the pool's highest by this over the sharpness.
inline constinit double kSurprise = 4;
// Even with surprises, it gets this much sharper.
inline constinit double kLeastSharpening = 1.25;
inline constinit int kMostMendings = 8;
inline constinit double kLastSharpness = 400;
inline constinit double kHaste = 7;
// It starts from a fit of the smaller subcube, and looks so far below that.
inline constinit int kSharpnessToLift = 16;
inline constinit double kPullBeforeLift = 1e-4;
inline constinit double kFirstDepth = 1;
// An exact sweep is due when the sharpness has grown so many times.
inline constinit double kSharpeningPerProof = 16;
// A sweep looks this far below the pool's highest score, over the sharpness,
// within these limits.
inline constinit double kDepth = 20;
inline constinit double kLeastDepth = 0.25;
inline constinit double kMostDepth = 0.75;
inline constinit std::int64_t kMostInPool = 300'000;
inline constinit std::int64_t kLeastInPool = 10'000;
inline constinit int kPartsOfMemory = 2;
inline constinit std::int64_t kMostOfFewFinds = 1'000'000;
inline constinit std::int64_t kBytesForFewPatterns = 32 << 20;
inline constinit std::int64_t kBytesInPool = 500;
inline constinit std::int64_t kBytesOfTables = 48 << 20;
inline constinit std::int64_t kBytesForThread = 2 << 20;

// Mending.

// While the maximum is blunter, the pool lacks too much for its highest score
// to be a fair ceiling.
inline constinit double kSharpnessToMend = 12;
// The ceiling is this, over the sharpness, above that score.
inline constinit double kMendedAbove = 1;
inline constinit double kMendedBelow = 0.02;
inline constinit int kPassesToMend = 12;
inline constinit double kPullToMend = 0.15;
inline constinit Effort kEffortOfMending = 5000;

// The exact fit.

inline constinit double kFarthestMultiplier = 30;
inline constinit double kFirstGap = 20;
inline constinit double kGapInVertices = 0.001;
inline constinit double kPartOfWayToZero = 0.95;
inline constinit int kMostNewtonSteps = 100;
inline constinit Effort kEffortOfRow = 150;

// The soft fit.

// The highest multiplier is the top of so many that its maximum must be
// sharper.
inline constinit double kSharperEnds = 16;
inline constinit int kIterations = 80;
// The cost of moving a multiplier, for each m squared.
inline constinit double kPull = 0.0125;
// The most that a multiplier moves in one step, times m.
inline constinit double kLongestStep = 0.2;
inline constinit double kFirstStep = 0.02;
inline constinit double kShortening = 3;
inline constinit int kMostShortenings = 16;
inline constinit double kSufficientFall = 1e-4;
inline constinit int kChangesRemembered = 6;
inline constinit double kCurvatureRenewed = 0.2;
inline constinit int kLeastShards = 8;

// Sweeps.

// For the usual multipliers.
inline constinit int kPatternsSampled = 1000;
inline constinit int kPowerOfShares = 8;
inline constinit int kStepsToUsual = 20;
inline constinit double kTriesForEachVertex = 0.75;
inline constinit int kSymmetriesWithoutHaste = 4;
inline constinit int kPairingsAhead = 4;
inline constinit int kCandidatesAtOnce = 256;
inline constinit Effort kSliceEffort = 30'000;

// What each step costs.

inline constinit Effort kEffortOfPair = 60;
inline constinit Effort kEffortOfLayout = 15'000;
inline constinit Effort kEffortOfMatch = 50;
inline constinit Effort kEffortOfShare = 40;
inline constinit Effort kEffortOfScore = 300;
inline constinit Effort kEffortOfIdentity = 8;

}  // namespace bix::census

#endif  // BIX_METHODS_CENSUS_TUNING_H_
