#ifndef BIX_TOOLS_MPI_MPI_CLUSTER_H_
#define BIX_TOOLS_MPI_MPI_CLUSTER_H_

#include <limits>
#include <string>
#include <vector>

#include "bix/cluster.h"

namespace bix::cli {

// The ranks of MPI_COMM_WORLD.
class MpiCluster final : public Cluster {
 public:
  // MPI counts bytes in an int, so a longer message goes in several chunks.
  explicit MpiCluster(int chunk_bytes = std::numeric_limits<int>::max());

  int rank() const override { return rank_; }
  int size() const override { return size_; }
  std::vector<std::string> exchange(
      const std::vector<std::string>& outgoing) override;

 private:
  int chunk_bytes_;
  int tag_ = 0;
  int rank_ = 0;
  int size_ = 1;
};

}  // namespace bix::cli

#endif  // BIX_TOOLS_MPI_MPI_CLUSTER_H_
