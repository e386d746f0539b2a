// The tuned numbers of branch and cut. They decide only how soon a proof ends,
// since every bound comes from a Certificate.
#ifndef BIX_METHODS_BRANCH_AND_CUT_TUNING_H_
#define BIX_METHODS_BRANCH_AND_CUT_TUNING_H_

#include <cstddef>
#include <cstdint>

#include "base/effort.h"
#include "base/random.h"
#include "bix/graph.h"

namespace bix::branch_and_cut {

// Where it applies, and its place in the schedule.

// On larger graphs, one linear program takes minutes.
inline constinit Vertex kMostVertices = 12'000;
inline constinit std::int64_t kMostEdges = 150'000;
// A snake has a row for each edge.
inline constinit std::int64_t kMostInducedEdges = 20'000;
// The others first get this effort, and more for each vertex and edge.
inline constinit Effort kLeastDelay = 4 * kMillisecond;
inline constinit Effort kDelayPerElement = 4000;
// See Forecast. It patches simple paths and cycles by itself.
inline constinit double kInducedWishForAnswers = 0.4;
inline constinit double kWishForAnswers = 0.15;
inline constinit double kWishForTours = 0.02;
// Past this margin, as a part of the cutoff, a snake's forecast grows by this
// power.
inline constinit double kLooseMargin = 0.08;
inline constinit int kLoosenessPower = 4;
// A forecast takes the tree to have closed at least this part of the root's
// margin.
inline constinit double kLeastClosed = 0.1;
// The memory of one thread's solver, and more for each vertex and edge; and for
// each of those, that of the model and the root's cuts.
inline constinit std::int64_t kSolverBytes = 1 << 20;
inline constinit std::int64_t kSolverBytesPerElement = 2500;
inline constinit std::int64_t kModelBytesPerElement = 1000;
// It asks for this many threads for each open subproblem.
inline constinit int kThreadsPerSubproblem = 64;
// The part of the subproblems that are taken depth first, in search of answers.
inline constinit double kDivingShare = 0.25;

// Cuts.

// Rounds of cuts that gain next to nothing, before it is time to branch.
inline constinit int kPatienceAtRoot = 8;
inline constinit int kPatience = 2;
// That is this part of the margin; and at the root, this part of that.
inline constinit double kNextToNothing = 0.02;
inline constinit double kRootStallFactor = 0.25;
// The violation that brings a row of the model, or a cut of the root, back in.
inline constinit double kLeastViolationOfRow = 0.01;
inline constinit double kLeastViolationOfCut = 0.1;
// Parity cuts are sought if the others number under this, plus one for so many
// rows.
inline constinit int kFewCuts = 5;
inline constinit int kRowsPerFewCuts = 50;
// The most that are added at once, and the least depth of each.
inline constinit std::size_t kMostParityCuts = 100;
inline constinit double kLeastDepth = 0.01;
// The rows that parity cuts are drawn from, the sums tried, and the largest
// coefficient kept.
inline constinit std::size_t kMostRows = 4000;
inline constinit std::size_t kMostSums = 300;
inline constinit int kLargestCoefficient = 20;
// A sum that is this far from the rounded point makes too weak a cut.
inline constinit double kFarthest = 0.9;
// Subtour cuts: the least visit of a node worth a flow, shortfall of a flow,
// and violation.
inline constinit double kLeastVisit = 0.02;
inline constinit double kLeastShortfall = 0.02;
inline constinit double kLeastViolationOfSubtour = 0.005;
// The least violation of an odd cut.
inline constinit double kLeastViolationOfOddCut = 0.02;
// Cliques: those grown from each edge; and for each edge, the steps and pairs
// allowed in all.
inline constinit std::size_t kStartsAtAnEdge = 3;
inline constinit int kCliqueStepsPerEdge = 300;
inline constinit int kCliquePairsPerEdge = 20;
// Reading a longer row again for each of its columns would be quadratic.
inline constinit std::size_t kLongestPropagated = 200;

// The linear program.

// A row leaves after so many solves with slack.
inline constinit int kLongestIdle = 4;
// Weights are compressed if that makes them this many times smaller. The
// heaviest may be up to so many units.
inline constinit int kLeastCompression = 16;
inline constinit int kMostUnitsInWeight = 32;
// A cap is scaled down to this.
inline constinit int kLargestLimit = 1 << 16;
// Weights are scaled down to this, which suits the solver's tolerances.
inline constinit int kHeaviestCost = 1000;
// For snakes and coils, the noise that breaks ties is this part of the usual.
inline constinit double kInducedNoise = 0.2;
// The solver gives up this far below the cutoff.
inline constinit double kCutoffTolerance = 0.01;
// A slice has at least this many iterations, and about so many times rows. So
// many columns count as a row, and so many rows stand for the overhead.
inline constinit int kLeastIterationsInSlice = 40;
inline constinit int kRowIterationsInSlice = 1'000'000;
inline constinit int kColumnsPerRow = 4;
inline constinit int kOverheadRows = 100;
// A solve counts as failed after this many slices, plus one for so many
// columns.
inline constinit int kLeastSlices = 100;
inline constinit int kColumnsPerSlice = 10;

// Clusters.

// One has so many vertices or more. Leaving it costs this many times its
// dearest step, and one part in so many of the budget.
inline constinit int kFewestInCluster = 3;
inline constinit double kClusterGap = 1.5;
inline constinit int kGapsInBudget = 100;
inline constinit std::size_t kMostClusters = 50;

// Pricing. All these are for each node.

inline constinit int kLeastColumnsToPrice = 15;
inline constinit double kFirstAwakePerNode = 8;
// The most that are woken at once, and that stay awake though they are 0.
inline constinit double kWokenPerNode = 0.5;
inline constinit double kMostIdlePerNode = 5;

// Branching.

// Of each side of a probe.
inline constinit int kProbeIterations = 30;
// The records on each side after which a column is no longer probed.
inline constinit int kReliable = 1;
// The probes at one node, and the best columns from which they are chosen.
inline constinit std::size_t kMostProbes = 4;
inline constinit std::size_t kProbeCandidates = 12;
// Added to each loss in a score, and to each mean, so that a 0 does not hide
// the rest.
inline constinit double kLeastLoss = 1e-3;
inline constinit double kLeastMeanLoss = 0.01;
// A loss is divided by the distance moved, or by this if it is more.
inline constinit double kLeastDistance = 0.05;
// The loss that ends a branch is at least one part in this of the grain.
inline constinit int kLossesPerGrain = 10;

// Patching a point into an answer.

// The other effort for each unit of it, in the tree and at the root.
inline constinit int kTreeEffortPerPatching = 8;
inline constinit int kRootEffortPerPatching = 2;
// A tour takes the stops that are visited more than this.
inline constinit Range kLeastVisitInTour = {0.2, 0.8};
// Random vertices drawn to find one on the guide.
inline constinit int kTriesForAnchor = 20;
// An edge of the guide is used this much or more, and its order has this noise.
inline constinit double kLeastUseInGuide = 0.1;
inline constinit double kGuideNoise = 0.1;

}  // namespace bix::branch_and_cut

#endif  // BIX_METHODS_BRANCH_AND_CUT_TUNING_H_
