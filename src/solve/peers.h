// The other ranks of a cluster. They meet between rounds, when no work is in
// flight. So the open pairs of all the ranks are at that moment the whole of
// the unfinished proof: if there are none, it is finished, and together they
// make a checkpoint. A rank that has died never comes to the meeting.
#ifndef BIX_SOLVE_PEERS_H_
#define BIX_SOLVE_PEERS_H_

#include <cstdint>
#include <vector>

#include "bix/cluster.h"
#include "bix/result.h"
#include "method/incumbent.h"
#include "search/branch.h"

namespace bix {

// Where one rank stands, or all of them together.
struct Standing {
  Value ceiling = kUnbounded;
  // The highest bound of an open pair.
  Value open_bound = kNoAnswer;
  std::int64_t open_pairs = 0;
  // In this run, and in those that it resumes.
  std::int64_t expansions = 0;
  std::int64_t resumed_expansions = 0;
  std::int64_t steps = 0;
  // Forecast from the last sample, if `sampled`.
  double expansions_left = 0;
  bool sampled = false;
  int threads = 0;
  int idle_ranks = 0;
  StopReason stop = StopReason::kRunning;
  bool save = false;
  bool eliminated = false;
  bool resumed = false;
};

// With no cluster, this process is rank 0 of one.
class Peers {
 public:
  explicit Peers(Cluster* cluster) : cluster_(cluster) {}

  int rank() const { return cluster_ != nullptr ? cluster_->rank() : 0; }
  int size() const { return cluster_ != nullptr ? cluster_->size() : 1; }

  // Gives every rank the best incumbent, moves open work from busy ranks to
  // idle ones, and returns the standing of all.
  Standing Meet(const Standing& own, Incumbent& incumbent, Branches& open);

  // Returns to rank 0 a copy of all the open work.
  Branches Gather(const Branches& open);

 private:
  void Balance(const std::vector<Standing>& ranks, Branches& open);

  Cluster* cluster_;
  // The value of the answer that every rank is known to have.
  Value shared_value_ = kNoAnswer;
};

}  // namespace bix

#endif  // BIX_SOLVE_PEERS_H_
