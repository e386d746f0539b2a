// The other ranks of a cluster. They meet between rounds, when no work is in
// flight. So a method's work on all the ranks is at that moment the whole of
// its unfinished proof: if there is none, it is finished, and together the
// parts make a checkpoint. A rank that has died never comes to the meeting.
//
// Each rank reports to rank 0 and gets one reply, and work goes straight from a
// busy rank to an idle one. So the traffic is linear in the ranks.
#ifndef BIX_SOLVE_PEERS_H_
#define BIX_SOLVE_PEERS_H_

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "bix/cluster.h"
#include "bix/result.h"
#include "portfolio/saving.h"
#include "solve/method_report.h"
#include "solve/methods.h"

namespace bix {

// Where one rank stands, or all of them together.
struct Standing {
  Value upper_bound = kUnbounded;
  // One for each method.
  std::vector<MethodReport> statuses = {};
  std::vector<Effort> efforts = {};
  std::vector<double> busy_seconds = {};
  // In this run, and in those that it resumes.
  std::int64_t expansions = 0;
  std::int64_t resumed_expansions = 0;
  std::int64_t earlier_runs = 0;
  std::int64_t steps = 0;
  int threads = 0;
  StopReason stop = StopReason::kRunning;
  bool save = false;
  // Whether some rank has run out of a method's work, and another has not.
  bool uneven = false;
  // Rank 0's: the method that proved the upper bound.
  std::string bounded_by = {};
  std::map<std::string, std::int64_t> prunes = {};
};

// With no cluster, this process is rank 0 of one.
class Peers {
 public:
  explicit Peers(Cluster* cluster) : cluster_(cluster) {}

  int rank() const { return cluster_ != nullptr ? cluster_->rank() : 0; }
  int size() const { return cluster_ != nullptr ? cluster_->size() : 1; }

  // Gives every rank the best incumbent, moves open work from busy ranks to
  // idle ones, and returns the standing of all.
  Standing Meet(const Standing& own, Incumbent& incumbent,
                const Methods& methods);

  // Returns to rank 0, for each method, the parts that the ranks have saved.
  std::vector<std::vector<State>> Gather(const Methods& methods);

 private:
  State Tell(const Standing& standing, const Incumbent& incumbent,
             const Methods& methods) const;
  static Standing Hear(const State& message, Incumbent& incumbent,
                       const Methods& methods);
  // On rank 0: returns the message for each rank.
  std::vector<State> Decide(const Standing& own,
                            const std::vector<State>& reports,
                            Incumbent& incumbent, const Methods& methods) const;
  // Sends each rank its message, unless that is null, and returns those that
  // were sent to this one, in order of rank.
  std::vector<State> Exchange(const std::vector<State>& outgoing);

  Cluster* cluster_;
  // The value of the answer that every rank is known to have.
  Value shared_value_ = kNoAnswer;
};

}  // namespace bix

#endif  // BIX_SOLVE_PEERS_H_
