#ifndef BIX_RESULT_H_
#define BIX_RESULT_H_

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "bix/graph.h"
#include "bix/problem.h"
#include "bix/share.h"

#pragma GCC visibility push(default)
namespace bix {

enum class Status {
  kOptimal,     ///< `path` is proved to be longest.
  kFeasible,    ///< Stopped early with an answer.
  kInfeasible,  ///< Proved that there is no answer.
  kUnknown,     ///< Stopped early without one.
};

enum class StopReason {
  kRunning,  ///< Only in a Progress.
  kFinished,
  kTimeLimit,
  kExpansionLimit,
  kStepLimit,
  kMemoryLimit,
  kInterrupted,
  kDecided,    ///< Options::at_least is reached, or is above `upper_bound`.
  kExhausted,  ///< Algorithm::kCensus has the lowest bound that it can reach.
};

/// The words that results use in JSON: "optimal", "time_limit" and so on.
std::string_view to_string(Status status);
std::string_view to_string(StopReason reason);

/// What limits the speedup of a solve, as counted in this process.
struct Parallelism {
  /// Times that the workers were started and gathered again.
  std::int64_t rounds = 0;
  /// Times that a busy worker gave open pairs to an idle one.
  std::int64_t handovers = 0;
  /// The most handovers in one round that each depended on the one before.
  std::int64_t longest_chain = 0;
  /// Writes to memory that all workers share: each lock that is taken, each
  /// task that is made and ended, and each change to a shared count.
  std::int64_t shared_writes = 0;
  /// Look-ups in the state table. Each writes to one of its shards.
  std::int64_t table_probes = 0;
  /// Time spent before and between rounds, when one thread works alone.
  double serial_seconds = 0;
  /// Times that a worker found a lock held, or ran out of work.
  std::int64_t waits = 0;
};

/// The time that all threads together spent working for one method, in this
/// run.
struct MethodTime {
  /// As in Progress::Activity, and after "all:" if it was listing optima.
  std::string method;
  double seconds = 0;
  /// Its work, counted without a clock, in units of very roughly a nanosecond.
  std::int64_t effort = 0;
  /// False for a method that only looks for answers.
  bool proves = true;
};

/// What a result answers.
struct StatedQuestion {
  Problem problem = {};
  /// For the caller to fill in. Without it, only a cube has a name in JSON.
  std::string graph_name = {};
  /// Extension::name(), if there was an extension.
  std::optional<std::string> extension = {};
};

/// How far one share of a proof has come.
struct ShareResult {
  WorkShare share;
  /// Whether it has searched all of its share.
  bool complete = false;
  /// The highest of all the shares' bounds holds for the whole problem, and one
  /// alone says nothing. Empty if nothing is left.
  std::optional<Weight> upper_bound = {};
};

struct Result {
  Status status = Status::kUnknown;
  Kind kind = Kind::kPath;
  /// The best answer, already checked by verify(); empty if there is none. A
  /// cycle does not repeat its first vertex.
  std::vector<Vertex> path = {};
  /// Its number of edges.
  std::optional<std::int64_t> length = {};
  /// Its weight, if the graph is weighted.
  std::optional<Weight> weight = {};
  /// No answer is longer (or heavier) than this, whenever the solve stopped.
  /// Empty only when `status` is kInfeasible.
  std::optional<Weight> upper_bound = {};
  StopReason stop_reason = StopReason::kRunning;

  /// Nodes whose successors were generated, those of resumed runs included.
  std::int64_t expansions = 0;
  /// Steps of local search in this run.
  std::int64_t steps = 0;
  /// Wall time of this run.
  double seconds = 0;
  int threads = 1;
  /// When `path` was found. The count is exact on one thread only.
  std::int64_t expansions_to_find = 0;
  double seconds_to_find = 0;
  /// Whether this run continued from a checkpoint.
  bool resumed = false;
  Parallelism parallelism = {};
  /// The method whose bound closed the gap, such as "search" or "elimination".
  /// Empty unless `status` is kOptimal or kInfeasible.
  std::optional<std::string> proved_by = {};

  /// solve() leaves these two for the caller to fill in, and to_json() writes
  /// them: LoadedGraph::warnings, and the graph's place in a GraphStream.
  std::vector<std::string> warnings = {};
  std::optional<std::int64_t> index = {};

  /// With Options::all or list: how many answers are in the file, and whether
  /// those are proved to be all. Of several ranks, only rank 0 knows the count.
  std::optional<std::int64_t> count = {};
  bool count_complete = false;

  /// For each method that ran. Their sum, over `threads` times `seconds`, is
  /// the share of the threads' time that went on work.
  std::vector<MethodTime> method_times = {};

  /// As in Route: the links that `path` takes, if the problem uses_links().
  std::vector<std::int64_t> edges = {};
  /// What the answer spends, if there is a budget.
  std::optional<Weight> cost = {};

  std::optional<StatedQuestion> question = {};
  std::uint64_t seed = 1;
  /// A sentence for each file that was left as it was, since it holds more than
  /// this run has.
  std::vector<std::string> kept = {};
  /// The error for each file that could not be written at the end.
  std::vector<std::string> unsaved = {};

  /// With Options::count_prunes: for each rule of the search that is on, and
  /// for "extension", how many more successors the nodes that this run expanded
  /// would have kept without it. For "state_table", the nodes that it dropped.
  std::map<std::string, std::int64_t> prunes = {};

  /// With Options::part. The other members then say only what holds for the
  /// whole problem, so `status` is kFeasible or kUnknown.
  std::optional<ShareResult> part = {};
};

/// The state of a running solve.
struct Progress {
  struct Activity {
    /// As in Result::proved_by, or "local_search".
    std::string method;
    /// Its part of this process's time, from 0 to 1.
    double share = 0;
  };

  /// What solve() would return if it stopped now.
  Result result;
  /// Whether `result.path` has changed since the last report.
  bool improved = false;
  double expansions_per_second = 0;
  /// Estimates for the method that is nearest to a proof, at its rate so far;
  /// empty while there is nothing to go by.
  std::optional<double> share_done = {};
  std::optional<double> seconds_left = {};
  /// Whether a proof would take far longer than the time at hand.
  bool proof_out_of_reach = false;
  /// The methods that are running, the busiest first.
  std::vector<Activity> methods = {};
  /// The proof by subcubes rules out one length at a time, each dearer than the
  /// last. If this is set, `share_done` and `seconds_left` are for that length
  /// alone, and not for the whole proof.
  std::optional<std::int64_t> length_at_hand = {};
};

}  // namespace bix
#pragma GCC visibility pop

#endif  // BIX_RESULT_H_
