#ifndef BIX_SOLVE_H_
#define BIX_SOLVE_H_

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "bix/graph.h"
#include "bix/options.h"
#include "bix/problem.h"
#include "bix/result.h"

#pragma GCC visibility push(default)
namespace bix {

/// Finds a longest path or cycle and proves it, or stops at a limit with the
/// best answer so far and a proved upper bound.
///
/// Throws InputError for an unknown or blocked vertex, an option out of range,
/// an invalid start, a checkpoint that does not fit or is in use, a file that
/// may not be written, or a variant that the chosen algorithm cannot take.
/// Whatever is thrown, std::bad_alloc included, no worker is left running. Any
/// number of solves may run at once.
Result solve(const Graph& graph, const Problem& problem,
             const Options& options = {});

/// The expected cost of a proof by depth-first search.
struct Estimate {
  double expansions = 0;
  /// Of `expansions`. The samples have a heavy tail, so where this is more
  /// than a third of the estimate, the true figure is probably higher.
  double standard_error = 0;
  /// `expansions` at the speed measured on this machine.
  double core_hours = 0;
  std::int64_t samples = 0;
  /// The length or weight that the proof is assumed to start from.
  std::optional<Weight> incumbent = {};
  /// Why the cost is 0, if the question was settled before any sample.
  std::string note = {};
};

/// Spends `options.time_limit` (by default 10 s) on finding a good answer and
/// then sampling the search tree under it. The samples take no account of the
/// state table or of elimination, which only make a proof cheaper. Throws as
/// solve() does.
Estimate estimate(const Graph& graph, const Problem& problem,
                  const Options& options = {});

/// What check_extension() has found.
struct ExtensionCheck {
  /// The first fault, in words that name the node and the answer; or empty.
  std::string fault = {};
  /// The node that the extension misjudged, if that is the fault.
  std::vector<Vertex> forward = {};
  std::vector<Vertex> backward = {};
  /// The answer that shows the fault, if one does.
  std::vector<Vertex> answer = {};
  std::int64_t nodes = 0;
  /// Whether the check came to its end, with no fault and within the limit.
  bool passed = false;
};

/// Holds `options.extension` against every path of a small case, with no
/// pruning, for up to `options.time_limit` (by default 10 s). It finds a bound
/// that is not admissible, an allows() that loses an answer, a pop() that does
/// not undo its push(), and a false promise. It writes no file. Throws as
/// solve() does.
ExtensionCheck check_extension(const Graph& graph, const Problem& problem,
                               const Options& options);

/// What Options::without takes.
std::vector<std::string> rule_names();

/// The threads that a solve called from here would use by default: those of the
/// oneTBB arena, or fewer if a container's CPU quota allows fewer cores.
int default_threads();

/// Runs `work` in a oneTBB arena of this many threads, which are made for it
/// and end with it. Throws std::system_error if the system refuses one.
void on_own_threads(int threads, const std::function<void()>& work);

/// A value for Options::memory_mib that follows the machine, and the one that
/// the programs use: half of the physical memory, or of what a container or
/// `ulimit -v` allows if that is less, divided between so many processes.
std::int64_t default_memory_mib(int processes = 1);

/// One rank's part of what the job has on its machine.
struct MachineShare {
  /// The ranks on that machine, for default_memory_mib().
  int ranks = 1;
  /// Those ranks together take each core that any of them may use once, within
  /// a container's CPU quota. Each has at least one thread.
  int threads = 1;
  /// A sentence, if on some machine the ranks are bound to fewer cores than
  /// their launcher has.
  std::string warning = {};
};

/// All ranks call it together, as they do Cluster::exchange(). So does solve().
MachineShare share_of_machine(Cluster& cluster);

/// Whether this processor can run the kernel, and the fastest that it can.
bool supported(Kernel kernel);
Kernel best_kernel();
/// "portable", "avx2" or "avx512".
std::string_view to_string(Kernel kernel);

/// The library's version, as "major.minor.patch".
std::string_view version();
/// The commit that it was built from, with "-dirty" if files had changed since;
/// or "unknown".
std::string_view commit();

}  // namespace bix
#pragma GCC visibility pop

#endif  // BIX_SOLVE_H_
