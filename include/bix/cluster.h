#ifndef BIX_CLUSTER_H_
#define BIX_CLUSTER_H_

#include <string>
#include <vector>

#pragma GCC visibility push(default)
namespace bix {

/// A group of processes, called ranks, that share one solve. Each calls
/// solve() with the same graph, problem and options, and gets the same status,
/// length and bound. Only rank 0 reads and writes the checkpoint.
///
/// If solve() throws on one rank, the caller must end the others.
class Cluster {
 public:
  virtual ~Cluster() = default;

  /// From 0 to size() - 1.
  virtual int rank() const = 0;
  virtual int size() const = 0;

  /// Sends `outgoing[r]` to each rank r, and returns what each sent to this
  /// one. All ranks call it together, on the thread that called solve(). Most
  /// of the messages are empty, and need not travel.
  virtual std::vector<std::string> exchange(
      const std::vector<std::string>& outgoing) = 0;
};

}  // namespace bix
#pragma GCC visibility pop

#endif  // BIX_CLUSTER_H_
