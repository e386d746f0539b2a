#ifndef BIX_OPTIONS_H_
#define BIX_OPTIONS_H_

#include <atomic>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "bix/cluster.h"
#include "bix/extension.h"
#include "bix/graph.h"
#include "bix/result.h"
#include "bix/share.h"

#pragma GCC visibility push(default)
namespace bix {

enum class Algorithm {
  /// BiXDFBnB, with every other method that applies. Takes every variant.
  kAuto,
  kBixdfbnb,  ///< Bidirectional depth-first branch and bound, unaided.
  kXdfbnb,    ///< The same with the forward head only.
  kAstar,     ///< Best first, on one thread.
  kXmm,       ///< Bidirectional best first, on one thread.
  /// Counting over subcubes, for snakes and coils in whole cubes of dimension 8
  /// or less. Local search supplies answers meanwhile.
  kSubcubes,
  /// Only lowers the upper bound of a snake, coil or code in a cube, by a
  /// census of subcubes up to dimension 6.
  kCensus,
};

/// Which head of BiXDFBnB moves, when the two have to meet.
enum class Policy {
  kSimultaneous,  ///< Both, over all pairs of their successors.
  kAlternating,   ///< Each in turn.
  kGreedy,        ///< The one whose best successor has the higher bound.
  kFewest,        ///< The one with fewer successors.
};

/// The words that the program's flags take: "auto", "fewest" and so on.
std::string_view to_string(Algorithm algorithm);
std::string_view to_string(Policy policy);

/// The instruction set that bounds hypercubes. All give the same results.
enum class Kernel { kPortable, kAvx2, kAvx512 };

/// A file that a run reads or writes, and what messages call it, such as "the
/// graph".
struct NamedFile {
  std::string role;
  std::filesystem::path path;
  /// Whether Options::start came from it.
  bool holds_start = false;
};

struct Options {
  Algorithm algorithm = Algorithm::kAuto;
  /// By default kFewest, or kSimultaneous with `paper`.
  std::optional<Policy> policy = {};
  /// Bound each head against the far end, not against the other head.
  bool front_to_end = false;
  /// Run as published: the paper's bounds and coil prefix, no state table, no
  /// local search, and one thread unless `threads` is given.
  bool paper = false;
  /// Prune states that are symmetric to others.
  bool symmetry = true;
  /// By default best_kernel().
  std::optional<Kernel> kernel = {};

  /// The most threads to use; 0 for default_threads(), or in a cluster for
  /// share_of_machine(). A solve runs in the caller's oneTBB arena and never
  /// exceeds it, so to use more threads than cores, call from a larger arena.
  /// Result::threads has the number used.
  int threads = 0;
  /// The most memory to use, beyond the graph. Methods then use fewer threads,
  /// forget or give up; see also default_memory_mib().
  std::int64_t memory_mib = 1024;
  /// On one thread, a solve that no clock stops repeats exactly.
  std::uint64_t seed = 1;

  /// Limits on this run: seconds, expansions, and steps of local search.
  std::optional<double> time_limit = {};
  std::optional<std::int64_t> expansion_limit = {};
  std::optional<std::int64_t> step_limit = {};
  /// Set it to true, from any thread or a signal handler, to end the solve.
  const std::atomic<bool>* stop = nullptr;

  /// An answer to begin with. On a cube it may come from a lower dimension,
  /// and be a coil where a snake is wanted, or the other way round.
  std::vector<Vertex> start = {};

  /// Where to keep the open work. The solve resumes from the file if it
  /// exists, and saves to it every `checkpoint_every` seconds and at the end.
  /// Only one solve at a time may use it.
  std::filesystem::path checkpoint = {};
  double checkpoint_every = 60;

  /// Callbacks run on the thread that called solve(), while no worker runs.
  /// What they throw ends the solve and comes out of solve().
  /// Called about ten times a second, and after each round that improves.
  std::function<void(const Progress&)> on_progress = {};
  /// Told of trouble that does not end the solve, such as a full disk.
  std::function<void(const std::string&)> on_warning = {};

  /// The processes that share this solve, or null for this one alone.
  Cluster* cluster = nullptr;

  /// Decide only whether an answer of this length or weight exists: prune for
  /// it, and stop on finding one, or on proving a bound below it.
  std::optional<Weight> at_least = {};

  /// Once the optimum is proved, write every optimal answer to this regular
  /// file, in its standard_form(), as a line of JSON. With `at_least`, that is
  /// done only if the optimum reaches it. The limits cover the proof and the
  /// list together.
  std::filesystem::path all = {};

  /// At the end of the run, write the proof of the bound to this file, for
  /// audit(). The bound then comes from one method alone: subcubes up to
  /// dimension 8, whose checkpoint must have had a ledger from its start, and
  /// the census from dimension 9.
  std::filesystem::path ledger = {};

  /// The links that `start` takes, as in Route. They may be left out.
  std::vector<std::int64_t> start_edges = {};

  /// Keep the best result so far in this file, as JSON. A better answer to the
  /// same question that is already there stays, whichever job wrote it.
  std::filesystem::path output = {};
  /// Replace a better answer in `output`, a stronger proof in `ledger`, or an
  /// earlier list in `all` or `list`.
  bool overwrite = false;
  /// Files that the caller uses. The solve refuses to write any of them, except
  /// that `output` may be the one that holds a start for this very question.
  std::vector<NamedFile> other_files = {};
  /// Fills in what only the caller knows of a result, such as the graph's name,
  /// before it is reported, written or returned.
  std::function<void(Result&)> annotate = {};

  /// Your own bound, constraint, policy or order for the search.
  ExtensionFactory extension = {};
  /// Bounds and symmetry rules to turn off, of those in rule_names().
  std::vector<std::string> without = {};
  /// Fill in Result::prunes, which makes the search many times slower.
  bool count_prunes = false;

  /// Add each answer that reaches `at_least` to this regular file as it is
  /// found, in the format of `all`, until a limit or until there is no other.
  /// The lines that are there stay, unless `overwrite` is set.
  std::filesystem::path list = {};
  /// More snakes or coils for local search in a cube to build on, as on
  /// `start`.
  std::vector<std::vector<Vertex>> population = {};
  /// Do only this share of the proof or list. All shares must have the same
  /// problem, version of bix, `at_least` and options of the search.
  std::optional<WorkShare> part = {};
};

}  // namespace bix
#pragma GCC visibility pop

#endif  // BIX_OPTIONS_H_
