// The tuned numbers of elimination. They decide only its speed.
#ifndef BIX_METHODS_ELIMINATION_TUNING_H_
#define BIX_METHODS_ELIMINATION_TUNING_H_

#include <cstddef>
#include <cstdint>

#include "base/effort.h"
#include "base/random.h"

namespace bix::elimination {

// Finding an order.

// Past this, elimination would waste its time and then run out of memory.
inline constinit double kHighestCostPerByte = 200;
// Before this, the best order says little of the cost.
inline constinit Effort kFirstLook = 20 * kMillisecond;
// The tries end after this effort, or after one part in so many of the best
// cost.
inline constinit double kLongestLook = 500 * kMillisecond;
inline constinit int kCostPerLook = 8;
// It gives up after so many tries with no order. Near the limit of width most
// tries fail, and no other method may be able to finish.
inline constinit int kTriesWithoutOrder = 400;
// Fewer, once they have taken this long.
inline constinit Effort kLongLookWithoutOrder = 100 * kMillisecond;
inline constinit int kLongTriesWithoutOrder = 10;
// The others first get this effort for each vertex and edge of a large graph.
inline constinit Effort kDelayPerElement = 5000;
// Each thread's try needs its own arrays over the graph.
inline constinit int kMostVerticesInTries = 200'000;
// The states for each vertex of a frontier, fitted to grids and networks.
inline constinit double kCycleGrowth = 3.3;
inline constinit int kPathGrowth = 3;
inline constinit double kGrowthPerFreeEnd = 0.5;
// It starts again on a reduced graph with less than this part of the edges.
inline constinit double kEdgesLeftToRestart = 0.9;
// With no outlook, a wider frontier would have too many rows.
inline constinit int kWidestGreedyFrontier = 14;
// The pull towards the last frontier is a power of two below this one.
inline constinit int kPullDoublings = 5;
// The cost of an order, for each table, state, and pair of states to join.
inline constinit double kEffortPerTable = 300;
inline constinit double kEffortPerState = 20;
inline constinit double kEffortPerPairOfStates = 2;
// A forecast trusts the order's costs as much as one part in this of real work.
inline constinit int kCostPerPrior = 50;

// Sweeps.

// While the best order costs more than this, so many of the tries are sweeps.
inline constinit double kLeastCostToSweep = 20 * kMillisecond;
inline constinit double kChanceOfSweep = 0.5;
// A graph with a vertex of more neighbours is not swept.
inline constinit int kMostDegreeInSweep = 8;
// A try may take about this part of the effort of all before it, for so much
// effort for each vertex and beginning.
inline constinit double kShareOfTry = 0.15;
inline constinit double kEffortPerBeginning = 600;
// What it costs in the logarithm of the score, to settle a vertex one row
// early.
inline constinit Range kPullOfSlope = {0.003, 3};
// A frontier is scored as if it would last for so many vertices.
inline constinit double kStepsForeseen = 100;

// The outlook.

// A vertex with more would have too many moves.
inline constinit int kMostLaterNeighbors = 5;
// It keeps a table at every so many places, within this part of the memory.
inline constinit int kLeastSpacing = 8;
inline constinit int kMostSpacing = 64;
inline constinit double kOutlookShareOfMemory = 0.8;
// Heavier edges are rounded, to leave a shortfall room for many of them.
inline constinit int kMostUnitsInEdge = 1024;
// Its cost, and that of the whole proof for each unit of its own.
inline constinit double kEffortPerBackStep = 10'000;
inline constinit double kEffortPerShape = 1;
inline constinit double kEffortPerOutlook = 1.5;
// The first attempt keeps every row for at least this part of that cost.
inline constinit double kPatienceWithEveryRow = 0.05;
// A chunk has about so many shapes for each move.
inline constinit std::int64_t kShapesInChunk = 1000;
// Each thread gets from this much work to about this much, before they meet.
inline constinit Effort kLeastEffortOfThread = 50'000;
inline constinit Effort kEffortInWave = 4 * kMillisecond;

// Beams.

inline constinit std::int64_t kFirstBeam = 500;
inline constinit int kBeamGrowth = 8;
// For choosing an order: the effort on rows for each shape at the start of a
// sweep, and the power of the part left by which that fades.
inline constinit double kEffortOfFirstRows = 60;
inline constinit int kFadingOfRows = 4;
// The rows that decide which promises are kept.
inline constinit std::int64_t kRowsSampled = 1000;

// Threads.

// It asks for more than one if any of the next so many vertices will take this
// effort.
inline constinit int kVerticesAhead = 16;
inline constinit double kWideVertexEffort = kMillisecond;

// Memory.

// For each vertex, in each try at an order and while eliminating.
inline constinit std::int64_t kBytesPerVertexInTry = 250;
inline constinit std::int64_t kBytesPerPlace = 48;
// The heap loses about one part in this of the tables' size, as they grow.
inline constinit int kRowsPerWaste = 8;

// Tables.

// So many rows fit a core's cache.
inline constinit std::int64_t kRowsInShard = 6000;
// Each thread gets so many shards, if those can still have so many rows.
inline constinit int kShardsPerThread = 4;
inline constinit int kLeastRowsInShard = 400;
// A thread makes about this many rows before they are merged.
inline constinit int kRowsInWave = 40'000;
// Several threads meet after so many batches each, if not before.
inline constinit int kBatchesInWave = 16;
// The cache misses of so many insertions overlap.
inline constinit std::size_t kRowsPrefetched = 64;
// The fewest and most shards of a table that has more than one.
inline constinit int kLeastShards = 16;
inline constinit int kMostShards = 1024;
// A row is expected to join one in so many of the other table's, up to a limit.
inline constinit int kOthersPerJoinedRow = 4;
inline constinit int kMostJoinedRows = 16;

}  // namespace bix::elimination

#endif  // BIX_METHODS_ELIMINATION_TUNING_H_
